// This file computes canonical forms, automorphism groups and equivalences of additive, stabilizer
// and CSS codes. Each isometry is applied to the codes as a check before it is returned, and a
// failed check throws Fault. A code that needs too much work or memory throws LimitError.
#pragma once

#include <optional>

#include "base/work_limit.hpp"
#include "code/additive/additive_isometry.hpp"

namespace codeclass {

// This is the version of the canonical form of these codes. It fixes the form of every code.
constexpr int additive_form_version = 1;

struct AdditiveForm {
  // This is the same for all equivalent codes of one kind. The form of a CSS code is a CSS code,
  // and need not be the form that the code has as a member of the family of all stabilizer codes.
  AdditiveCode code;
  // This isometry maps the original code to `code`.
  AdditiveIsometry isometry;
};

struct AdditiveGroup {
  std::vector<AdditiveIsometry> generators;
  BigInt order;
};

AdditiveForm canonical_form(const AdditiveCode& code, const WorkLimit& limit = {});

AdditiveGroup automorphism_group(const AdditiveCode& code, const WorkLimit& limit = {});

// Returns the automorphisms that permute the generators by which the code was given, up to scalars.
// They are the automorphisms of its Tanner graph. They form a subgroup of the code's group, and
// finding them needs no search for words.
AdditiveGroup tanner_group(const AdditiveCode& code, const WorkLimit& limit = {});

// Returns an isometry that maps `from` to `to`, or nothing if the codes are not equivalent.
std::optional<AdditiveIsometry> isometry_between(const AdditiveCode& from, const AdditiveCode& to,
                                                 const WorkLimit& limit = {});

}  // namespace codeclass
