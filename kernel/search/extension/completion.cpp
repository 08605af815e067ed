// This file inverts puncturing. A code that can be punctured to the code with generator matrix B
// has a generator matrix [K 0; * B], where K is given too (candidates.hpp). The unknown
// entries * are filled in row by row, so that each finished row gives a subcode whose weights can
// be tested.
#include <algorithm>
#include <map>
#include <numeric>

#include "base/integers.hpp"
#include "code/derived_codes.hpp"
#include "code/point_multiset.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "field/echelon.hpp"
#include "search/extension/candidates.hpp"
#include "search/prices.hpp"
#include "search/rows/propagation/row_packing.hpp"

namespace codeclass {
namespace {

// To limit the memory, the table of the codewords' weights on the columns that are added to a
// punctured code may have at most this many entries.
constexpr std::uint64_t max_completion_entries = 1 << 27;
// A generator matrix is extended by new columns, whose entries are filled in row by row. The
// unknown entries of a row are found by constraint propagation if they can be filled in at least
// least_packed_rows ways, and the solver's tables have at most max_packing_bits bits. Otherwise
// plain backtracking is used. The two methods list rows in different orders, so these numbers
// decide which code represents a class in the output.
constexpr std::uint64_t least_packed_rows = 1 << 14;
constexpr std::uint64_t max_packing_bits = 1 << 27;

// Returns a generator matrix of the code whose rows have low weight. When columns are added to it,
// such rows need many non-zero entries there to reach the minimum distance, and so leave the fewest
// choices.
Matrix low_weight_basis(const LinearCode& code) {
  Matrix basis(0, code.length());
  if (code.dimension() == 0) return basis;
  const Matrix words = low_weight_words(code, 0);
  Echelon<LongWord> chosen;
  for (int i = 0; basis.rows() < code.dimension(); ++i) {
    if (chosen.add({code.field(), words.row(i)})) basis.append_row(words.row(i));
  }
  return basis;
}

// This class fills in the unknown entries * of a generator matrix [K 0; * B], row by row, where K
// generates `subcode` and B generates `base`. "Word u" is the combination of the rows whose
// coefficients are the base-q digits of u. Columns of K that are equal in all finished rows are
// adjacent, and form a "run". They can be permuted freely, so the entries of the next row are
// required to ascend on each run.
class Completer {
 public:
  Completer(const LinearCode& base, const LinearCode& subcode, const Problem& target,
            CandidateSink& sink)
      : target_(target), field_(base.field()), sink_(sink), width_(subcode.length()) {
    const Cell cell = target.cells.front();
    sink.charge(2 * price::given_code_tables(cell.n, words_before(cell.k - 1)));
    const PointMultiset points =
        group_columns(field_, subcode.generator(), target.group.scalar_step(field_)).multiset;
    rows_ = padded_to(LinearCode(field_, points.expanded()).generator(), cell.n);
    is_pivot_.resize(width_);
    for (int i = 0; i < rows_.rows(); ++i) is_pivot_[leading_position(rows_.row(i))] = true;
    rows_.resize_rows(cell.k);
    const Matrix base_rows = low_weight_basis(base);
    for (int i = 0; i < base_rows.rows(); ++i) {
      std::copy_n(base_rows.row(i).begin(), base.length(), &rows_(subcode.dimension() + i, width_));
    }

    to_allowed_.assign(cell.n + 2, cell.n + 1);
    allowed_weights_.resize(cell.n + 1);
    for (int weight = cell.n; weight >= 0; --weight) {
      allowed_weights_[weight] = weight > 0 && target.constraints.allows_weight(weight);
      to_allowed_[weight] = allowed_weights_[weight] ? 0 : to_allowed_[weight + 1] + 1;
    }
    words_.resize(cell.k);
    for (int row = 0; row < cell.k; ++row) {
      check_stop();
      weights_.emplace_back(width_ + 1, Weights(words_before(row)));
    }
    weigh_base_columns();
  }

  void add_row(int row) {
    if (row == rows_.rows()) return sink_.take({field_, rows_}, {0, width_});
    const int q = field_.order();
    const bool suits_packing = row > 0 && saturated_power(q, width_) >= least_packed_rows &&
                               words_before(row) <= max_packing_bits / rows_.columns() / q;
    if (suits_packing) return fill_by_packing(row);
    std::vector<int> unknown(width_);
    std::iota(unknown.begin(), unknown.end(), 0);
    tabulate(row, unknown);
    fill(row, 0);
  }

