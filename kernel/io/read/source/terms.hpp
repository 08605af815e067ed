// TermReader parses source code into a tree of tokens and brackets. One syntax serves Magma, GAP,
// Sage, Python, Julia, Matlab, Mathematica, R, C and JSON, as far as is needed for matrices whose
// entries are written out.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "io/read/line_reader.hpp"

namespace codeclass {

struct Value;

// A term is either one token of source code, or a pair of brackets with the terms inside them. For
// example, "G := Matrix(F, L)" has four terms: a name, an assignment sign, a name and brackets.
struct Term {
  enum Kind { string, number, name, brackets, assignment, sign };

  Kind kind = brackets;
  // This is the text of the token. For a string it lacks the quotes, and for brackets it is only
  // the opening bracket.
  std::string text = {};
  // This is true if a blank or a line end stands before this token or opening bracket.
  bool is_spaced = false;
  // This is true if this token or opening bracket is the first in its line, and that line does not
  // continue the one above.
  bool starts_line = false;
  long line = 0;
  std::vector<Term> inside = {};
  // Most matrix rows in source code have only entries such as 1, 0*Z(2) or GF(4).1^2, with commas
  // between them. For speed, such a row is not split into tokens, and the member `inside` stays
  // empty. Its entries are kept here with single spaces between them, so that [1, 0, 1] gives
  // "1 0 1".
  std::string cells = {};
  // A long list in brackets is evaluated while it is still being read. This counts the terms
  // (tokens or inner brackets) at the start of its contents `inside` that have already been dealt
  // with.
  std::size_t settled = 0;
  // If `value` is set, the term is no token of the source code, but a placeholder for an item of a
  // long list that has already been evaluated, and this is the item's value.
  std::shared_ptr<const Value> value = {};

  bool is(std::string_view word) const { return kind != string && text == word; }
  bool is_operand() const { return kind != sign && kind != assignment; }
};

using Terms = std::span<const Term>;

// Returns the source text of the terms (tokens and bracketed groups), much as it was written. The
// text is cut off after some hundreds of characters.
std::string spelling_of(Terms terms);
// Returns the index of the first term (token or bracketed group) that is one of these words or
// signs, or terms.size() if there is none. It does not look inside brackets.
std::size_t position_of(Terms terms, std::initializer_list<std::string_view> words);
// These are the three parts of a statement such as "G := [[1,0]]".
struct Assignment {
  Terms target;
  std::string_view sign;
  Terms value;
};
// Splits the terms (tokens and bracketed groups) of a statement at their last assignment sign,
// which is one of :=, =, <- and the colon. If there is none, the target and the sign are empty, and
// all terms are the value.
Assignment assignment_in(Terms terms);
// Splits the terms (tokens and bracketed groups) at these separators, and returns the parts between
// them. An empty last part is left out.
std::vector<Terms> split_at(Terms terms, std::initializer_list<std::string_view> separators);

// This is one item of a list in source code, such as "w + 1" in [0, w + 1].
struct Item {
  // These are the tokens of the item. There are none for an empty place between two commas.
  Terms terms;
  // This is ';' if a semicolon stands before the item, '\n' if the item starts a line, and
  // otherwise a space.
  char gap;
  // This is true if only blanks separate the item from the previous one, as in [A B].
  bool is_beside_last;
};

// Splits the contents of a list in source code into its items. Commas, semicolons and bars separate
// items, and so do blanks between operands, as in Matlab's [1 0 -1].
std::vector<Item> items_of(Terms terms);

// Parses source code line by line into a tree of tokens and brackets.
class TermReader {
 public:
  // Parses the current line of `lines`, or the current piece of a very long line. `code` is its
  // text without comments. `on_comma` is called at each comma inside brackets. It gets the
  // innermost open brackets, which hold the terms that came before the comma.
  void read(std::string_view code, const LineReader& lines,
            const std::function<void(Term&)>& on_comma);

  // Removes and returns the complete terms (tokens and bracketed groups) at the top level, outside
  // all open brackets. If the last statement goes on, its terms are left.
  std::vector<Term> take_finished();
  // Returns the line of the innermost bracket that is still open, or 0 if there is none.
  long open_line() const { return open_.back().line; }
  // Returns whether the last statement goes on. That is so if a bracket is open, if the line is so
  // long that it is read in pieces, or if it ends in Matlab's "...".
  bool is_in_statement() const { return open_line() != 0 || line_goes_on_; }
  void clear() { open_.assign(1, {Term::brackets}); }

 private:
  // These are the brackets that are still open, from the outermost to the innermost. The first
  // stands for the top level.
  std::vector<Term> open_ = {{Term::brackets}};
  bool line_goes_on_ = false;
};

}  // namespace codeclass
