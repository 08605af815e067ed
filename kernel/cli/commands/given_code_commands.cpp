// This file implements the commands that work on codes which the user gives, if they are linear:
// canon, aut, unique, equiv, minimal and convert. All but equiv pass a function to list_each or
// list_together, which read the codes, show the progress, and write the results.
#include "canon/class_sieve.hpp"
#include "cli/commands/code_lists.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/job_call.hpp"
#include "code/words/minimal_words.hpp"

namespace codeclass {
namespace {

// This takes the place of list_each under the option `together`, by which one isometry must act on
// all the given codes at once. It calls `compute` once, with all the codes, and writes the result,
// which must be the concatenation of one text for each code.
Ending list_together(
    Call& call,
    const std::function<std::string(std::span<const LinearCode>, EquivalenceTester&)>& compute,
    const JsonObject& details = {}) {
  call.write_codes("");
  const Stage reading("reading the codes");
  const std::vector<LinearCode> codes = all_codes(call);
  if (codes.empty()) throw InputError("together needs at least one code");
  const Stage labelling("labelling the codes together");
  StageDisplay display(call);
  EquivalenceTester tester = display.make_tester();
  call.write_codes(compute(codes, tester));
  return finish_list(call, codes.size(), details);
}

// Returns the two codes to compare. Under the option `together`, two lists of equally many codes
// are compared instead, and this returns the first list followed by the second.
std::vector<LinearCode> codes_to_compare(Call& call) {
  const bool is_together = call.options.flag("together");
  if (call.files.empty()) {
    const std::size_t count = call.codes.size();
    if (is_together ? count > 0 && count % 2 == 0 : count == 2) return call.codes;
    throw InputError("equiv needs two ", is_together ? "equally long lists of " : "", "codes, not ",
                     count);
  }
  if (is_together ? call.files.size() % 2 != 0 : call.files.size() != 2) {
    throw InputError("equiv needs ", is_together ? "an even number of" : "two", " files, not ",
                     call.files.size());
  }
  const Stage stage("reading the codes");
  std::vector<LinearCode> codes;
  std::size_t in_first_half = 0;
  for (std::size_t i = 0; i < call.files.size(); ++i) {
    const std::string& file = call.files[i];
    const std::vector<LinearCode> read = all_codes(*call.open_file(file));
    if (read.empty()) throw InputError(file, " holds no code");
    if (read.size() > 1 && !is_together)
      throw InputError(file, " holds several codes: compare lists with unique");
    codes.insert(codes.end(), read.begin(), read.end());
    if (2 * i < call.files.size()) in_first_half = codes.size();
  }
  if (2 * in_first_half != codes.size())
    throw InputError("the two halves of the files hold different numbers of codes");
  // A file that has only zeros and ones and states no field is read over GF(2), though the user may
  // mean the field of the other file. The answer "inequivalent" could then be wrong, so the
  // comparison is refused.
  if (&codes[0].field() != &codes.back().field()) {
    throw InputError(call.files[0], " is over GF(", codes[0].field().order(), "), but ",
                     call.files.back(), " is over GF(", codes.back().field().order(),
                     "); give q (-q) if they share a field");
  }
  return codes;
}

// Returns an isometry that maps each code in the first half of `codes` to the corresponding code in
// the second half, or nothing if there is none.
std::optional<Isometry> find_isometry(Call& call, const EquivalenceRelation& relation,
                                      std::span<const LinearCode> codes) {
  const Stage stage("comparing the codes");
  StageDisplay display(call);
  EquivalenceTester tester = display.make_tester();
  const IsometryGroup group = relation.group(codes[0]);
  const std::size_t half = codes.size() / 2;
  return call.options.flag("together")
             ? tester.common_isometry(codes.first(half), codes.last(half), group, relation.colours)
             : tester.isometry(codes[0], codes[1], group, relation.colours, relation.colours);
}

}  // namespace

Ending run_canon(Call& call) {
  const EquivalenceRelation relation = relation_of(call.options);
  const bool is_together = call.options.flag("together");
  JsonObject details;
  details.add("canonicalForm",
              is_together ? latest_canonical_form_version : canonical_form_version_of(call));
  details.add("canonizer",
              is_together ? "nauty" : call.options.text("canonizer").value_or("native"));
  const auto text_of = [&, format = call.code_format()](CanonicalForm form) {
    if (!form.colours.empty()) restore_colours(form, relation.colours);
    JsonObject further;
    if (format == CodeFormat::reply) further.add("isometry", isometry_record(form.isometry));
    return text_of_code(format, form.code, further);
  };
  const auto of_one = [&](const LinearCode& code, EquivalenceTester& tester) {
    return text_of(tester.canonical_form(code, relation.group(code), relation.colours));
  };
  const auto of_all = [&](std::span<const LinearCode> codes, EquivalenceTester& tester) {
    std::string texts;
    for (CanonicalForm& form :
         tester.common_forms(codes, relation.group(codes[0]), relation.colours))
      texts += text_of(std::move(form));
    return texts;
  };
  return is_together ? list_together(call, of_all, details)
                     : list_each<LinearCode>(call, of_one, {}, details);
}

Ending run_aut(Call& call) {
  const EquivalenceRelation relation = relation_of(call.options);
  const auto text_of = [&, format = call.code_format()](const LinearCode& code,
                                                        const Labelling& group) {
    const JsonObject allowed = group_record(relation.equivalence, relation.group(code));
    return text_of_code(format, code, automorphism_members(group).add("group", allowed));
  };
  const auto of_one = [&](const LinearCode& code, EquivalenceTester& tester) {
    return text_of(code, tester.automorphism_group(code, relation.group(code), relation.colours));
  };
  const auto of_all = [&](std::span<const LinearCode> codes, EquivalenceTester& tester) {
    const Labelling group = tester.common_group(codes, relation.group(codes[0]), relation.colours);
    std::string texts;
    for (const LinearCode& code : codes) texts += text_of(code, group);
    return texts;
  };
  return call.options.flag("together") ? list_together(call, of_all)
                                       : list_each<LinearCode>(call, of_one);
}

Ending run_unique(Call& call) {
  const EquivalenceRelation relation = relation_of(call.options);
  const CodeFormat format = call.code_format();
  const auto key_of = [&](const LinearCode& code, EquivalenceTester& tester) {
    return tester.class_key(code, relation.group(code), relation.colours);
  };
  ClassSieve sieve;
  return list_each<LinearCode>(
      call, key_of, [&](const LinearCode& code, const std::string& key, auto index) {
        return sieve.insert(key) ? text_of_code(format, code, JsonObject().add("index", index))
                                 : "";
      });
}

Ending run_equiv(Call& call) {
  const EquivalenceRelation relation = relation_of(call.options);
  const std::vector<LinearCode> codes = codes_to_compare(call);
  const std::optional<Isometry> isometry = find_isometry(call, relation, codes);

  Ending ending = {.details = JsonObject().add("equivalent", isometry.has_value()),
                   .answered_no = !isometry};
  if (isometry) ending.details.add("isometry", isometry_record(*isometry));
  ending.details.add("group", group_record(relation.equivalence, relation.group(codes[0])));
  if (!call.is_request) call.print(ending.details.line());
  return ending;
}

Ending run_minimal(Call& call) {
  return list_each<LinearCode>(call, [](const LinearCode& code, EquivalenceTester& /*tester*/) {
    const Matrix words = minimal_codewords(code);
    std::string line = '{' + record_of_type("words").add("count", BigInt(words.rows())).members();
    append_json_matrix(line += R"(,"words":)", code.field(), words);
    return line += "}\n";
  });
}

Ending run_convert(Call& call) {
  warn_of_lost_attributes(call);
  const EquivalenceRelation relation = relation_of(call.options);
  const std::vector<Invariant> attributes = invariants_of(call.options, "attributes");
  for (const char* const name : {"equivalence", "form"}) {
    if (attributes.empty() && call.options.has(name))
      call.warn(text(name, " has no effect without attributes"));
  }
  const CodeFormat format = call.code_format();
  return list_each<LinearCode>(call, [&](const LinearCode& code, EquivalenceTester& tester) {
    const auto values = invariant_values(code, attributes, relation, tester);
    return text_of_code(format, code, invariant_members(attributes, values));
  });
}

}  // namespace codeclass