 private:
  using Weights = std::vector<std::int16_t>;

  // This is the solver that finds the unknown entries of one row of the generator matrix by
  // constraint propagation (rows/propagation/), with the counter of its estimated running time.
  struct Packer {
    WorkMeter meter;
    RowPacking search{meter};
  };

  std::size_t words_before(int row) const { return saturated_power(field_.order(), row); }

  // Tabulates in words_[row] all linear combinations of the generator matrix's rows before `row`,
  // restricted to these columns.
  const WordTable& tabulate(int row, std::span<const int> columns) {
    Matrix above(row, static_cast<int>(columns.size()));
    for (int i = 0; i < row; ++i) {
      for (int j = 0; j < columns.size(); ++j) above(i, j) = rows_(i, columns[j]);
    }
    words_[row].assign(field_, above);
    return words_[row];
  }

  void weigh_base_columns() {
    for (int column = width_; column < rows_.columns(); ++column) {
      const Element* const entries = tabulate(rows_.rows() - 1, {&column, 1}).entries(0);
      for (int row = 0; row < rows_.rows(); ++row) {
        Weights& weights = weights_[row][0];
        for (std::size_t u = 0; u < weights.size(); ++u)
          weights[u] += entries[u] != rows_(row, column);
      }
    }
  }

  // Goes on to fill in the next row of the generator matrix, unless the code must be
  // self-orthogonal and this row violates that.
  void finish_row(int row) {
    const std::optional<Form> form = target_.constraints.self_orthogonal;
    for (int i = 0; form && i <= row; ++i) {
      if (inner_product(field_, *form, rows_.row(row), rows_.row(i)) != 0) return;
    }
    sink_.charge(price::elementary_steps(width_ * field_.order() * words_before(row)));
    add_row(row + 1);
  }

  // Tries by plain backtracking all values for the unknown entries of this row of the generator
  // matrix, from `column` on, and goes on to the next row whenever all weights are allowed. That is
  // used if the row has few unknown entries, or the rows above it span very many words.
  void fill(int row, int column) {
    if (column == width_) return finish_row(row);
    const bool ends_run = column + 1 == width_ || !equals_previous(row, column + 1);
    const int least = equals_previous(row, column) ? rows_(row, column - 1) : 0;
    for (int value = least; value < field_.order(); ++value) {
      rows_(row, column) = value;
      if (!is_normal_value(row, column, value) || (ends_run && !is_normal_run(row, column)))
        continue;
      if (weigh(row, column)) fill(row, column + 1);
    }
  }

  // Finds the unknown entries of this row of the generator matrix [K 0; * B] by constraint
  // propagation, and goes on to the next row with each solution. The solver adds a row to the code
  // that the rows above span. It treats each set of columns of K that are equal in those rows as
  // one point with a multiplicity. Each column of B is a point of its own, at which the row's entry
  // is fixed in advance.
  void fill_by_packing(int row) {
    Packer& packer = packers_[row];
    RowPacking& search = packer.search;
    packer.meter.start(sink_);
    packer.meter.charge(price::parent_tables(rows_.columns(), row, words_before(row)));
    std::vector<int> firsts;
    std::vector<int> multiplicities;
    for (int j = 0; j < rows_.columns(); ++j) {
      if (j >= width_ || !equals_previous(row, j)) firsts.push_back(j);
      multiplicities.resize(firsts.size());
      ++multiplicities.back();
    }
    search.reset(field_, tabulate(row, firsts), multiplicities, {.most = width_});
    for (int point = 0; point < firsts.size(); ++point) {
      const int column = firsts[point];
      if (column >= width_) {
        search.start.raised.push_back(search.problem.variable(point, rows_(row, column)));
        search.problem.ranks[point] = -1;
        continue;
      }
      if (is_pivot_[column]) search.make_basis_point(point);
      for (int a = 1; a < field_.order(); ++a) {
        if (!is_normal_value(row, column, a))
          search.start.closed.push_back(search.problem.variable(point, a));
      }
    }
    search.solve({allowed_weights_, target_.constraints.divisor}, [&](auto entries) {
      if (search.zeros_if_allowed() == nullptr) return;
      std::ranges::copy(entries, rows_.row(row).begin());
      finish_row(row);
    });
    packer.meter.flush();
  }

