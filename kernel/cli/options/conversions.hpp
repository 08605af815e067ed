// These functions convert the user's options to the types that the rest of the kernel uses. They
// throw InputError if a value is invalid, or if two options contradict each other.
#pragma once

#include "cli/options/options.hpp"
#include "io/additive/additive_record.hpp"
#include "io/read/code_reader.hpp"
#include "io/write/table.hpp"
#include "job/given_codes.hpp"

namespace codeclass {

// Returns the field that the option q names, or GF(2) if it is absent.
const Field& field_of(const Options& options);
// Returns the family and the gates that the options name. The number of digits is left at 1.
CodeKind kind_of(const Options& options);
AdditiveOptions additive_options_of(const Options& options);
// Throws InputError if an option, or an invariant that one lists, is not for the family of codes
// that the options name.
void check_family(const Options& options);
Equivalence equivalence_of(const Options& options);
// Returns the notion of equivalence under which the user's input codes are compared. It is
// described by the options equivalence, form (an inner product to preserve) and colours (labels of
// the coordinates to preserve).
EquivalenceRelation relation_of(const Options& options);
// Returns the invariants, such as the minimum distance, that the option `name` lists. That option
// is "by" or "attributes".
std::vector<Invariant> invariants_of(const Options& options, std::string_view name);
// Returns whether the option `by` or `attributes` lists an invariant that depends on the inner
// product, as the dimension of the hull does.
bool tabulates_form(const Options& options);
// Returns the classification problem that the options state. They must include n and k.
Problem problem_of(const Options& options, const Field& field);

CanonizerKind canonizer_of(const Options& options);
// Returns the options that say how a search is run. By default it uses one thread for each core
// that is available to the process.
RunOptions run_options_of(const Options& options);
ReadingOptions reading_options_of(const Options& options);

// Returns the lengths and dimensions that a table of the results must show. These are all that the
// options n and k list, including any that occur in no pair (n, k) of the problem.
TableAxes axes_of(const Options& options, const Problem& problem);
// Returns the format of a table that the option `format` names, or `fallback` if it is absent.
TableFormat table_format_of(const Options& options, TableFormat fallback = TableFormat::table);

}  // namespace codeclass
