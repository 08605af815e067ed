// This is the interface of the canonizers. A canonizer finds an isometry that maps a code to its
// canonical form, and with it the automorphism group of the code.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "base/work_limit.hpp"
#include "code/isometry.hpp"

namespace codeclass {

// This is the default version of the canonical form. A version fixes the native form of every code,
// and the graph that nauty is given. Each canonizer has a form of its own, and nauty's also depends
// on its release.
constexpr int canonical_form_version = 1;
// Version 2 reaches far more large codes. Its native form differs from that of version 1 only for
// large codes (invariant_words.hpp) and generalized Reed-Solomon codes (shrinking_canonizer.hpp).
constexpr int latest_canonical_form_version = 2;

// These are the settings of a canonizer: the version of the form, and how much work it may spend on
// one code.
struct LabellingRules {
  int version = canonical_form_version;
  WorkLimit work_limit = {};
  // If set, the words of a large code may come from a random search. The labelling is then not
  // proved to be canonical, nor the group to be complete, but equal forms still prove equivalence.
  bool guesses_words = false;
};

// This holds what a canonizer learns about a code.
struct Labelling {
  // This isometry maps the code to its canonical form. Equivalent codes have the same form, and the
  // same colours on its coordinates.
  Isometry to_canonical;
  // These generate the automorphism group, which consists of the isometries of the given group that
  // fix the code and its colours. It includes the multiplications by allowed scalars.
  std::vector<Isometry> generators;
  BigInt group_order;
  // orbits[i] is the least coordinate in the orbit of coordinate i.
  std::vector<int> orbits;
  // This is the number of nodes in the canonizer's search tree, as a measure of its cost.
  std::uint64_t search_nodes = 0;
};

// Returns, for each coordinate, the least coordinate of its orbit under the generators.
std::vector<int> coordinate_orbits(int length, const std::vector<Isometry>& generators);

// A Canonizer is a workspace for one thread, and can label any number of codes in turn.
class Canonizer {
 public:
  virtual ~Canonizer() = default;

  // `colours` is empty or has one value per coordinate; only isometries that preserve it count.
  // The result lives until the next call. Throws LimitError for a code beyond the limits. The
  // canonizer can be used again after any exception.
  virtual const Labelling& label(const LinearCode& code, IsometryGroup group,
                                 std::span<const int> colours) = 0;
};

enum class CanonizerKind { native, nauty };

std::unique_ptr<Canonizer> make_native_canonizer(const LabellingRules& rules = {});
std::unique_ptr<Canonizer> make_nauty_canonizer();
std::unique_ptr<Canonizer> make_canonizer(CanonizerKind kind, const LabellingRules& rules = {});

// Labels several codes of one length at once, with nauty. A single isometry acts on all of them, so
// the group is the intersection of their automorphism groups.
Labelling label_together(std::span<const LinearCode> codes, IsometryGroup group,
                         std::span<const int> colours, const WorkLimit& work_limit);

// Returns "native/" and the version of the canonical form, or "nauty/" and the version of that
// library. Two runs agree on the parent of each code, and so on its shard, only if this string is
// the same in both.
std::string canonizer_identity(CanonizerKind kind);

}  // namespace codeclass
