// This is the double count by which the option `verify` checks a search under a prescribed group G.
//
// A step of that search extends a code C by a word, called a lift (lifts.hpp), and its images under
// G. For a code X, let A(X) be the group of its linear automorphisms that commute with G and act as
// the identity on the last orbit of G on the coordinates. The search must keep one lift from each
// orbit of A(C). The stabilizer of a lift is A(D), where D is the code that the lift gives. So the
// sum of |A(C)| / |A(D)| over the kept lifts must be the number of all lifts that pass the tests of
// weights and self-orthogonality. The orders come from nauty, and not from a listing of the orbits.
#pragma once

#include <algorithm>
#include <optional>

#include "search/known_class.hpp"
#include "search/prescribed/centralizer.hpp"
#include "search/prescribed/lift_orbits.hpp"
#include "search/prescribed/subcode_test.hpp"

namespace codeclass {

// The sums of a double count are kept apart by a number called the level (Flags, in ../tree.hpp).
// A search under a prescribed group uses these three, which are negative so that no other search
// shares them. Its terms are integers, and are not divided by the order of a group.
enum PrescribedLevel {
  // This counts the nodes of the search tree and the wanted codes, once as the search reports them
  // and once as they are received.
  reports_level = -1,
  // This counts the words that extend a code, once singly and once by their orbits under the code's
  // automorphisms that commute with the prescribed group.
  lifts_level = -2,
  // This counts the words that extend a code, where the search may keep several from one orbit of
  // the code's automorphisms: if the prescribed group has a field automorphism, or an orbit may be
  // too long to enumerate. Here the count by orbits may be the greater.
  repeated_lifts_level = -3,
};

class LiftCensus {
 public:
  // Prepares to count `lifts`, the words that extend a code by a composition factor on the orbit of
  // coordinates with the index `orbit`. `test` must have been started for these words. The words
  // are counted singly and by their orbits under automorphisms of the code, and both counts go to
  // `visitor`.
  LiftCensus(const Lifts& lifts, int orbit, SubcodeTest& test, Visitor& visitor, WorkMeter& meter)
      : lifts_(lifts), orbit_(orbit), test_(test), visitor_(visitor), meter_(meter) {}

  // Counts the word `lift`, which has this number among those that extend the code. `is_kept` says
  // whether the search has kept it to represent its orbit under the code's automorphisms.
  void count(std::uint64_t number, std::span<const Element> lift, bool is_kept) {
    if (!test_.admits_orbit(lift, meter_)) return;
    if (!orbits_) find_group();
    visitor_.flags_to_children({level_, 1}, 1);
    // A large code is tested for some forbidden weights only in the word that extends it. So the
    // search may rightly drop the least word of an orbit of such words (under the code's
    // automorphisms) that is counted here, and may then keep another. In both cases the least word
    // stands for the orbit.
    if (!test_.tests_all_weights()) {
      const bool is_due = is_kept || !test_.admits_word(lift, meter_);
      is_kept = is_due && orbits_->is_representative(number, meter_);
    }
    if (!is_kept) return;
    const LinearCode larger = test_.code();
    BigInt size = order_;
    if (size > 1)
      divide_exactly(size, symmetries_fixing_last_orbit(module_, orbit_, larger, meter_).order);
    KnownClass kept(larger, 1, {}, {level_, size});
    visitor_.found(kept);
  }

 private:
  // Computes the group of the code's automorphisms that permutes the words that extend the code.
  // This is put off until the first of them is counted, since most codes have none that passes the
  // tests of weights and self-orthogonality.
  void find_group() {
    // The automorphisms must fix the prescribed group's last orbit on the coordinates pointwise. If
    // that is also the first orbit, only the identity does so.
    SymmetryGroup group = {{}, 1};
    if (orbit_ > 0) group = symmetries_fixing_last_orbit(module_, orbit_, lifts_.code(), meter_);
    orbits_.emplace(module_.field, lifts_, group.generators);
    order_ = group.order;
    const BigInt lifts = big_power(module_.field.characteristic(), lifts_.directions().rows());
    const bool is_semilinear = std::ranges::any_of(module_.generators, &Isometry::frobenius);
    if (is_semilinear || std::min(order_, lifts) > LiftOrbits::max_listed_orbit)
      level_ = repeated_lifts_level;
  }

  const Lifts& lifts_;
  const AmbientModule& module_ = lifts_.module();
  int orbit_;
  SubcodeTest& test_;
  Visitor& visitor_;
  WorkMeter& meter_;

  // Let A(C) be the group of the linear automorphisms of the code C that commute with the
  // prescribed group and fix its last coordinate orbit pointwise. These are the orbits of A(C) on
  // the words that extend C, and its order.
  std::optional<LiftOrbits> orbits_;
  BigInt order_;
  PrescribedLevel level_ = lifts_level;
};

}  // namespace codeclass
