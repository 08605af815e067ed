#include "search/related/sifter.hpp"

#include "base/orbit.hpp"
#include "base/threads.hpp"
#include "code/words/packed_code.hpp"

namespace codeclass {

// Two codes get the same string exactly if an automorphism of the given code C maps one to the
// other. For a code D, it is the least code in its orbit, or the canonical form of the pair (C, D).
std::string Sifter::orbit_key(const LinearCode& code, const EquivalenceTester& tester) const {
  std::string key;
  if (has_short_orbits_) {
    std::vector<LinearCode> codes = {code};
    const auto is_new = [&](const LinearCode& next) {
      return std::ranges::count(codes, next) == 0;
    };
    orbit(codes, group_.generators, image, is_new);
    pack_code(*std::ranges::min_element(codes, std::less(), &LinearCode::generator), key);
  } else {
    for (const CanonicalForm& form : tester.common_forms(std::array{given_, code}, problem_.group))
      pack_code(form.code, key);
  }
  return key;
}

std::vector<Isometry> Sifter::stabilizer(const LinearCode& code) const {
  std::vector<Isometry> fixing = group_.generators;
  const auto moves = [&](const Isometry& isometry) { return !maps_onto(isometry, code, code); };
  if (std::erase_if(fixing, moves) == 0 || has_short_orbits_) return fixing;
  return list_.testers[0].common_group(std::array{given_, code}, problem_.group).generators;
}

// Computes the string key_of(D, tester) for each code D of the sequence. If that is neither empty
// nor in `known`, this adds it there and calls visit(D). The visitor may itself call this function.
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
