// This file implements the commands canon, aut, unique, equiv and convert for additive, stabilizer
// and CSS codes.
#include "canon/class_sieve.hpp"
#include "cli/commands/code_lists.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/job_call.hpp"
#include "io/additive/additive_writer.hpp"

namespace codeclass {
namespace {

// Returns the JSON members that describe the automorphism group of the code. If that is out of
// reach, they describe the subgroup that the Tanner graph gives, whose order has another name so
// that no program takes it for that of the whole group.
JsonObject group_members(Call& call, const AdditiveCode& code, const WorkLimit& limit) {
  std::optional<AdditiveGroup> whole;
  try {
    if (!call.options.flag("tanner")) whole = automorphism_group(code, limit);
  } catch (const LimitError& error) {
    call.warn(text("only the subgroup that permutes the given generators is written, since ",
                   error.what()));
  }
  const AdditiveGroup group = whole ? *whole : tanner_group(code, limit);
  return JsonObject()
      .add(whole ? "order" : "subgroupOrder", group.order)
      .add_members(generator_members(code, group, call.options.flag("logical")))
      .add("group", group_record(code.kind));
}

}  // namespace

Ending run_additive_canon(Call& call) {
  const CodeFormat format = call.code_format();
  if (call.options.integer("canonicalForm").value_or(additive_form_version) !=
      additive_form_version)
    throw InputError("these codes have only version ", additive_form_version,
                     " of the canonical form");
  const auto text_of = [&](const AdditiveCode& code, EquivalenceTester& tester) {
    const AdditiveForm form = canonical_form(code, tester.work_limit());
    JsonObject further;
    if (format == CodeFormat::reply) further.add("isometry", isometry_record(code, form.isometry));
    return text_of_code(format, form.code, further);
  };
  JsonObject details = JsonObject().add("canonicalForm", additive_form_version);
  return list_each<AdditiveCode>(call, text_of, {},
                                 details.add("group", group_record(kind_of(call.options))));
}

Ending run_additive_aut(Call& call) {
  const CodeFormat format = call.code_format();
  return list_each<AdditiveCode>(call, [&](const AdditiveCode& code, EquivalenceTester& tester) {
    return text_of_code(format, code, group_members(call, code, tester.work_limit()));
  });
}

Ending run_additive_unique(Call& call) {
  const CodeFormat format = call.code_format();
  const auto key_of = [](const AdditiveCode& code, EquivalenceTester& tester) {
    const LinearCode form = canonical_form(code, tester.work_limit()).code.expansion;
    return static_cast<char>(code.kind.digits) + packed_form({form});
  };
  ClassSieve sieve;
  return list_each<AdditiveCode>(
      call, key_of, [&](const AdditiveCode& code, const std::string& key, auto index) {
        return sieve.insert(key) ? text_of_code(format, code, JsonObject().add("index", index))
                                 : "";
      });
}

Ending run_additive_equiv(Call& call) {
  const Stage reading("reading the codes");
  std::vector<AdditiveCode> codes;
  while (std::optional<AdditiveCode> code = call.next_additive()) codes.push_back(std::move(*code));
  if (codes.size() != 2)
    throw InputError("equiv needs two codes, not ", codes.size(), ": compare lists with unique");
  // A file of zeros and ones that states no field is read over GF(2), though the user may mean the
  // field of the other. The answer "inequivalent" could then be wrong.
  if (!call.files.empty() &&
      (&codes[0].field() != &codes[1].field() || codes[0].kind != codes[1].kind))
    throw InputError("the two codes are over different fields; give q (-q) if they share one");

  const Stage comparing("comparing the codes");
  StageDisplay display(call);
  const std::optional<AdditiveIsometry> isometry =
      isometry_between(codes[0], codes[1], display.make_tester().work_limit());
  Ending ending = {.details = JsonObject().add("equivalent", isometry.has_value()),
                   .answered_no = !isometry};
  if (isometry) ending.details.add("isometry", isometry_record(codes[0], *isometry));
  ending.details.add("group", group_record(codes[0].kind));
  if (!call.is_request) call.print(ending.details.line());
  return ending;
}

Ending run_additive_convert(Call& call) {
  warn_of_lost_attributes(call);
  const std::vector<Invariant> attributes = invariants_of(call.options, "attributes");
  const CodeFormat format = call.code_format();
  return list_each<AdditiveCode>(call, [&](const AdditiveCode& code, EquivalenceTester& tester) {
    std::vector<InvariantValue> values;
    values.reserve(attributes.size());
    for (const Invariant invariant : attributes)
      values.push_back(additive_invariant(code, invariant, tester.work_limit()));
    return text_of_code(format, code, invariant_members(attributes, values));
  });
}

}  // namespace codeclass
