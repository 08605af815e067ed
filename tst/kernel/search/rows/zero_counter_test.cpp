#include "search/rows/zero_counter.hpp"

#include "search/rows/parent.hpp"
#include "support/catch.hpp"
#include "support/random_points.hpp"

namespace codeclass {
namespace {

// The greater factors make equal columns merge, and the last needs counters of 16 bits.
TEST_CASE("the zeros of the new words are those that a plain loop counts") {
  const auto [q, k] = GENERATE(table<int, int>({{2, 7}, {3, 3}, {4, 2}, {9, 2}}));
  const int factor = GENERATE(1, 3, 40);
  const Field& field = Field::of(q);
  Random random(q + factor);
  PointMultiset code = random_points(field, k, k + 3, random);
  for (int& multiplicity : code.multiplicities) multiplicity *= factor;
  Parent parent(field);
  parent.assign(code);
  ZeroCounter counter;
  counter.assign(field, parent.words(), parent.code().multiplicities);

  std::vector<Element> row;
  std::vector<int> expected(parent.word_count());
  for (int point = 0; point < parent.point_count(); ++point) {
    for (int copy = 0; copy < parent.multiplicity(point); ++copy) {
      row.push_back(random.below(q));
      counter.add(point, row.back(), 1);
      for (int u = 0; u < expected.size(); ++u)
        expected[u] += field.add(row.back(), parent.entries(point)[u]) == 0 ? 1 : 0;
    }
  }
  std::vector<Line> by_counts;
  std::vector<Line> by_row;
  counter.count_added(by_counts);
  counter.count(row, by_row);
  for (int zeros = -1; zeros <= parent.length() + 1; ++zeros) {
    CHECK(counter.words_with(by_counts.data(), zeros) == std::ranges::count(expected, zeros));
    CHECK(counter.words_with(by_row.data(), zeros) == std::ranges::count(expected, zeros));
  }

  // The two halves of the row add up to the whole.
  const int half = parent.length() / 2;
  const Line* const left = counter.count(std::span(row).first(half), by_counts);
  const Line* const right = counter.count(std::span(row).subspan(half), by_row, half);
  const auto [least, most] = std::ranges::minmax(expected);
  REQUIRE(least < most);
  CHECK(counter.sum_is_within(left, right, {least, most}));
  CHECK(!counter.sum_is_within(left, right, {least + 1, most}));
  CHECK(!counter.sum_is_within(left, right, {least, most - 1}));
}

}  // namespace
}  // namespace codeclass
