#include "search/related/sifter.hpp"

#include <array>
#include "base/integers.hpp"
#include "base/orbit.hpp"
#include "base/threads.hpp"
#include "code/words/packed_code.hpp"

namespace codeclass {

// Returns the automorphism group of `code` if that is smaller than the group of the given code, and
// otherwise the latter. If the latter has at most tiny_order elements up to scalars, it is returned
// without a comparison.
Labelling Sifter::smaller_group(const LinearCode& code, EquivalenceTester& tester) const {
  if (group_.group_order <= tiny_order * problem_.group.scalars) return group_;
  return std::ranges::min(group_, tester.automorphism_group(code, problem_.group), std::less(),
                          &Labelling::group_order);
}

// Returns whether computing all images of a code under the group is likely to be faster than a call
// of nauty, whose time grows with the number of words of the given code or its dual.
bool Sifter::is_small(const Labelling& group) const {
  const std::uint64_t words = saturated_power(given_.field().order(), given_.smaller_dimension());
  const int most = static_cast<int>(std::clamp<std::uint64_t>(words / 256, tiny_order, 1 << 17));
  return group.group_order <= most * problem_.group.scalars;
}

// Two codes get the same string exactly if an automorphism of the given code C maps one to the
// other. For a code D, it encodes a canonical form of the pair (C, D). If one of the two codes has
// a small automorphism group, the key is the canonical form of that code, with the least image of
// the other code under all isometries that produce this form. Otherwise nauty is asked.
std::string Sifter::orbit_key(const LinearCode& code, EquivalenceTester& tester) const {
  std::string key;
  const Labelling group = smaller_group(code, tester);
  if (!is_small(group)) {
    for (const CanonicalForm& form : tester.common_forms(std::array{given_, code}, problem_.group))
      pack_code(form.code, key);
    return key;
  }
  const bool fixes_given = group.group_order == group_.group_order;
  if (!fixes_given) pack_code(image(code, group.to_canonical), key);
  std::set<Matrix> forms;
  const auto is_new = [&](const LinearCode& other) {
    return forms.insert(image(other, group.to_canonical).generator()).second;
  };
  std::vector<LinearCode> others = {fixes_given ? code : given_};
  is_new(others[0]);
  const auto act = [](const LinearCode& other, const Isometry& g) { return image(other, g); };
  orbit(others, group.generators, act, is_new);
  pack_code({code.field(), *forms.begin()}, key);
  return key;
}

std::vector<Isometry> Sifter::stabilizer(const LinearCode& code) const {
  const auto moves = [&](const Isometry& isometry) {
    return !maps_onto(isometry, code, code) || !maps_onto(isometry, given_, given_);
  };
  if (std::ranges::none_of(group_.generators, moves)) return group_.generators;
  Labelling group = smaller_group(code, list_.testers[0]);
  if (std::erase_if(group.generators, moves) == 0 || is_small(group)) return group.generators;
  return list_.testers[0].common_group(std::array{given_, code}, problem_.group).generators;
}

// Computes the string key_of(D, tester) for each code D of the sequence. If that is neither empty
// nor in the set `known`, this adds it there and calls visit(D). The visitor may itself call this
// function.
void Sifter::sift(const CodeSequence& codes, auto key_of, ClassSieve& known,
                  const CodeVisitor& visit) {
  std::vector<LinearCode> batch;
  const auto finish_batch = [&] {
    work_limit().announce(text(orbits_.size(), " orbits met, ", list_.count, " codes found"));
    std::vector<std::string> keys(batch.size());
    std::atomic<std::size_t> next = 0;
    const std::size_t threads = std::min(list_.testers.size(), 1 + batch.size() / 4);
    run_on_threads(static_cast<int>(threads), [&](int thread) {
      for (std::size_t i = next++; i < batch.size(); i = next++)
        keys[i] = key_of(batch[i], list_.testers[thread]);
    });
    for (std::size_t i = 0; i < batch.size(); ++i) {
      if (!keys[i].empty() && known.insert(keys[i])) visit(batch[i]);
    }
    batch.clear();
  };
  codes([&](const LinearCode& code) {
    batch.push_back(code);
    if (batch.size() == 64 * list_.testers.size()) finish_batch();
  });
  finish_batch();
}

void Sifter::report(const CodeSequence& codes) {
  const auto key_of = [&](const LinearCode& code, EquivalenceTester& tester) -> std::string {
    if (violation(problem_, code)) return "";
    return list_.by_orbits ? orbit_key(code, tester) : tester.class_key(code, problem_.group);
  };
  sift(codes, key_of, list_.by_orbits ? orbits_ : list_.classes, [&](const LinearCode& code) {
    ++list_.count;
    list_.deliver(code);
  });
}

void Sifter::expand_new(const CodeSequence& codes, SupportedConstraints necessary,
                        const CodeVisitor& expand) {
  const auto key_of = [&](const LinearCode& code, EquivalenceTester& tester) -> std::string {
    CheckedCode checked(code);
    for (const std::string_view name : necessary) {
      const Numbers* const value = constraint_named(name)->value_in(problem_);
      if (value && !constraint_named(name)->check(problem_, *value, checked)) return "";
    }
    return orbit_key(code, tester);
  };
  sift(codes, key_of, orbits_, expand);
}

}  // namespace codeclass
