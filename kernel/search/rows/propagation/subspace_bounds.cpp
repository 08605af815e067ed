#include "search/rows/propagation/subspace_bounds.hpp"

#include <bit>
#include <numeric>

#include "base/bits.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// A subspace of a code's projective space gives inequalities that bound the zeros which the words
// with a new row have in it. When at most `budget` inequalities are wanted, the beam search for
// good subspaces keeps budget / bounds_per_branch of each dimension. This constant and the next two
// were measured on the problems of bench/cases.tsv that are marked "hard".
constexpr int bounds_per_branch = 64;
// The search for a new row spends most of its time where about this share of the row's entries is
// filled in. So inequalities are rated by how often they prune at that depth.
constexpr double filled_share = 0.8;
// A new row is filled in column by column, in an order that completes early those subspaces whose
// bounds on the row's zeros prune most. Each time a column gets its place in that order, the weight
// ("merit") of each subspace that contains it is multiplied by this.
constexpr double ranked_column_factor = 2;

int column_count(unsigned __int128 columns) {
  return std::popcount(static_cast<std::uint64_t>(columns)) +
         std::popcount(static_cast<std::uint64_t>(columns >> 64));
}

template <class Visit>
void for_each_column(unsigned __int128 columns, Visit visit) {
  for (const int column : Bits(static_cast<std::uint64_t>(columns))) visit(column);
  for (const int column : Bits(static_cast<std::uint64_t>(columns >> 64))) visit(64 + column);
}

}  // namespace

void SubspaceBounds::start(const Field& field, const WordTable& words, const NewWords& wanted,
                           PackingProblem& problem) {
  if (q_ != field.order()) merits_.assign((max_columns + 1) * max_columns, -1);
  q_ = field.order();
  problem_ = &problem;
  wanted_ = &wanted;
  word_count_ = words.word_count();
  for (dimension_ = 0; saturated_power(q_, dimension_) < word_count_;) ++dimension_;
  point_of_column_.clear();
  for (int point = 0; point < problem.points(); ++point) {
    point_of_column_.insert(point_of_column_.end(), problem.multiplicities[point], point);
  }
  has_more_ = false;
  const int most_zeros = wanted.most_zeros();
  if (most_zeros >= static_cast<int>(point_of_column_.size())) return;
  mark_zeros(field, words);
  const int first = problem.add_bounds(word_count_, most_zeros);
  std::copy_n(hyperplanes_.row(0), word_count_ * hyperplanes_.width(), problem.sets.row(first));
  fixed_runs_ = problem.runs;
  zero_columns_.resize_rows(0);
  has_more_ = dimension_ > 1 && most_zeros >= 0 && point_of_column_.size() <= max_columns;
}

void SubspaceBounds::choose(int budget) {
  if (zero_columns_.rows() == 0) find_zero_columns();
  has_more_ = false;
  find_subspaces(budget / bounds_per_branch);
  keep_within(budget);
  problem_->runs = fixed_runs_;
  problem_->sets.resize_rows(fixed_runs_.back().end);
  for (const Subspace& space : chosen_) add_bounds_of(space);
  rank_points();
}

void SubspaceBounds::mark_zeros(const Field& field, const WordTable& words) {
  meter_.charge(price::packing_tables(word_count_, problem_->variables()));
  const CounterKernels& bytes = counter_kernels(q_ - 1);
  marks_.reset(problem_->variables(), words.lanes());
  for (int point = 0; point < problem_->points(); ++point) {
    for (int a = 0; a < q_; ++a) {
      bytes.mark_equal(words.entries(point), field.negate(a), words.lanes(),
                       marks_.row(problem_->variable(point, a)));
    }
  }
  transpose_bits(marks_, word_count_, hyperplanes_);
}

void SubspaceBounds::find_zero_columns() {
  column_marks_.reset(static_cast<int>(point_of_column_.size()), word_count_);
  for (int column = 0; column < column_marks_.rows(); ++column) {
    std::copy_n(marks_.row(problem_->variable(point_of_column_[column], 0)), column_marks_.width(),
                column_marks_.row(column));
  }
  transpose_bits(column_marks_, word_count_, zero_columns_);
}

