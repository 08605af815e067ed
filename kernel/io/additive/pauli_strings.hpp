// This file reads and writes Pauli strings on qubits. A dense string has one letter for each qubit,
// as in XZZXI or +XZZX_. A sparse one numbers the qubits from 0, as in X0*Z8 or X0Z8. Signs are
// ignored.
#pragma once

#include <optional>
#include <string>

#include "field/matrix.hpp"

namespace codeclass {

// This is a line of a file of Pauli strings, taken apart.
struct PauliLine {
  // This is the text before the strings, such as "g1 =". For a line of prose it is the whole line.
  std::string label;
  // This has the strings, and the brackets, quotes and commas of their lists. It is empty for
  // prose. Other layout, such as that of LaTeX, has been removed.
  std::string strings;
  std::string comment;
};

PauliLine split_pauli_line(std::string_view line);

// Returns whether the text, which was taken for a label or for prose, seems to hold a Pauli string.
bool hides_pauli_string(std::string_view text);

// Returns the dense string of a word, which has the columns of the expansion of a stabilizer code.
std::string pauli_string(std::span<const Element> word);

// This class collects the Pauli strings of one code. It throws InputError for a bad one.
class PauliList {
 public:
  void add(std::string_view text);
  bool empty() const { return operators_.empty(); }
  std::size_t size() const { return operators_.size(); }
  // Returns whether all strings consist of this symbol and identities.
  bool has_only(Element symbol) const;
  // Returns whether all strings are sparse, and none of them names the qubit 0.
  bool may_count_from_one() const;
  // Returns the strings as words. If no length is given, it is that of the dense strings, or else
  // one more than the greatest number of a qubit.
  Matrix rows(std::optional<int> length) const;

 private:
  // An operator is a list of pairs of a qubit and its symbol (code/additive/additive_code.hpp).
  std::vector<std::vector<std::pair<int, Element>>> operators_;
  std::optional<int> dense_length_;
};

}  // namespace codeclass
