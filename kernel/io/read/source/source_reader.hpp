// SourceReader finds the matrices in the statements of programs. It runs nothing. A call such as
// Dual(C) or Matrix(GF(3), L) only adds to the description of a matrix, for instance its field, or
// that its dual is meant. The grammar is:
//
//   statement  = [target assignment] expression
//   expression = operand {sign operand}
//   operand    = (number | string | name | list) {"." name | arguments | "'"}
//   list       = opener {(expression | statement) separator} closer
//
// The files statements.cpp, assignments.cpp, expressions.cpp and lists.cpp follow this grammar. The
// file calls.cpp handles functions that are applied to matrices, and fields.cpp those that make
// fields and their elements. The operations on rows and matrices are in value.cpp. An expression
// outside the grammar, or a call of an unknown function, has an unknown value, and its statement is
// quoted to the user as not read. If such an expression has a matrix as an operand, the file is
// refused.
#pragma once

#include "io/read/source/functions.hpp"
#include "io/read/source/terms.hpp"
#include "io/read/source/value.hpp"
#include "io/read/table_reader.hpp"

namespace codeclass {

class SourceReader {
 public:
  SourceReader(InputFile& file, MatrixQueue& queue, TableReader& table)
      : file_(file), queue_(queue), table_(table) {}

  // Reads the current line, or piece of a line, which `code` gives without comments. Returns false
  // if the line involves no matrix and is not wholly understood. The caller must then deal with the
  // line, and report it if it is not read.
  bool read(std::string_view code);
  // Returns the line of the innermost bracket that is still open, or 0 if there is none.
  long open_line() const { return terms_.open_line(); }
  bool is_in_statement() const { return terms_.is_in_statement(); }
  // Tells the user of each definition of a scalar or a row in the input file whose name was never
  // used, and which was therefore not read.
  void end_file();

  // This becomes true at a statement "[]" or "codes = []", which is how the formats gap and sage
  // write a list of no codes.
  bool has_seen_empty_list = false;
  // This is true if the output of the last statement, in the record of an interactive session, can
  // hold no new code. For example, it is a minimum distance, or a matrix that has been read
  // already.
  bool is_answer_known = false;

 private:
  struct Argument {
    std::string keyword;
    Value value;
    Terms terms;
  };
  using Arguments = std::vector<Argument>;

  struct Variable {
    Value value;
    NumberedText unused_definition;
  };

  void on_comma(Term& brackets);
  bool read_statements(Terms terms, bool is_whole_line);
  bool read_statement(Terms statement);
  bool assign(Terms statement, Terms target, Value& value);
  bool assign_scalar(Terms statement, Terms target, const Value& value);
  void assign_matrices(Terms target, Value& value);
  // Gives the variable `name` this value. If the defining statement is passed as `definition`, it
  // is reported to the user as not read unless a later statement uses the variable.
  void define(const std::string& name, Value value, Terms definition = {});
  void forget(const std::string& name);
  [[noreturn]] void refuse(std::string_view culprit) const;
  // Handles the source text `culprit`, which has these operands and is not understood. Returns an
  // unknown value, or throws InputError if the operands may hold a matrix.
  Value not_understood(std::string_view culprit, std::span<const Value> operands) const;

  Value expression(Terms terms);
  Value take_operand(Terms& terms);
  Value take_primary(Terms& terms);

  Value list(const Term& brackets);
  Value list_of(std::vector<Value> values, std::span<const Item> items, const Term& brackets);
  Value joined_matrices(std::span<const Value> values);
  Value record(Terms terms);
  Value mapped(Terms body, const std::string& name, const Value& list);

  Value call(std::string_view name, const Term* brackets, std::optional<Value> receiver);
  Value question(std::string_view name, std::span<const Value> arguments, bool asks_property);
  Value call_on_entries(std::string_view name, Role role, Arguments& arguments);
  bool apply_argument(Value& data, std::string_view name, const Argument& argument,
                      std::vector<int>& numbers);
  bool apply_numbers(Value& data, std::string_view name, std::vector<int> numbers);
  bool apply_role(Value& data, Role role);

  Value call_on_scalars(std::string_view name, const Arguments& arguments);
  Value field(const Arguments& arguments);

  // The next members are the operations that source code in an input file applies to rows and
  // matrices. Those that change a value and return a bool return false if they cannot be applied to
  // it.

  // Makes a matrix of these rows, adds it to the queue of matrices that will become codes, and
  // returns a value that refers to it.
  Value joined_rows(std::span<Value> rows);
  // Marks the matrices that this value refers to as data of another kind, such as a list of
  // permutations, so that they are not turned into codes.
  void withdraw(const Value& value);
  // An assignment such as "G = [1,0,1]" makes a matrix from a flat list, because of the name G. If
  // the value is such a matrix, this turns it back into a flat list, for use as a row or as the
  // entries of a matrix.
  void restore_row(Value& value);
  // Cuts a flat list of entries into a matrix of this size, or checks the size of a value that
  // already is a matrix. A zero stands for a size that is not given. If neither is given, the list
  // is cut at its semicolons and line ends.
  void reshape(Value& value, int rows, int columns);
  // Puts a row or matrix `value` over the field of `space`, and also gives it the size of `space`
  // if that is a space of matrices. Returns false if the value already has a conflicting field. If
  // `integers_are_multiples` is true, an integer entry m means m times the unit element, as in
  // algebra systems. Otherwise its base-p digits are the coefficients of a polynomial in the
  // generator of the field.
  bool put_into(Value& value, const Space& space, bool integers_are_multiples = true);
  bool transpose(Value& value);
  // Returns whether the text of the value's entries has no other characters than these.
  bool is_written_with(const Value& value, std::string_view characters);
  // Applies what an expression has said about its `value` (the field, and whether it is transposed
  // or dualised) to the matrices that the value refers to, which are waiting to become codes.
  // `name` is the variable that the value is assigned to, if any. Each matrix gives only one code,
  // so the statement is reported as not read if the value would be a second, different code from
  // the same matrix.
  void commit(const Value& value, std::string_view name = "");

  InputFile& file_;
  MatrixQueue& queue_;
  TableReader& table_;
  TermReader terms_;
  std::map<std::string, Variable, std::less<>> variables_;
  std::size_t definitions_ = 0;
  // If the last statement was only "G =" or "G :=", this holds the name G. Its value is expected in
  // the next line.
  std::vector<Term> waiting_target_;
  // This is the statement that is being evaluated. Error messages quote it.
  Terms statement_;
  // This is true if the last assignment used ":=", which shows that the program is in Magma or GAP.
  bool assigns_by_colon_ = false;
  // This is true if a matrix has occurred so far in the current line of source code.
  bool has_met_matrix_ = false;
  // This is true if the last statement was only one row of a printed matrix, such as [1 0 1].
  bool is_table_row_ = false;
};

// Returns the generator of the field, as Magma's F.1 and Sage's F.gen() give it. For a prime field
// this is 1.
Value generator_of(const Space& field);

}  // namespace codeclass
