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

// This is the default version of the canonical form of a code. There are two canonizers: the native
// one, which searches on the code itself, and one that gives a graph of the code to nauty. A
// version fixes the form that the native canonizer returns for every code, and the graph that nauty
// is given. The two canonizers return different forms, and nauty's also depends on its release.
constexpr int canonical_form_version = 1;
// Version 2 of the canonical form can be computed for far more codes with too many words to list.
// The native canonizer returns the same form in versions 1 and 2, except for the codes that
// is_large() accepts (invariant_words.hpp) and for generalized Reed-Solomon codes.
constexpr int latest_canonical_form_version = 2;

// These are the settings of a canonizer: which version of the canonical form it computes, and how
// much work it may spend on one code.
struct LabellingRules {
  int version = canonical_form_version;
  WorkLimit work_limit = {};
  // A canonizer tells coordinates apart by words of low weight. If this flag is set and the code is
  // too large to list them quickly, it may take them from a random search, which can miss some.
  // Equivalent codes may then get different forms, and automorphisms may be missed, but equal forms
  // still prove equivalence.
  bool guesses_words = false;
};

// This is the result of a canonizer for one code: a map to its canonical form, and its automorphism
// group.
struct Labelling {
  // This isometry maps the code to its canonical form, which is the same for all equivalent codes.
  // If the caller has coloured the coordinates, the colours also end up in the same order.
  Isometry to_canonical;
  // These generate the automorphism group of the code: the isometries that the chosen equivalence
  // allows, that map the code to itself, and that preserve the colours of the coordinates. The
  // group includes the multiplication of all coordinates by any one scalar that the equivalence
  // allows.
  std::vector<Isometry> generators;
  BigInt group_order;
  // orbits[i] is the least coordinate in the orbit of coordinate i under the automorphism group.
  std::vector<int> orbits;
  // This is the number of nodes in the canonizer's search tree, as a measure of its cost.
  std::uint64_t search_nodes = 0;
};

// Returns, for each coordinate, the least coordinate of its orbit under the group that the
// isometries `generators` generate.
std::vector<int> coordinate_orbits(int length, const std::vector<Isometry>& generators);

// A Canonizer computes canonical forms and automorphism groups of any number of codes in turn. It
// keeps its working memory between calls, so each thread needs its own.
class Canonizer {
 public:
  virtual ~Canonizer() = default;

  // Returns an isometry in `group` that maps the code to its canonical form, and the subgroup of
  // `group` that maps the code to itself. `colours` is empty or has one value per coordinate, and
  // then automorphisms must preserve those values. The result is valid until the next call. Throws
  // LimitError if the code needs too much work or memory. The canonizer can be used again after any
  // exception.
  virtual const Labelling& label(const LinearCode& code, IsometryGroup group,
                                 std::span<const int> colours) = 0;
};

enum class CanonizerKind { native, nauty };

std::unique_ptr<Canonizer> make_native_canonizer(const LabellingRules& rules = {});
std::unique_ptr<Canonizer> make_nauty_canonizer();
std::unique_ptr<Canonizer> make_canonizer(CanonizerKind kind, const LabellingRules& rules = {});

// Returns a canonizer that saves work on generalized Reed-Solomon codes and on binary codes like
// those of Reed and Muller. It derives their canonical forms from the one that `inner` finds for a
// code of smaller dimension with the same automorphism group. It passes any other code to `inner`
// unchanged.
std::unique_ptr<Canonizer> make_shrinking_canonizer(std::unique_ptr<Canonizer> inner);

// Computes a canonical form of a list of codes of one length, on all of which a single isometry
// acts at once. The group that is returned is therefore the intersection of their automorphism
// groups. This function always uses nauty.
Labelling label_together(std::span<const LinearCode> codes, IsometryGroup group,
                         std::span<const int> colours, const LabellingRules& rules);

// Returns a name for the canonical form that a canonizer computes: "native/" and the version of the
// form, or "nauty/" and the release of that library. In canonical augmentation the form decides
// from which smaller code each code is generated, so runs that share one classification must agree
// on this name.
std::string canonizer_identity(CanonizerKind kind);

}  // namespace codeclass
