#include "field/echelon.hpp"

#include <set>

#include "base/hash.hpp"
#include "support/catch.hpp"

namespace codeclass {
namespace {

using Entries = std::vector<Element>;
constexpr int length = 5;

Entries random_word(const Field& field, Random& random) {
  Entries word(length);
  for (Element& entry : word) entry = random.below(2) * random.below(field.order());
  return word;
}

// Adds to a subspace, which is given by all its words, their sums with the multiples of a word.
void extend_span(const Field& field, std::set<Entries>& span, const Entries& word) {
  for (Entries sum : std::set(span)) {
    for (int a = 1; a < field.order(); ++a) {
      Entries next = sum;
      for (int j = 0; j < length; ++j) next[j] = field.add(sum[j], field.multiply(a, word[j]));
      span.insert(next);
    }
  }
}

Entries entries_of(const LongWord& word) { return word.entries; }
template <int q>
Entries entries_of(const ShortWord<q>& word) {
  std::array<Element, 64> entries{};
  word.write(entries, length);
  return {entries.begin(), entries.begin() + length};
}

template <class Row>
void require_systematic_basis(const Echelon<Row>& echelon, const std::set<Entries>& span) {
  for (int i = 0; i < echelon.rank(); ++i) {
    const Entries row = entries_of(echelon.rows()[i]);
    REQUIRE(span.contains(row));
    for (int j = 0; j < echelon.rank(); ++j) REQUIRE(row[echelon.pivots()[j]] == (i == j));
  }
}

// `first_three` is the set of the columns 0, 1 and 2, as Echelon<Row> takes it.
template <class MakeRow>
void compare_with_span(const Field& field, std::uint64_t first_three, MakeRow make_row) {
  Random random(field.order());
  Echelon<decltype(make_row(Entries()))> echelon;
  for (int trial = 0; trial < 30; ++trial) {
    echelon.truncate(0);
    std::set<Entries> span = {Entries(length)};
    for (int step = 0; step < 4; ++step) {
      const Entries word = random_word(field, random);
      const Entries rest = entries_of(echelon.reduce(make_row(word)));
      REQUIRE((rest == Entries(length)) == span.contains(word));
      const bool is_limited = step % 2 == 0;
      const bool is_added = echelon.add(make_row(word), is_limited ? first_three : ~0ULL);
      REQUIRE(is_added == (leading_position(rest) < (is_limited ? 3 : length)));
      if (is_added) extend_span(field, span, word);
    }
    echelon.make_systematic();
    require_systematic_basis(echelon, span);
    for (int i = 0; i < echelon.rank(); ++i) {
      const int first = leading_position(entries_of(echelon.rows()[i]));
      REQUIRE(echelon.move_pivot(i, first_three) == (first < 3));
      if (first < 3) REQUIRE(echelon.pivots()[i] == first);
      require_systematic_basis(echelon, span);
    }
  }
}

}  // namespace

TEST_CASE("an Echelon spans the words that were added to it") {
  compare_with_span(Field::of(2), 0b111, ShortWord<2>::of);
  compare_with_span(Field::of(3), 0b111, ShortWord<3>::of);
  compare_with_span(Field::of(4), 0b111, ShortWord<4>::of);
  for (const int q : {2, 5, 8, 9}) {
    const Field& field = Field::of(q);
    compare_with_span(field, 3, [&](const Entries& word) { return LongWord(field, word); });
  }
}

TEST_CASE("a word is reduced to zero by a reduced matrix exactly if it lies in its span") {
  Random random(1);
  for (const int q : {2, 3, 4, 9}) {
    const Field& field = Field::of(q);
    for (int trial = 0; trial < 30; ++trial) {
      Matrix matrix(0, length);
      std::set<Entries> span = {Entries(length)};
      for (int i = 0; i < 3; ++i) {
        const Entries word = random_word(field, random);
        matrix.append_row(word);
        extend_span(field, span, word);
      }
      int rank = 0;
      for (int column = 0; column < length; ++column)
        rank += try_pivot(field, matrix, rank, column);
      matrix.resize_rows(rank);
      for (int i = 0; i < 10; ++i) {
        Entries word = random_word(field, random);
        const bool is_in_span = span.contains(word);
        reduce_modulo(field, matrix, word);
        REQUIRE((word == Entries(length)) == is_in_span);
      }
    }
  }
}

}  // namespace codeclass
