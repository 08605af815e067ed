// A CheckedCode is a code that is being tested against a problem's constraints, with the
// computations that several of the tests need. No search for codes prunes by these functions, so
// they can expose a fault in a search's own tests. They find weights by listing words, except that
// the minimum distance of a code with too many words is tested by the Brouwer-Zimmermann algorithm.
#pragma once

#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "base/big_int.hpp"
#include "base/work.hpp"
#include "code/additive/code_kind.hpp"
#include "code/form.hpp"

namespace codeclass {

class CheckedCode {
 public:
  explicit CheckedCode(const LinearCode& checked, std::function<BigInt()> order = nullptr,
                       CodeKind its_kind = {})
      : code(checked), kind(its_kind), group_order(std::move(order)) {}

  // If the kind is not linear, `code` is the expansion, and weights count its non-zero symbols.
  const LinearCode& code;
  const CodeKind kind;
  // This returns |Aut(C)| for the code C. It may be null if none of the constraints against which C
  // is tested needs that order.
  const std::function<BigInt()> group_order;
  // This measures the cost of testing the code against the constraints. The tests add 1 to it for
  // each elementary step, roughly counted.
  Work work = 0;

  // Returns whether is_picked(wt(c)) holds for some non-zero word c. The caller guarantees that if
  // there is such a word, then there is one that combines at most `max_rows` rows of the echelon
  // basis.
  bool has_weight(int max_rows, const std::function<bool(int)>& is_picked);
  // Returns whether a non-zero word has a weight below d. Throws LimitError if that is too hard to
  // decide.
  // For a stabilizer code, only the words that count for its minimum distance are meant.
  bool has_word_below(int d);

  // Returns the minimum distance of a code whose kind is not linear, or 0 if no word counts for it.
  int additive_distance();
  // Returns the greatest number of non-zero columns of the generator matrix that are multiples of
  // one another.
  int max_multiplicity() const;
  int hull_dimension(Form form) const;

 private:
  // counts_[w] is the number of words of weight w, up to scalars, that are linear combinations of
  // at most rows_listed_ rows of the generator matrix.
  std::vector<std::uint64_t> counts_;
  int rows_listed_ = 0;
  std::optional<int> additive_distance_;
};

}  // namespace codeclass
