#include "job/given_codes.hpp"

#include <algorithm>

#include "problem/prescribed_group.hpp"
#include "problem/request.hpp"
#include "search/descriptor.hpp"
#include "search/filter.hpp"
#include "search/plain_class.hpp"

namespace codeclass {
namespace {

std::vector<int> positions_by_colour(const std::vector<int>& colours) {
  std::vector<int> positions = Isometry::identity(static_cast<int>(colours.size())).permutation;
  std::ranges::stable_sort(positions, {}, [&](int position) { return colours[position]; });
  return positions;
}

}  // namespace

IsometryGroup EquivalenceRelation::group(const LinearCode& code) const {
  IsometryGroup group = IsometryGroup::of(code.field(), equivalence);
  if (form) restrict_to_form(code.field(), *form, group);
  return group;
}

std::vector<int> numbered_colours(const std::vector<std::string>& labels) {
  std::map<std::string, int> numbers;
  std::vector<int> colours;
  for (const std::string& label : labels) {
    if (label.empty()) throw InputError("one of the colours is empty");
    colours.push_back(numbers.emplace(label, numbers.size()).first->second);
  }
  return colours;
}

void restore_colours(CanonicalForm& form, const std::vector<int>& colours) {
  const std::vector<int> from = positions_by_colour(form.colours);
  const std::vector<int> to = positions_by_colour(colours);
  Isometry back = Isometry::identity(form.code.length());
  for (std::size_t i = 0; i < from.size(); ++i) back.permutation[from[i]] = to[i];
  form = {image(form.code, back), colours, compose(form.code.field(), form.isometry, back)};
}

std::vector<InvariantValue> invariant_values(const LinearCode& code,
                                             const std::vector<Invariant>& invariants,
                                             const EquivalenceRelation& relation,
                                             EquivalenceTester& tester) {
  std::vector<InvariantValue> values;
  if (invariants.empty()) return values;
  const IsometryGroup group = relation.group(code);
  PlainClass given(code, group);
  given.compute_order = [&] { return tester.automorphism_group(code, group, {}).group_order; };
  measure_invariants(given, invariants, relation.form.value_or(Form::euclidean), values,
                     tester.work_limit());
  return values;
}

void restrict_to_extensions(Job& job, const std::vector<LinearCode>& given, Derivation derivation) {
  if (has_prescribed_group(job.problem)) {
    throw InputError("extend cannot take a prescribed group; it takes automorphismOrder");
  }
  job.extends_codes = true;
  const Problem relaxed = relaxed_to(job.problem, engine_constraints);
  try {
    job.tree =
        filtered_tree(job.problem, engine_constraints,
                      make_extension_tree(relaxed, given, derivation, job.options.canonizer));
  } catch (const WorkLimitError& error) {
    throw LimitError("a given code is beyond the canonizer's limit of work: ", error.what(),
                     ". The command canon tells which one it is");
  }
}

}  // namespace codeclass
