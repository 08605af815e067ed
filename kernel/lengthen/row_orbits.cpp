#include "lengthen/row_orbits.hpp"

#include <algorithm>
#include <utility>

namespace codeclass {
namespace {

constexpr Work orbit_instalment = 20'000;

bool is_scalar_map(const Isometry& isometry) {
  for (int i = 0; i < isometry.permutation.size(); ++i) {
    if (isometry.permutation[i] != i || isometry.scalars[i] != isometry.scalars[0]) return false;
  }
  return isometry.frobenius == 0;
}

void sort_entries(std::span<Element> entries) {
  if (entries.size() > 1 && !std::is_sorted(entries.begin(), entries.end())) {
    std::sort(entries.begin(), entries.end());
  }
}

// Multiplies by the number of arrangements of some ascending entries.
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

}  // namespace

void RowOrbits::set_generators(const std::vector<Isometry>& generators) {
  room_for(generators_, generators.size());
  generator_count_ = 0;
  for (const Isometry& generator : generators) {
    if (!is_scalar_map(generator)) generators_[generator_count_++] = generator;
  }
  rows_ = parent_.code().expanded();
}

void RowOrbits::start(const RowTask& task) {
  rule_scalars_ = task.scalars;
  tail_size_ = static_cast<int>(task.tail.size());
  seen_.reset(parent_.length() + tail_size_);
  current_.resize(parent_.length() + tail_size_);
  image_.resize(current_.size());
  orbit_start_ = 0;
  has_unit_ = false;
  work_ = 0;
}

bool RowOrbits::is_first(std::span<const Element> row, std::span<const Element> tail,
                         RowSink& sink) {
  if (seen_.size() == orbit_start_ + 1) seen_.drop_last();  // no other row could meet it
  std::copy(tail.begin(), tail.end(), std::copy(row.begin(), row.end(), current_.begin()));
  orbit_start_ = seen_.size();
  if (!seen_.insert(current_)) return false;
  for (std::size_t next = orbit_start_; next < seen_.size(); ++next) {
    std::copy(seen_[next].begin(), seen_[next].end(), current_.begin());
    add_neighbours(current_);
    if (work_ > orbit_instalment) sink.charge(std::exchange(work_, 0));
  }
  if (work_ > 0) sink.charge(std::exchange(work_, 0));
  return true;
}

// Beside the parent's group, the moves are those that the normal form leaves open.
void RowOrbits::add_neighbours(std::span<const Element> whole) {
  const Field& field = parent_.field();
  for (int i = 0; i < generator_count_; ++i) add_image(generators_[i], whole);
  add_translates(whole);
  if (group_.scalars > 1 && !is_scaled(whole)) {
    add_multiple_of(whole, field.exp(group_.scalar_step(field)));
  }
  for_each_run(whole.last(tail_size_), [&](Element value, int /*count*/) {
    if (value != 1) add_multiple_of(whole, field.invert(value));
  });
}

void RowOrbits::add_image(const Isometry& generator, std::span<const Element> whole) {
  const Field& field = parent_.field();
  for (int point = 0; point < parent_.point_count(); ++point) {
    Element* image = &image_[parent_.start(generator.permutation[point])];
    for (const Element entry : parent_.at(point, whole)) {
      *image++ =
          field.multiply(generator.scalars[point], field.frobenius(entry, generator.frobenius));
    }
  }
  for (int i = parent_.length(); i < whole.size(); ++i) {
    image_[i] = field.frobenius(whole[i], generator.frobenius);
  }
  add_normal_form();
}

void RowOrbits::add_translates(std::span<const Element> whole) {
  const Field& field = parent_.field();
  for (int point = 0; point < parent_.dimension(); ++point) {
    const std::span<const Element> entries = parent_.at(point, whole);
    if (entries.back() == 0) continue;
    for_each_run(entries, [&](Element value, int /*count*/) {
      if (value == 0 || !is_period(field, entries, value)) return;
      std::copy(whole.begin(), whole.end(), image_.begin());
      translate(point, value);
      add_normal_form();
    });
  }
}

void RowOrbits::add_multiple_of(std::span<const Element> whole, Element factor) {
  std::copy(whole.begin(), whole.end(), image_.begin());
  scale(parent_.field(), image_, factor);
  add_normal_form();
}

void RowOrbits::translate(int basis_point, Element constant) {
  add_multiple(parent_.field(), std::span(image_).first(parent_.length()), constant,
               rows_.row(basis_point));
}

Element RowOrbits::coset_leader(Element a) const {
  const Field& field = parent_.field();
  return field.exp(field.log(a) % group_.scalar_step(field));
}

void RowOrbits::add_normal_form() {
  const Field& field = parent_.field();
  const std::span<Element> row = std::span(image_).first(parent_.length());
  for (int point = 0; point < parent_.dimension(); ++point) {
    sort_entries(parent_.at(point, row));
    translate(point, least_translation(field, parent_.at(point, row)));
  }
  if (is_scaled(row)) {
    const Element leader = first_simple_entry(parent_, row);
    scale(field, row, field.divide(coset_leader(leader), leader));
  }
  for (int point = 0; point < parent_.point_count(); ++point) sort_entries(parent_.at(point, row));

  const std::span<Element> tail = std::span(image_).last(tail_size_);
  for (Element& entry : tail) entry = entry == 1 ? entry : coset_leader(entry);
  sort_entries(tail);
  seen_.insert(image_);
  work_ += 30 + row.size() * (4 + parent_.dimension() / 3);
}

// Whether rule 3 of the normal form has picked the row from among its multiples.
bool RowOrbits::is_scaled(std::span<const Element> row) const {
  return rule_scalars_ > 1 && first_simple_entry(parent_, row) != 0;
}

int RowOrbits::period_count(int point, std::span<const Element> row) const {
  const std::span<const Element> entries = parent_.at(point, row);
  int periods = 1;
  for_each_run(entries, [&](Element value, int /*count*/) {
    if (value != 0 && is_period(parent_.field(), entries, value)) ++periods;
  });
  return periods;
}

// The ways count the rows and tails that the normal form leaves out. Only a tail with d distinct
// entries is found more than once among its multiples, namely d times; d divides r!.
void RowOrbits::add_ways(std::span<const Element> row, std::span<const Element> tail, BigInt& sum) {
  unsigned long translates = is_scaled(row) ? rule_scalars_ : 1;
  for (int point = 0; point < parent_.dimension(); ++point) {
    const bool is_whole = parent_.at(point, row).back() == 0;
    translates *=
        is_whole ? parent_.field().order() : parent_.field().order() / period_count(point, row);
  }
  term_ = 1;
  if (tail_size_ > 1) {
    unsigned long distinct = 0;
    for_each_run(tail, [&](Element /*value*/, int /*count*/) { ++distinct; });
    mpz_fac_ui(term_.get_mpz_t(), tail_size_);
    term_ /= distinct;
    multiply_by_arrangements(tail, term_, factor_);
  }
  for (int point = 0; point < parent_.point_count(); ++point) {
    if (parent_.multiplicity(point) > 1)
      multiply_by_arrangements(parent_.at(point, row), term_, factor_);
  }
  mpz_addmul_ui(sum.get_mpz_t(), term_.get_mpz_t(), translates);
}

const BigInt& RowOrbits::unit() {
  if (!has_unit_) {
    unit_ = big_factorial(tail_size_);
    unit_ *= unit_;
    unit_ *= static_cast<unsigned long>(parent_.word_count()) * group_.scalars;
    has_unit_ = true;
  }
  return unit_;
}

const BigInt& RowOrbits::orbit_ways() {
  orbit_ways_ = 0;
  for (std::size_t i = orbit_start_; i < seen_.size(); ++i) {
    add_ways(seen_[i].first(parent_.length()), seen_[i].last(tail_size_), orbit_ways_);
  }
  return orbit_ways_;
}

}  // namespace codeclass
