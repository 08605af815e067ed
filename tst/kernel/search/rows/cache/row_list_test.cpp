#include "search/rows/cache/row_list.hpp"

#include "support/catch.hpp"
#include "support/problem_request.hpp"
#include "support/random_problem.hpp"
#include "support/vector_code.hpp"

namespace codeclass {
namespace {

struct IdleSink final : WorkSink {
  void charge(Work /*work*/) override {}
};

// Random, except that so many columns at the start are zero.
Matrix random_entries(int q, int rows, int columns, int zero_columns, Random& random) {
  Matrix matrix(rows, columns);
  for (int i = 0; i < rows; ++i) {
    for (Element& entry : matrix.row(i).subspan(zero_columns)) entry = random.between(0, q - 1);
  }
  return matrix;
}

// The weights of the differences of the vector and each word from `first` on.
std::vector<int> distances(const WordTable& words, int first, std::span<const Element> vector) {
  std::vector<int> result(words.word_count() - first);
  for (int j = 0; j < vector.size(); ++j) {
    const Element* const entries = words.entries(j) + first;
    for (int i = 0; i < result.size(); ++i) result[i] += entries[i] != vector[j] ? 1 : 0;
  }
  return result;
}

// The list fills several blocks of slices, and the words fill several lines.
TEST_CASE("a list selects the rows that a plain loop selects, however it is prepared") {
  const auto [q, k, n, d] = GENERATE(table<int, int, int, int>(
      {{2, 7, 30, 9}, {2, 6, 100, 39}, {3, 4, 21, 9}, {4, 3, 18, 9}, {16, 1, 9, 8}}));
  INFO("q = " << q << ", n = " << n);
  ProblemRequest request = cell_request(q, n + 2, k + 2, d);
  request.weights.emplace();
  for (int weight = d; weight <= n + 2; ++weight) {
    if (q == 16 || weight != d + 1) request.weights->push_back(weight);
  }
  const Problem problem = make_problem(request);
  const Field& field = *problem.field;

  Random random(q + n);
  Matrix code = random_entries(q, k, n, k, random);
  Matrix child = random_entries(q, k + 1, n, 0, random);  // It lacks its last column.
  for (int i = 0; i < k; ++i) {
    for (int j = k - 1 - i; j < k; ++j) code(i, j) = q - 1;
    std::ranges::copy(code.row(i), child.row(i).begin());
  }
  const Matrix rows = random_entries(q, 1300, n, k, random);
  WordTable old_words;
  WordTable words;
  old_words.assign(field, code);
  words.assign(field, child);
  std::vector<int> passing;
  std::vector<int> light_words;
  for (int i = 0; i < rows.rows(); ++i) {
    const auto is_allowed = [&](int weight) {
      return problem.constraints.allows_weight(weight + 2);
    };
    if (std::ranges::all_of(distances(words, old_words.word_count(), rows.row(i)), is_allowed))
      passing.push_back(i);
    light_words.push_back(std::ranges::count(distances(old_words, 0, rows.row(i)), d - 1));
  }
  std::vector<int> with_light_words = passing;
  std::erase_if(with_light_words, [&](int i) { return light_words[i] == 0; });
  CHECK(passing.size() < 1250);
  CHECK(!with_light_words.empty());

  const Element* const last_row = child.row(k).data();
  IdleSink sink;
  WorkMeter meter;
  meter.start(sink);
  for (const bool vector_code : {false, true}) {
    use_vector_code(vector_code);
    RowList list;
    list.reset(n + 1);
    for (int i = 0; i < rows.rows(); ++i) std::ranges::copy(rows.row(i), list.append());
    const auto select = [&](int least) { return list.select(last_row, least, meter); };
    list.set_code(problem, code, meter);
    CHECK((select(0) == passing));
    list.rank(meter);
    CHECK((select(1) == with_light_words));
    list.slice(meter);
    CHECK((select(0) == passing));
    CHECK((select(1) == with_light_words));
    CHECK(list.light_words_of(list[with_light_words[0]].data()) ==
          light_words[with_light_words[0]]);
  }
}

}  // namespace
}  // namespace codeclass
