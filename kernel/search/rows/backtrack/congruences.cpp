#include "search/rows/backtrack/congruences.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace codeclass {

bool Congruences::assign(const RowProblem& problem, RowSink& sink) {
  const Parent& parent = *problem.parent;
  const int prime = parent.field().characteristic();
  const int points = parent.point_count();
  weight_modulus_ = 1;
  while (problem.divisor % (weight_modulus_ * prime) == 0) weight_modulus_ *= prime;
  const int modulus = std::max(weight_modulus_, prime);
  if (modulus != residues_.modulus()) {
    residues_ = PackedResidues(modulus);
    slots_.clear();
  }
  fixed_points_ = 0;
  while (fixed_points_ < parent.dimension() && parent.multiplicity(fixed_points_) == 1)
    ++fixed_points_;
  values_ = parent.field().order() - 1;
  const int last = unknown(points, 0);
  for (int i = static_cast<int>(slots_.size()); i <= last; ++i) {
    slots_.push_back({i / residues_.per_word(), i % residues_.per_word()});
  }
  width_ = slots_[last].word + 1;
  is_complete_ = true;
  row_count_ = pivot_count_ = 0;
  if (problem.form) add_form(problem);
  add_odd_sets(problem);
  add_orthogonal_words(problem);
  if (weight_modulus_ > 1) add_divisibility(problem, sink);
  sink.spend(released::congruence_steps(released::Cost(row_count_) * last));

  count_before_.assign(points + 1, 0);
  pass_rates_.assign(points, 1);
  for (int point = points - 1; point >= fixed_points_ && pivot_count_ < row_count_; --point) {
    steps_ = 0;
    const int earlier = pivot_count_;
    for (int value = values_; value > 0; --value) {
      pass_rates_[point] /= eliminate(slots_[unknown(point, value)]);
    }
    count_before_[point + 1] = pivot_count_ - earlier;
    if (pivot_count_ - earlier > residues_.per_word()) is_complete_ = false;
    sink.spend(released::congruence_steps(steps_));
  }
  std::partial_sum(count_before_.begin(), count_before_.end(), count_before_.begin());
  for (int i = pivot_count_; i < row_count_; ++i) {
    if (row(i)[0] != 0) return false;
  }
  return true;
}

template <class Coefficient>
void Congruences::add_row(const Parent& parent, int constant, Coefficient&& coefficient) {
  room_for(rows_, std::size_t(row_count_ + 1) * width_);
  Word* const words = row(row_count_++);
  std::fill_n(words, width_, 0);
  words[0] = residues_.place(constant, 0);
  const Slot* slot = &slots_[0];
  for (int point = fixed_points_; point < parent.point_count(); ++point) {
    for (int value = 1; value <= values_; ++value) {
      ++slot;
      words[slot->word] |= residues_.place(coefficient(point, value), slot->position);
    }
  }
}

// Adds the congruences for self-orthogonality: the new row must be orthogonal to itself and to each
// row of the parent code. Such an equation over GF(q), q = p^e, is one congruence modulo p for each
// of the e base-p digits. Each is multiplied by a power of p to have the same modulus as all other
// congruences on the row.
void Congruences::add_form(const RowProblem& problem) {
  const Parent& parent = *problem.parent;
  const Field& field = parent.field();
  const int prime = field.characteristic();
  std::array<int, Field::max_order> digits;
  const auto digit_of_product = [&](Element a, Element b) {
    return digits[field.multiply(a, form_twist(field, *problem.form, b))];
  };
  for (int place = 1; place < field.order(); place *= prime) {
    for (int a = 0; a < field.order(); ++a) {
      digits[a] = a / place % prime * (residues_.modulus() / prime);
    }
    add_row(parent,
            digits[inner_product(field, *problem.form, problem.new_entries, problem.new_entries)],
            [&](int /*point*/, Element value) { return digit_of_product(value, value); });
    for (int i = 0; i < parent.dimension(); ++i) {
      add_row(parent, 0, [&](int point, Element value) {
        return digit_of_product(value, parent.code().points(i, point));
      });
    }
  }
}

// Adds, for each set of columns in RowProblem::odd_sets, the congruence which says that the binary
// row that is being added has odd weight on it. There are such sets only for a projective parent
// code, so its points are its columns.
void Congruences::add_odd_sets(const RowProblem& problem) {
  ensure(problem.odd_sets.empty() || problem.parent->point_count() <= 64, "odd sets are bit masks");
  const int half = residues_.modulus() / 2;
  for (const std::uint64_t set : problem.odd_sets) {
    add_row(*problem.parent, half,
            [&](int point, Element /*value*/) { return (set >> point & 1) != 0 ? half : 0; });
  }
}

// Adds the congruences which say that the new row is orthogonal to each of
// RowProblem::orthogonal_words.
void Congruences::add_orthogonal_words(const RowProblem& problem) {
  const Field& field = problem.parent->field();
  const int unit = residues_.modulus() / field.characteristic();
  for (int i = 0; i < problem.orthogonal_words.rows(); ++i) {
    add_row(*problem.parent, 0, [&](int point, Element value) {
      return unit * field.multiply(value, problem.orthogonal_words(i, point));
    });
  }
}

