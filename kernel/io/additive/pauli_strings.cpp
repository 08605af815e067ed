#include "io/additive/pauli_strings.hpp"

#include <cctype>

#include "base/pattern.hpp"
#include "code/additive/additive_code.hpp"
#include "io/read/input_file.hpp"

namespace codeclass {
namespace {

// The letters are in the order of the numbers of their symbols.
constexpr std::string_view pauli_letters = "IXZY";

// These match a whole string, of which group 1 is the part after the sign. The letters of a dense
// string must be of one case, so that the phase in "-iXZ" is not taken for an identity.
constexpr const char* dense_pauli =
    R"([-+]? *+((?:[IXYZ_](?: |\*|⊗)*+)++|(?:[ixyz_](?: |\*|⊗)*+)++))";
constexpr const char* sparse_pauli = R"([-+]? *+((?:(?i)[IXYZ]_?\d{1,9}+(?: |\*|⊗)*+)++))";

Element symbol_of_letter(char letter) {
  return letter == '_' ? 0 : pauli_letters.find(static_cast<char>(std::toupper(letter)));
}

}  // namespace

bool is_pauli_string(std::string_view text) {
  return whole_match(text, dense_pauli) || whole_match(text, sparse_pauli);
}

std::string pauli_string(std::span<const Element> word) {
  std::string letters;
  for (std::size_t j = 0; j < word.size(); j += 2)
    letters += pauli_letters[word[j] + 2 * word[j + 1]];
  return letters;
}

void PauliList::add(std::string_view text) {
  auto& factors = operators_.emplace_back();
  if (const Match sparse = whole_match(text, sparse_pauli)) {
    for (Scanner scanner(sparse[1]); const Match factor = take_match(scanner, R"((\w)_?(\d+)\W*)");)
      factors.emplace_back(*Scanner(factor[2]).take_number(), symbol_of_letter(factor[1][0]));
    std::ranges::sort(factors);
    const auto twice = std::ranges::adjacent_find(factors, {}, &std::pair<int, Element>::first);
    if (twice == factors.end()) return;
    throw InputError(quotation(text), " names the qubit ", twice->first, " twice");
  }
  const Match dense = whole_match(text, dense_pauli);
  if (!dense) throw InputError(quotation(text), " is no Pauli string such as XZZXI or X0*Z8");
  for (const char letter : dense[1]) {
    if (is_name_character(letter)) factors.emplace_back(factors.size(), symbol_of_letter(letter));
  }
  if (dense_length_.value_or(factors.size()) != factors.size()) {
    throw InputError(quotation(text), " has ", factors.size(),
                     " qubits, but an earlier string has ", *dense_length_,
                     ": correct it, or put a blank line above it if it starts another code");
  }
  dense_length_ = factors.size();
}

bool PauliList::may_count_from_one() const {
  return std::ranges::none_of(operators_,
                              [](const auto& factors) { return factors[0].first == 0; });
}

Matrix PauliList::rows(std::optional<int> length) const {
  int needed = 0;
  for (const auto& factors : operators_) needed = std::max(needed, factors.back().first + 1);
  const int n = checked_length(length.value_or(dense_length_.value_or(needed)));
  if (dense_length_.value_or(n) != n)
    throw InputError("the length is to be ", n, ", but the strings have ", *dense_length_,
                     " qubits");
  if (needed > n)
    throw InputError("there is no qubit ", needed - 1, ": they count from 0 to ", n - 1);
  check_size(std::ssize(operators_), 2 * n);
  Matrix symbols(static_cast<int>(operators_.size()), n);
  for (int i = 0; i < symbols.rows(); ++i) {
    for (const auto& [qubit, symbol] : operators_[i]) symbols(i, qubit) = symbol;
  }
  return digits_of_symbols(Field::of(2), 2, symbols);
}

}  // namespace codeclass