// Returns, in ascending order, the indices of the parent code's words that are linear combinations
// of the generator rows in the bit mask `rows`. The list is valid until the next call.
const std::vector<int>& SubspaceBounds::words_of(std::uint32_t rows) {
  words_.resize(saturated_power(q_, std::popcount(rows)));
  words_[0] = 0;
  int known = 1;
  for (const int row : Bits(rows)) {
    const auto unit = static_cast<int>(saturated_power(q_, row));
    for (int digit = 1; digit < q_; ++digit) {
      for (int i = 0; i < known; ++i) words_[digit * known + i] = words_[i] + digit * unit;
    }
    known *= q_;
  }
  return words_;
}

// Rates a subspace by how much it is likely to prune. The subspace has `size` columns, and each
// word that involves the new row may have at most `limit` zeros in them. The result, called its
// merit, is the probability that a random partial row exceeds that limit for one given word.
double SubspaceBounds::merit(int size, int limit) {
  if (limit < 0) return 1;
  double& tail = merits_[size * max_columns + limit];
  if (tail >= 0) return tail;
  const double chance = filled_share / q_;
  double term = 1;
  for (int i = 0; i < size; ++i) term *= chance;
  tail = 0;
  for (int zeros = size; zeros > limit; --zeros) {
    tail += term;
    term *= (1 - chance) / chance * zeros / (size - zeros + 1);
  }
  return tail;
}

// Fills chosen_ with subspaces of the parent code's projective space whose inequalities are likely
// to prune the search for a row. It is a beam search from the whole space down through hyperplanes,
// which keeps in each dimension the `breadth` subspaces that merit() rates highest.
void SubspaceBounds::find_subspaces(int breadth) {
  const int length = static_cast<int>(point_of_column_.size());
  chosen_.assign(1, {~Columns{0} >> (max_columns - length), length, wanted_->most_zeros(),
                     dimension_, static_cast<std::uint32_t>(bit(dimension_) - 1), 0});
  std::size_t first = 0;
  // Take a subspace of the lengthened code's space that has the current dimension. The number of
  // columns outside it is a multiple of `modulus`. A residual code of a code whose weights are
  // divisible by D has weights divisible by D / gcd(D, q) [Ward98].
  int modulus = wanted_->divisor;
  for (int dimension = dimension_ - 1; dimension > 0; --dimension) {
    modulus /= std::gcd(modulus, q_);
    level_.clear();
    least_merit_ = 0;
    for (; first < chosen_.size(); ++first) add_hyperplanes_of(chosen_[first], modulus, breadth);
    keep_best(breadth);
    has_more_ |= least_merit_ > 0;
    chosen_.insert(chosen_.end(), level_.begin(), level_.end());
  }
  chosen_.erase(chosen_.begin());
}

// Adds to level_ the hyperplanes of `space` that may be among the `breadth` subspaces of their
// dimension most likely to prune the search for a row, as merit() rates them. Each hyperplane is
// the zero set of a combination of the generator rows in space.rows whose last non-zero coefficient
// is 1. Without the row of that coefficient, the other rows still give every linear form on the
// hyperplane.
void SubspaceBounds::add_hyperplanes_of(const Subspace& space, int modulus, int breadth) {
  // For a hyperplane of `space` with s columns, limits[s] is the most zeros that a word with the
  // new row may have in those columns, and merits[s] rates how likely that bound is to prune. Both
  // depend only on s.
  std::array<int, max_columns + 1> limits;
  std::array<double, max_columns + 1> merits;
  for (int size = 0; size <= space.size; ++size) {
    int& limit = limits[size] = space.limit - divide_up(space.size - size, q_);
    if (modulus > 1 && limit >= 0)
      limit -= (modulus - (wanted_->length() - limit) % modulus) % modulus;
    if (space.dimension < wanted_->dual_distance) limit = std::min(limit, space.dimension - 1);
    merits[size] = limit < size ? merit(size, limit) : 0;
  }
  const std::vector<int>& words = words_of(space.rows);
  meter_.charge(price::subspace_scan(words.size() / (q_ - 1), space.size));
  int first = 1;
  for (const int row : Bits(space.rows)) {
    for (int i = first; i < 2 * first; ++i) {
      const Word* const zeros = zero_columns_.row(words[i]);
      const Columns columns = space.columns & (Columns{zeros[1]} << 64 | zeros[0]);
      const int size = column_count(columns);
      if (merits[size] <= least_merit_) continue;
      level_.push_back({columns, size, limits[size], space.dimension - 1,
                        space.rows ^ std::uint32_t{1} << row, merits[size]});
      if (level_.size() == 4 * breadth) keep_best(breadth);
    }
    first *= q_;
  }
}

