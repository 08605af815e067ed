#include "search/rows/row_problem.hpp"

#include <set>

#include "base/hash.hpp"
#include "code/words/words.hpp"
#include "search/rows/backtrack/packed_residues.hpp"
#include "support/catch.hpp"
#include "support/random_points.hpp"

namespace codeclass {
namespace {

using Row = std::vector<Element>;

class CollectedRows final : public RowSink {
 public:
  void take(std::span<const Element> row, const Line* /*zeros*/) override {
    rows.emplace(row.begin(), row.end());
  }
  void charge(Work /*work*/) override {}

  std::multiset<Row> rows;
};

// Tries every value in every column, and gives up only on a word with too many zeros.
class RowOracle {
 public:
  RowOracle(const RowProblem& problem, int most_zeros)
      : problem_(problem), most_zeros_(most_zeros) {
    extend(0, std::vector<int>(problem.parent->word_count()));
  }

  std::multiset<Row> rows;

 private:
  void extend(int point, const std::vector<int>& zeros) {
    const Parent& parent = *problem_.parent;
    if (row_.size() == parent.length()) return finish(zeros);
    if (row_.size() == parent.start(point + 1)) ++point;
    const bool is_pivot = point < parent.dimension() && row_.size() == parent.start(point);
    std::vector<int> next = zeros;
    for (int value = 0; value < (is_pivot ? 1 : parent.field().order()); ++value) {
      const Element* const entries = parent.entries(point);
      const Element negative = parent.field().negate(value);
      const int* const before = zeros.data();
      int* const after = next.data();
      int word = parent.word_count();
      while (--word >= 0 &&
             (after[word] = before[word] + (entries[word] == negative)) <= most_zeros_)
        continue;
      if (word >= 0) continue;
      row_.push_back(value);
      extend(point, next);
      row_.pop_back();
    }
  }

  void finish(const std::vector<int>& zeros) {
    for (const int count : zeros) {
      if (!problem_.allowed_weights[row_.size() + problem_.new_entries.size() - count]) return;
    }
    if (is_candidate(problem_, row_)) rows.insert(row_);
  }

  const RowProblem& problem_;
  int most_zeros_;
  Row row_;
};

}  // namespace

TEST_CASE("packed residues add, negate and multiply") {
  Random random(3);
  for (const int modulus : {2, 3, 4, 5, 8, 9, 27, 251, 256, 3125, 4096}) {
    const PackedResidues residues(modulus);
    std::vector<int> a;
    std::vector<int> b;
    PackedResidues::Word packed_a = 0;
    PackedResidues::Word packed_b = 0;
    for (int i = 0; i < residues.per_word(); ++i) {
      packed_a |= residues.place(a.emplace_back(i == 1 ? 0 : random.below(modulus)), i);
      packed_b |= residues.place(b.emplace_back(i == 0 ? modulus - 1 : random.below(modulus)), i);
    }
    const auto result = residues.add(residues.negate(packed_a), residues.multiply(packed_b, 11));
    for (int i = 0; i < residues.per_word(); ++i) {
      CHECK(residues.get(result, i) == (modulus - a[i] + 11 * b[i]) % modulus);
    }
  }
}

// The sizes are such that some searches end in bit slices and some do not.
TEST_CASE("backtracking finds exactly the rows that plain trial finds", "[slow]") {
  struct Size {
    int q, k, points, distance;
  };
  Random random(4);
  const auto enumerator = make_backtracking_enumerator();
  std::size_t found = 0;
  for (const Size size :
       {Size{2, 5, 18, 8}, Size{2, 7, 19, 6}, Size{3, 4, 13, 7}, Size{4, 3, 10, 6},
        Size{3, 4, 11, 4}, Size{4, 4, 9, 4}, Size{5, 3, 9, 6}, Size{9, 2, 6, 5}}) {
    for (int variant = 0; variant < 3; ++variant) {
      Parent parent(Field::of(size.q));
      const PointMultiset code = random_points(parent.field(), size.k, size.points, random);
      parent.assign(code, variant == 1 ? PointOrder::multiplicities : PointOrder::residuals);
      const int length = parent.length() + 1;
      RowProblem problem{.parent = &parent,
                         .new_entries = {1},
                         .allowed_weights = std::vector<bool>(length + 1),
                         .counts = {.most = 2}};
      const int distance = size.distance + (parent.length() - size.points) * 2 / 3;
      std::fill(problem.allowed_weights.begin() + distance, problem.allowed_weights.end(), true);
      if (variant > 0) problem.allowed_weights[length - 2 * (variant - 1)] = false;
      if (parent.start(size.k) == size.k) problem.scalars = size.q - 1;
      CollectedRows list;
      enumerator->enumerate(problem, list);
      INFO("q = " << size.q << ", k = " << size.k << ", variant " << variant);
      const RowOracle oracle(problem, length - distance);
      CHECK(list.rows.size() == oracle.rows.size());
      CHECK((list.rows == oracle.rows));
      found += list.rows.size();
    }
  }
  CHECK(found > 1000);
}

}  // namespace codeclass