// Adds the congruences on a new row which say that wt(row + w) is a multiple of weight_modulus_ for
// all words w of the parent code. As wt(w) is such a multiple, wt(row + w) - wt(w) must be one too.
// A non-zero entry a of the row contributes 1 to that difference where w has the entry 0,
// contributes -1 where w has the entry -a, and otherwise contributes nothing.
void Congruences::add_divisibility(const RowProblem& problem, RowSink& sink) {
  const Parent& parent = *problem.parent;
  const Field& field = parent.field();
  choose_test_words(parent);
  sink.spend(released::congruence_steps(test_words_.size()));
  for (const int word : test_words_) {
    add_row(parent, problem.new_columns() % weight_modulus_, [&](int point, Element value) {
      const Element entry = parent.entries(point)[word];
      if (entry == 0) return 1;
      return field.add(entry, value) == 0 ? weight_modulus_ - 1 : 0;
    });
  }
}

// Chooses the words w of the parent code for which a new row is required to make wt(row + w) a
// multiple of weight_modulus_ = p^t, where q = p^e. Modulo p^t, wt(row + w) is a function of the
// base-p digits of the information vector of w. Its degree, in the sense of finite differences, is
// at most D = (e + t - 1)(p - 1) [AM21]. The differences of order D do not depend on the row, so
// they vanish as they do in the parent. Hence the function is zero if it is zero on the words whose
// digit sum is below D. Each of these words is listed once, from a word with a smaller digit sum,
// by raising its highest non-zero digit or a digit above that.
void Congruences::choose_test_words(const Parent& parent) {
  const int prime = parent.field().characteristic();
  int degree = parent.field().degree() * (prime - 1);
  for (int power = prime; power < weight_modulus_; power *= prime) degree += prime - 1;

  test_words_.assign(1, 0);
  std::size_t first = 0;
  for (int digit_sum = 1; digit_sum < degree; ++digit_sum) {
    const std::size_t end = test_words_.size();
    for (; first < end; ++first) {
      const int word = test_words_[first];
      for (int place = parent.word_count() / prime; place > 0 && place * prime > word;
           place /= prime) {
        if (word < place * (prime - 1)) test_words_.push_back(word + place);
      }
    }
    if (test_words_.size() > released::max_test_words) {
      test_words_.resize(released::max_test_words);
      is_complete_ = false;
      return;
    }
  }
}

// Does one step of Howell's elimination on the matrix of a system of linear congruences modulo a
// prime power, for the unknown whose coefficients are at the position `slot` of each packed row. Of
// the rows not yet reduced, at most one keeps that unknown, and it becomes a pivot row. Returns the
// additive order of the unknown's coefficient in that row, or 1 if there is no such row.
int Congruences::eliminate(Slot slot) {
  const int modulus = residues_.modulus();
  int best = -1;
  int divisor = modulus;
  steps_ += row_count_ - pivot_count_;
  for (int i = pivot_count_; i < row_count_ && divisor > 1; ++i) {
    const int entry = get(row(i), slot);
    if (entry != 0 && std::gcd(entry, modulus) < divisor) {
      best = i;
      divisor = std::gcd(entry, modulus);
    }
  }
  if (best < 0) return 1;

  room_for(rows_, std::size_t(row_count_ + 1) * width_);
  Word* const pivot = row(pivot_count_);
  if (best != pivot_count_) std::swap_ranges(pivot, pivot + width_, row(best));
  ++pivot_count_;
  // Multiply the pivot row by a unit so that its coefficient of the unknown being eliminated
  // becomes -divisor, where `divisor` is the gcd of that coefficient and the modulus. The least
  // factor that does so is prime to the modulus.
  int unit = 1;
  while ((unit * get(pivot, slot) + divisor) % modulus != 0) ++unit;
  for (int j = 0; j <= slot.word; ++j) pivot[j] = residues_.multiply(pivot[j], unit);

  for (int i = pivot_count_; i < row_count_; ++i) {
    Word* const words = row(i);
    const int entry = get(words, slot);
    if (entry == 0) continue;
    const int factor = divisor == 1 ? entry : entry / divisor;
    for (int j = 0; j <= slot.word; ++j) {
      words[j] = residues_.add(words[j], residues_.multiply(pivot[j], factor));
    }
    steps_ += slot.word + 1;
  }
  // If the pivot is not a unit, then modulus / divisor times the pivot row lacks the unknown being
  // eliminated. The Howell form needs that multiple as a further congruence.
  if (divisor > 1) {
    Word* const words = row(row_count_++);
    for (int j = 0; j < width_; ++j) words[j] = residues_.multiply(pivot[j], modulus / divisor);
  }
  return modulus / divisor;
}

}  // namespace codeclass