// Reduces the candidates in level_ to the `count` subspaces of greatest merit, that is, those whose
// inequalities are most likely to prune the search for a new row. A subspace may have been reached
// from several larger ones, and only the copy with the tightest bound on zeros (`limit`) is kept.
void SubspaceBounds::keep_best(int count) {
  meter_.charge(price::subspace_sorting(level_.size()));
  std::ranges::sort(level_, {},
                    [](const Subspace& s) { return std::tuple(s.columns, s.limit, s.rows); });
  const auto is_same = [](const Subspace& a, const Subspace& b) { return a.columns == b.columns; };
  level_.erase(std::unique(level_.begin(), level_.end(), is_same), level_.end());
  if (level_.size() <= count) return;
  std::ranges::nth_element(level_, level_.begin() + count, {},
                           [](const Subspace& s) { return std::pair(-s.merit, s.columns); });
  least_merit_ = level_[count].merit;
  level_.resize(count);
  std::ranges::sort(level_, {}, &Subspace::columns);
}

// Reduces chosen_ greedily to the subspaces that are most likely to prune the search for a new row,
// and give at most `budget` inequalities in all. A subspace of dimension t gives q^t of them. Its
// `merit`, so far the chance that one inequality prunes, is multiplied by that number.
void SubspaceBounds::keep_within(int budget) {
  std::ranges::stable_sort(chosen_, std::greater(), &Subspace::merit);
  std::size_t kept = 0;
  for (Subspace& space : chosen_) {
    if (space.dimension == 1 && space.limit >= problem_->most) continue;
    const auto bounds = static_cast<int>(saturated_power(q_, space.dimension));
    has_more_ |= bounds > budget;
    if (bounds > budget) continue;
    budget -= bounds;
    space.merit *= bounds;
    chosen_[kept++] = space;
  }
  chosen_.resize(kept);
}

// Sets the order in which the solver prefers to fill in the new row at the code's points
// (PackingProblem::ranks), so that the inequalities of the chosen subspaces prune early. The next
// point is always the one for which the subspaces through it have the greatest total `merit`, a
// measure of how often they prune. A subspace counts for more once some of its columns are ranked,
// so the good subspaces are filled in one after another.
void SubspaceBounds::rank_points() {
  if (chosen_.empty()) return;
  const int length = static_cast<int>(point_of_column_.size());
  std::array<double, max_columns> merits{};
  Columns unranked = ~Columns{0} >> (max_columns - length);
  for (const Subspace& space : chosen_) {
    for_each_column(space.columns, [&](int column) { merits[column] += space.merit; });
    meter_.add(price::elementary_steps(space.size * space.size));
  }
  const auto remove = [&](int column) {
    unranked ^= Columns{1} << column;
    for (Subspace& space : chosen_) {
      if ((space.columns >> column & 1) == 0) continue;
      for_each_column(space.columns & unranked, [&](int other) {
        merits[other] += (ranked_column_factor - 1) * space.merit;
      });
      space.merit *= ranked_column_factor;
    }
  };

  std::vector<int>& ranks = problem_->ranks;
  for (int column = 0; column < length; ++column) {
    if (ranks[point_of_column_[column]] < 0) remove(column);
  }
  for (int rank = 0; unranked != 0; ++rank) {
    int best = -1;
    for_each_column(unranked, [&](int column) {
      if (best < 0 || merits[column] > merits[best]) best = column;
    });
    // The columns of a point are consecutive and lie in the same subspaces, so they have equal
    // scores in `merits`. Hence `best`, the first unranked column of greatest score, is the first
    // column of its point.
    const int point = point_of_column_[best];
    ranks[point] = rank;
    for (int i = 0; i < problem_->multiplicities[point]; ++i) remove(best + i);
  }
}

void SubspaceBounds::add_bounds_of(const Subspace& space) {
  variables_.reset(1, problem_->variables());
  for_each_column(space.columns, [&](int column) {
    for (int a = 0; a < q_; ++a) variables_.set(0, problem_->variable(point_of_column_[column], a));
  });
  const std::vector<int>& words = words_of(space.rows);
  const int width = variables_.width();
  Word* set = problem_->sets.row(problem_->add_bounds(static_cast<int>(words.size()), space.limit));
  const Word* const variables = variables_.row(0);
  for (const int word : words) {
    const Word* const hyperplane = hyperplanes_.row(word);
    for (int j = 0; j < width; ++j) *set++ = hyperplane[j] & variables[j];
  }
}

}  // namespace codeclass
