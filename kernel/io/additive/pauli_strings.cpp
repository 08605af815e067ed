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

// Each pair is a regular expression for the layout around Pauli strings, and the text that replaces
// it. The pairs are applied in this order.
constexpr std::pair<const char*, const char*> pauli_layouts[] = {
    // The number of a qubit is written X_{3} in LaTeX, and X(q(3)) by Cirq.
    {R"(_\{(\d++)\})", "_$1"},
    {R"((?<=[IXYZ])\(q\((\d++)\)\))", "$1"},
    // These are LaTeX's commands for layout, and the type of an array of NumPy.
    {R"(\\(?:begin|end)\{[\w*]++\}(?:\{[clr| ]*+\})?|\\(?:left|right|[lr]angle|hline|otimes|q?quad)"
     R"(|(?:top|mid|bottom)rule|math(?:tt|rm|sf|bf)|texttt)(?![a-z])|\\[^A-Za-z]|dtype=\S*+)",
     " "},
    {R"((?:[\s$&|`{}<>]|⟨|⟩|⊗)++)", " "},
    {"±", "+"},
    // A label such as "g2 =" may follow another string in its line.
    {R"((?<=[,;]) ?[A-HJ-Wa-hj-w]_?\d++ ?= ?)", ""},
    // Single letters in a row of a table or in a list, as in ['X', 'Z', 'I'], are one string.
    {R"(["']([IXYZ_])["'])", "$1"},
    {R"((?<!\w)([IXYZ_]) ?[,;] ?(?=[IXYZ_](?!\w)))", "$1 "},
    {R"(\[ ?((?:[IXYZ_] )++[IXYZ_]) ?\])", "$1,"},
};

// This matches the label at the start of a line. That is any text up to a colon or an equals sign,
// as in "Stabilizer 1:" and "S[2] =", or a bullet, or a numbering such as "g1", "(2)" or "3.". A
// bare number must not stand before a single letter, since it may then be meant for an identity.
constexpr const char* pauli_label =
    R"x(^(?:(?:(?:[^:="'[\]]++|\[\[?[\d, ]++\]\]?)*+[:=]++ *+)++|\* |[A-HJ-Wa-hj-w]_?\d++[ ,;]++)x"
    R"x(|\(?\d++[.)](?!\d) *+|(?:[-+]?1\.0|[-+]1|\d++(?=[ ,;]))[ ,;*]*+(?=["']?[-+]?[A-Za-z_]\w)))x";

Element symbol_of_letter(char letter) {
  return letter == '_' ? 0 : pauli_letters.find(static_cast<char>(std::toupper(letter)));
}

// Prose is told from a mistyped string by its letters, of which at least half are not I, X, Y or Z.
// The names of calls, as in stim.PauliString(, do not count. A text without letters is prose unless
// it has only the punctuation of lists.
bool is_prose(std::string_view text) {
  const std::string rest = substituted(text, R"([\w.]++\()", "");
  const auto letters = std::ranges::count_if(rest, [](char c) { return is_letter(c) || c == '_'; });
  const auto paulis = std::ranges::count_if(rest, [](char c) { return contains("IXYZixyz_", c); });
  return letters == 0 ? !consists_of(rest, "[](),; ") : 2 * paulis <= letters;
}

}  // namespace

PauliLine split_pauli_line(std::string_view line) {
  if (consists_of(line, "IXYZ_")) return {.strings = std::string(line)};
  const std::string_view code = first_match(line, R"(^(?:[^#%/`]++|/(?!/)|`(?!``))*+)")[0];
  std::string bare(code);
  for (const auto& [layout, plain] : pauli_layouts) bare = substituted(bare, layout, plain);
  bare = std::string(trimmed(bare));
  const std::string comment(line.substr(code.size()));
  const std::size_t start = first_match(bare, pauli_label)[0].size();
  if (is_prose(bare.substr(start))) return {bare, "", comment};
  return {bare.substr(0, start), bare.substr(start), comment};
}

// The pattern finds a dense or sparse string of at least two letters. It passes over a Roman
// numeral such as II, and over a name such as "XZZX code" or "XZZX surface code".
bool hides_pauli_string(std::string_view text) {
  return bool(first_match(text,
                          R"((?<!\w)(?!I++\b)(?:[IXYZ_](?: ?[IXYZ_](?![a-z]))++)"
                          R"(|(?:[IXYZ]_?\d++[ *]*+){2,}+)(?![A-Za-z]|(?: [\w-]++)?? code))"));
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
  if (!dense && first_match(text, "^[-+]?i[IXYZ_]++$"))
    throw InputError(quotation(text), " has the phase i, which no stabilizer has");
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

bool PauliList::has_only(Element symbol) const {
  return std::ranges::all_of(operators_, [&](const auto& factors) {
    return std::ranges::all_of(
        factors, [&](const auto& factor) { return factor.second == 0 || factor.second == symbol; });
  });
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
