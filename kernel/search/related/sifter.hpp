// A search for the subcodes or supercodes of one dimension of a given code C goes through codes of
// other dimensions, which it "expands" into those of the next. A Sifter removes the repetitions: it
// lets the search expand one code from each orbit of the automorphism group G of C, and it passes
// each new result on to the user's list. It tests the codes in batches, on several threads.
#pragma once

#include "problem/constraint.hpp"
#include "search/related/related_codes.hpp"

namespace codeclass {

// A CodeSequence calls the visitor that it is given once for each of its codes.
using CodeSequence = std::function<void(const CodeVisitor&)>;

class Sifter {
 public:
  Sifter(const LinearCode& given, const Problem& problem, RelatedList& list)
      : given_(given), problem_(problem), list_(list) {}

  // Forgets which orbits of codes, under the automorphism group of the given code, have been met,
  // so that a search for another dimension can begin.
  void restart() { orbits_ = {}; }
  const WorkLimit& work_limit() const { return list_.testers[0].work_limit(); }
  // Returns automorphisms of the given code that also fix `code`. They generate the group of all
  // common automorphisms, except perhaps if one of the two codes has a small automorphism group
  // (is_small).
  std::vector<Isometry> stabilizer(const LinearCode& code) const;

  // Adds to the list of results those of the codes that meet all constraints of the problem, and
  // are new to the list.
  void report(const CodeSequence& codes);
  // Calls expand(D) for each code D of the sequence whose orbit under the given code's automorphism
  // group has not been met before, unless D violates a constraint of the problem that is named in
  // `necessary`.
  void expand_new(const CodeSequence& codes, SupportedConstraints necessary,
                  const CodeVisitor& expand);

 private:
  // If the automorphism group of the given code has at most this many elements, up to scalars, then
  // two subcodes or supercodes are always tested for lying in one orbit of that group by computing
  // all their images under it, instead of by calling nauty.
  static constexpr int tiny_order = 64;

  Labelling smaller_group(const LinearCode& code, EquivalenceTester& tester) const;
  bool is_small(const Labelling& group) const;
  std::string orbit_key(const LinearCode& code, EquivalenceTester& tester) const;
  void sift(const CodeSequence& codes, auto key_of, ClassSieve& known, const CodeVisitor& visit);

  const LinearCode& given_;
  const Problem& problem_;
  RelatedList& list_;
  const Labelling group_ = list_.testers[0].automorphism_group(given_, problem_.group);
  ClassSieve orbits_;
};

}  // namespace codeclass
