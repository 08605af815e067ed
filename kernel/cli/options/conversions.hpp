// These functions convert options to the types of the library. They throw InputError if a value is
// invalid, or if two options contradict each other.
#pragma once

#include "cli/options/options.hpp"
#include "io/read/code_reader.hpp"
#include "io/write/table.hpp"
#include "job/given_codes.hpp"

namespace codeclass {

// Returns the field that the option q names, or GF(2) if it is absent.
const Field& field_of(const Options& options);
Equivalence equivalence_of(const Options& options);
// Returns the relation that the options equivalence, form and colours describe.
EquivalenceRelation relation_of(const Options& options);
// Returns the invariants that the option `name` lists.
std::vector<Invariant> invariants_of(const Options& options, std::string_view name);
// Whether the option `by` or the option `attributes` lists an invariant that depends on the form.
bool tabulates_form(const Options& options);
// Returns the problem that the options state, which must include n and k.
Problem problem_of(const Options& options, const Field& field);

CanonizerKind canonizer_of(const Options& options);
// By default, a run uses as many threads as the process has cores.
RunOptions run_options_of(const Options& options);
ReadingOptions reading_options_of(const Options& options);

// Returns the lengths and dimensions of the problem's cells, and any others that the options n and
// k name.
TableAxes axes_of(const Options& options, const Problem& problem);
// Returns the format of a table that the option `format` names, or `fallback` if it is absent.
TableFormat table_format_of(const Options& options, TableFormat fallback = TableFormat::table);

}  // namespace codeclass