  // Returns whether the columns `column` and `column - 1` of the generator matrix agree in all rows
  // before `row`.
  bool equals_previous(int row, int column) const {
    if (column == 0) return false;
    for (int i = row; i-- > 0;) {
      if (rows_(i, column) != rows_(i, column - 1)) return false;
    }
    return true;
  }

  // The entries * of a generator matrix [K 0; * B] are being filled in. Returns false if this
  // choice for a row can be skipped, because adding a word of K to it gives a normalised row. Take
  // the run of columns that ends at `last_column` and are equal in the rows above. If the run
  // starts at a pivot column of K, then adding a word of K can make 0 a most frequent entry of the
  // row on that run. So that is required.
  bool is_normal_run(int row, int last_column) const {
    int first = last_column;
    while (equals_previous(row, first)) --first;
    if (!is_pivot_[first]) return true;
    const std::span<const Element> values = rows_.row(row).subspan(first, last_column + 1 - first);
    const std::size_t zeros = leading_position(values);
    for (std::size_t j = zeros; j + zeros < values.size(); ++j) {
      if (values[j] == values[j + zeros]) return false;
    }
    return true;
  }

  // Returns false if `value` need not be tried at (row, column) of the generator matrix. The first
  // non-zero entry of a column matters only up to the scalars that isometries may use. So if the
  // entries above are all zero, only one non-zero value from each coset of those scalars is tried.
  bool is_normal_value(int row, int column, Element value) const {
    if (value == 0 || field_.log(value) < target_.group.scalar_step(field_)) return true;
    return rows_.find_pivot(0, column) < row;
  }

  // After the entry at (row, column) of the generator matrix has been chosen, this updates the
  // distances of that row from all words that the rows above it span. Returns false if some
  // distance can no longer become an allowed weight in the remaining columns.
  bool weigh(int row, int column) {
    const Weights& before = weights_[row][column];
    Weights& after = weights_[row][column + 1];
    const Element* entries = words_[row].entries(column);
    const Element value = rows_(row, column);
    const int left = width_ - 1 - column;
    std::size_t u = 0;
    for (; u < before.size(); ++u) {
      after[u] = before[u] + (entries[u] != value);
      if (to_allowed_[after[u]] > left) break;
    }
    sink_.charge(price::completion_entry(u));
    return u == before.size();
  }

  const Problem& target_;
  const Field& field_;
  CandidateSink& sink_;
  // The generator matrix is [K 0; * B], with the unknown entries *. This is the number of columns
  // of K.
  int width_;
  Matrix rows_;
  // This says for each column of K, in the generator matrix [K 0; * B], whether it is a pivot
  // column of K's echelon form.
  std::vector<bool> is_pivot_;
  std::vector<bool> allowed_weights_;
  // to_allowed_[w] is the least i >= 0 such that w + i is an allowed weight. If there is none,
  // w + i exceeds the length.
  std::vector<int> to_allowed_;
  // While row i of the generator matrix is being filled in, words_[i] has the words that the rows
  // before it span.
  std::vector<WordTable> words_;
  // weights_[i][j][u] is the Hamming distance between row i of the matrix [K 0; * B] and the
  // combination of the rows above it whose coefficients are the base-q digits of u. It is taken on
  // the columns of B and the first j columns of K.
  std::vector<std::vector<Weights>> weights_;
  // This holds a solver for each row of the generator matrix whose unknown entries are found by
  // constraint propagation.
  std::map<int, Packer> packers_;
};

}  // namespace

bool can_complete_to(const Field& field, Cell cell, int new_columns) {
  return saturated_power(field.order(), cell.k - 1) <= max_completion_entries / (new_columns + 1);
}

void offer_completions(const LinearCode& base, const LinearCode& subcode, const Problem& target,
                       CandidateSink& sink) {
  if (target.cells.front().k == 0) {
    sink.take({base.field(), Matrix(0, target.cells.front().n)}, {0, subcode.length()});
  } else {
    Completer(base, subcode, target, sink).add_row(subcode.dimension());
  }
}

}  // namespace codeclass
