#include "search/rows/orbits/row_orbits.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "search/prices.hpp"

namespace codeclass {
namespace {

bool is_scalar_map(const Isometry& isometry) {
  for (int i = 0; i < isometry.permutation.size(); ++i) {
    if (isometry.permutation[i] != i || isometry.scalars[i] != isometry.scalars[0]) return false;
  }
  return isometry.frobenius == 0;
}

// Multiplies `product` by the multinomial coefficient that counts the orderings of the ascending
// `entries`. `factor` is a workspace.
void multiply_by_arrangements(std::span<const Element> entries, BigInt& product, BigInt& factor) {
  if (entries.front() == entries.back()) return;
  int placed = 0;
  for_each_run(entries, [&](Element /*value*/, int count) {
    placed += count;
    if (placed == count) return;
    mpz_bin_uiui(factor.get_mpz_t(), placed, count);
    product *= factor;
  });
}

// Calls visit(c) for each constant c != 0 whose addition leaves the multiset of the `entries`
// unchanged. The entries must ascend and start with 0, so that each such c is one of them.
template <class Visit>
void for_each_period(const Field& field, std::span<const Element> entries, Visit visit) {
  if (entries.back() == 0) return;
  for_each_run(entries, [&](Element value, int /*count*/) {
    if (value != 0 && is_period(field, entries, value)) visit(value);
  });
}

}  // namespace

// Returns the table of the map a -> scalar * a^(p^frobenius) on the field, whose characteristic is
// p.
const Element* RowOrbits::value_table(Element scalar, int frobenius) {
  const Field& field = parent_.field();
  value_tables_.resize(field.degree() * field.order());
  std::vector<Element>& table = value_tables_[frobenius * field.order() + scalar];
  while (table.size() < field.order()) {
    table.push_back(field.multiply(scalar, field.frobenius(table.size(), frobenius)));
  }
  return table.data();
}

void RowOrbits::set_generators(const std::vector<Isometry>& generators) {
  new_entry_tables_.clear();
  room_for(moves_, generators.size() * parent_.length());
  for (const Isometry& generator : generators) {
    if (is_scalar_map(generator)) continue;
    Move* const moves = moves_.data() + new_entry_tables_.size() * parent_.length();
    for (int point = 0; point < parent_.point_count(); ++point) {
      const Element* const values = value_table(generator.scalars[point], generator.frobenius);
      const int target = parent_.start(generator.permutation[point]);
      for (int i = 0; i < parent_.multiplicity(point); ++i)
        moves[target + i] = {parent_.start(point) + i, values};
    }
    new_entry_tables_.push_back(value_table(1, generator.frobenius));
  }
}

void RowOrbits::start(const RowProblem& problem) {
  normaliser_.start(problem);
  new_columns_ = problem.new_columns();
  current_.assign(normaliser_.row().size(), 0);
  seen_.reset(current_.size());
  orbit_start_ = 0;
  has_scale_ = false;
}

bool RowOrbits::is_first(std::span<const Element> row, std::span<const Element> new_entries) {
  // seen_ stores the rows of the orbits of the parent code's automorphism group that were met so
  // far, in order to recognise their other rows. No row is passed here twice, so if the previous
  // orbit had only one row, it can be dropped.
  if (seen_.size() == orbit_start_ + 1) seen_.drop_last();
  meter_.add(price::row_insertion(seen_.size()));
  return list_orbit(row, new_entries, /*must_be_least=*/false);
}

bool RowOrbits::is_least(std::span<const Element> row, std::span<const Element> new_entries) {
  seen_.reset(current_.size());
  meter_.add(2 * price::row_insertion(0));
  return list_orbit(row, new_entries, /*must_be_least=*/true);
}

// Appends the orbit of an added row under the parent code's automorphism group to the set seen_, by
// breadth-first search. Returns false if the row was there already. If `must_be_least`, it also
// stops and returns false once it has met a lexicographically smaller row.
bool RowOrbits::list_orbit(std::span<const Element> row, std::span<const Element> new_entries,
                           bool must_be_least) {
  std::ranges::copy(new_entries, std::ranges::copy(row, current_.begin()).out);
  orbit_start_ = seen_.size();
  if (!seen_.insert(current_.data())) return false;
  for (std::size_t next = orbit_start_, compared = next + 1; next < seen_.size(); ++next) {
    std::copy_n(seen_[next], current_.size(), current_.begin());
    add_neighbours();
    for (; must_be_least && compared < seen_.size(); ++compared) {
      if (std::memcmp(seen_[compared], seen_[orbit_start_], current_.size()) < 0) return false;
    }
  }
  return true;
}

// Does one step of the breadth-first search for an orbit of rows that can be added to a parent
// code. It adds to seen_ the normal forms (row_problem.hpp) of the images of the row current_ under
// the generators of the parent's automorphism group, and under three maps that give an equivalent
// code but may change the normal form. These are adding a multiple of a row of the parent that
// keeps the multiset of the entries at that row's unit vector, multiplying by a scalar if the
// normal form does not fix the row's scale, and dividing by one of the entries in the added
// columns.
void RowOrbits::add_neighbours() {
  const Field& field = parent_.field();
  for (int i = 0; i < new_entry_tables_.size(); ++i) add_image(i);
  for (int point = 0; point < parent_.dimension(); ++point) {
    for_each_period(field, parent_.at(point, std::span(current_)), [&](Element value) {
      std::ranges::copy(current_, normaliser_.row().begin());
      normaliser_.translate(point, value);
      add_normal_form();
    });
  }
  if (group_.scalars > 1 && !normaliser_.is_scaled(current_.data())) {
    add_multiple(field.exp(group_.scalar_step(field)));
  }
  for_each_run(std::span(current_).subspan(parent_.length(), new_columns_),
               [&](Element value, int /*count*/) {
                 if (value != 1) add_multiple(field.invert(value));
               });
}

void RowOrbits::add_image(int generator) {
  const int length = parent_.length();
  const Move* const moves = moves_.data() + std::size_t(generator) * length;
  const Element* const row = current_.data();
  Element* const image = normaliser_.row().data();
  for (int i = 0; i < length; ++i) image[i] = moves[i].values[row[moves[i].source]];
  for (int i = length; i < length + new_columns_; ++i)
    image[i] = new_entry_tables_[generator][row[i]];
  add_normal_form();
}

void RowOrbits::add_multiple(Element factor) {
  std::ranges::copy(current_, normaliser_.row().begin());
  scale(parent_.field(), normaliser_.row(), factor);
  add_normal_form();
}

void RowOrbits::add_normal_form() {
  normaliser_.normalise();
  meter_.charge(price::row_image(parent_.length(), parent_.dimension(), parent_.field().order()) +
                price::row_insertion(seen_.size()));
  seen_.insert(normaliser_.row().data());
}

// Adds to `sum` the number of extensions of the parent code that this row in normal form
// (row_problem.hpp) represents, times flag_scale() / (r! s^r). Here r is the number of added
// columns, and s the number of scalars that isometries may use. The extensions arise from the
// scalar multiples of the row, its sums with words of the parent, and the orderings of its entries
// in equal columns and in the added columns. If the entries in the added columns have d distinct
// values, the search lists them d times, once with each value scaled to 1. So their count is
// divided by d, and multiplied by r! to stay an integer.
void RowOrbits::add_flags(std::span<const Element> row, std::span<const Element> new_entries,
                          BigInt& sum) {
  unsigned long translates = normaliser_.is_scaled(row.data()) ? group_.scalars : 1;
  for (int point = 0; point < parent_.dimension(); ++point) {
    int periods = 1;
    for_each_period(parent_.field(), parent_.at(point, row), [&](Element /*value*/) { ++periods; });
    translates *= parent_.field().order() / periods;
  }
  term_ = 1;
  if (new_columns_ > 1) {
    unsigned long distinct = 0;
    for_each_run(new_entries, [&](Element /*value*/, int /*count*/) { ++distinct; });
    mpz_fac_ui(term_.get_mpz_t(), new_columns_);
    divide_exactly(term_, distinct);
    multiply_by_arrangements(new_entries, term_, factor_);
  }
  for (int point = 0; point < parent_.point_count(); ++point) {
    if (parent_.multiplicity(point) > 1)
      multiply_by_arrangements(parent_.at(point, row), term_, factor_);
  }
  mpz_addmul_ui(sum.get_mpz_t(), term_.get_mpz_t(), translates);
}

const BigInt& RowOrbits::flag_scale() {
  if (std::exchange(has_scale_, true)) return scale_;
  scale_ = big_factorial(new_columns_);
  scale_ *= scale_;
  scale_ *= static_cast<unsigned long>(parent_.word_count()) * group_.scalars;
  return scale_;
}

const BigInt& RowOrbits::flags_of_orbit() {
  orbit_flags_ = 0;
  for (std::size_t i = orbit_start_; i < seen_.size(); ++i) {
    const std::span<const Element> whole(seen_[i], parent_.length() + new_columns_);
    add_flags(whole.first(parent_.length()), whole.last(new_columns_), orbit_flags_);
  }
  return orbit_flags_;
}

}  // namespace codeclass
