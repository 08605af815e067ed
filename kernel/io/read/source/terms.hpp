// Source code as a tree of tokens and brackets. One syntax serves Magma, GAP, Sage, Python, Julia,
// Matlab, Mathematica, R, C and JSON, as far as their literal matrices need it.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "io/read/line_reader.hpp"

namespace codeclass {

struct Value;

struct Term {
  enum Kind { string, number, name, brackets, assignment, sign };

  Kind kind = brackets;
  std::string text = {};     // A string has lost its quotes, and brackets have only their opener.
  bool is_spaced = false;    // A blank or a line end stands before it.
  bool starts_line = false;  // A line end stands before it.
  long line = 0;
  std::vector<Term> inside = {};
  // Most rows have only entries such as 1, 0*Z(2) or GF(4).1^2, with commas between them. For speed
  // these get no terms: they are kept here, with single spaces between them.
  std::string cells = {};
  std::size_t settled = 0;  // In a long list, this many terms inside have been evaluated already.
  std::shared_ptr<const Value> value = {};  // An item of such a list leaves only its value.

  bool is(std::string_view word) const { return kind != string && text == word; }
  bool is_operand() const { return kind != sign && kind != assignment; }
};

using Terms = std::span<const Term>;

// The terms much as they were written, shortened if they are many.
std::string spelling_of(Terms terms);
// The position of the first of the terms that is one of these words or signs, or else their number.
std::size_t position_of(Terms terms, std::initializer_list<std::string_view> words);
// The terms before and after the last sign of assignment. Without one, all terms are the value.
struct Assignment {
  Terms target;
  std::string_view sign;
  Terms value;
};
Assignment assignment_in(Terms terms);
// The parts between these separators. An empty last part is left out.
std::vector<Terms> split_at(Terms terms, std::initializer_list<std::string_view> separators);

// The statements among the terms.
std::vector<Terms> statements_of(Terms terms);

struct Item {
  Terms terms;  // An empty place between two commas has none.
  char gap;     // It is a space, a line end or a semicolon, for what stands before the item.
  bool is_beside_last;  // Only blanks stand between it and the item before it.
};

// The items among the terms inside a list.
std::vector<Item> items_of(Terms terms);

// Builds the tree line by line.
class TermReader {
 public:
  // `on_comma` is called before each comma between brackets, with the terms in them so far.
  TermReader(const LineReader& lines, std::function<void(Term& brackets)> on_comma)
      : lines_(lines), on_comma_(std::move(on_comma)) {}

  // Reads the current line, or piece of a line, which has lost its comments.
  void read(std::string_view code);

  // Takes away the terms that are outside all brackets: all, or those up to the last separator.
  std::vector<Term> take_finished(bool takes_all);
  // The innermost brackets that are open. Their line is 0 if there are none.
  const Term& innermost() const { return open_.back(); }
  // Whether the line goes on, in another piece or after Matlab's "...".
  bool line_goes_on() const { return line_goes_on_; }
  void clear() { open_.assign(1, {Term::brackets}); }

 private:
  bool opens_angle_brackets() const;
  void close(char closer, Term term);

  const LineReader& lines_;
  std::function<void(Term&)> on_comma_;
  std::vector<Term> open_ = {{Term::brackets}};
  bool line_goes_on_ = false;
};

}  // namespace codeclass
