// This file computes canonical forms, automorphism groups and equivalences of codes that the user
// supplies. Each automorphism, and each isometry between two codes, is applied to the codes as a
// check before it is returned; a failed check throws Fault. A code that needs too much work or
// memory throws LimitError.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "canon/canonizer.hpp"

namespace codeclass {

// This is the canonical form of a code whose coordinates may be coloured. Two such codes are
// equivalent exactly if their forms have the same `code` and `colours`.
struct CanonicalForm {
  LinearCode code;
  // colours[i] is the colour of coordinate i of the canonical form. The list is empty if the caller
  // gave no colours.
  std::vector<int> colours = {};
  // This isometry maps the original code to its canonical form, `code`.
  Isometry isometry = {};
};

// Encodes a canonical form as a short string from which it could be rebuilt, so that different
// forms get different strings.
std::string packed_form(const CanonicalForm& form);

// An EquivalenceTester computes canonical forms, automorphism groups and isometries between codes.
// Each thread needs its own. An argument `colours` is either empty or has one value for each
// coordinate, and then only the isometries that preserve these values count.
class EquivalenceTester {
 public:
  explicit EquivalenceTester(CanonizerKind kind = CanonizerKind::native, LabellingRules rules = {});

  const WorkLimit& work_limit() const { return rules_.work_limit; }

  CanonicalForm canonical_form(const LinearCode& code, IsometryGroup group,
                               std::span<const int> colours = {});

  // Returns a short string that encodes the field, the canonical form of the code and the colours
  // of its coordinates. Two codes get the same string exactly if they are equivalent.
  std::string class_key(const LinearCode& code, IsometryGroup group,
                        std::span<const int> colours = {});

  // Returns the generators, the order and the orbits of the automorphism group, in a Labelling.
  Labelling automorphism_group(const LinearCode& code, IsometryGroup group,
                               std::span<const int> colours = {});

  // Returns an isometry that maps `from` to `to`, or nothing if the codes are not equivalent. Codes
  // that differ in field, length or dimension are not equivalent.
  std::optional<Isometry> isometry(const LinearCode& from, const LinearCode& to,
                                   IsometryGroup group, std::span<const int> from_colours = {},
                                   std::span<const int> to_colours = {});

  // The next three functions treat a list of codes of one length, on all of which a single isometry
  // acts at once. They return the canonical form of the list, the intersection of the automorphism
  // groups of its codes, and an isometry that maps each from[i] to to[i], if there is one.
  std::vector<CanonicalForm> common_forms(std::span<const LinearCode> codes, IsometryGroup group,
                                          std::span<const int> colours = {}) const;
  Labelling common_group(std::span<const LinearCode> codes, IsometryGroup group,
                         std::span<const int> colours = {}) const;
  std::optional<Isometry> common_isometry(std::span<const LinearCode> from,
                                          std::span<const LinearCode> to, IsometryGroup group,
                                          std::span<const int> colours = {}) const;

 private:
  Labelling label_all(std::span<const LinearCode> codes, IsometryGroup group,
                      std::span<const int> colours) const;
  const Labelling& label(const LinearCode& code, IsometryGroup group, std::span<const int> colours);

  CanonizerKind kind_;
  LabellingRules rules_;
  std::unique_ptr<Canonizer> canonizer_;
};

}  // namespace codeclass
