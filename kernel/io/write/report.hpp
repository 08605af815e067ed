// These functions describe a finished search: to a program by the members of a record, and to a
// reader by the text of the option `report`, from which a paper can quote.
#pragma once

#include "io/write/table.hpp"
#include "job/job.hpp"

namespace codeclass {

// Returns the checks that the options verify and confirm have made.
std::vector<Check> checks_of(const Job& job, const Report& report);
// Returns the name and the result of the check, and on a second line what it takes on trust.
std::string check_text(const Check& check);

// Returns the members of the last record of a finished count or list.
JsonObject report_members(const Job& job, const Report& report, Equivalence equivalence);

// This is what the text of a report says about the call that ran the job.
struct ReportedCall {
  std::string_view version;
  std::string command_line;
  TableAxes axes;
  // The maker of a request may go on to filter the codes, as GAP does. It then describes its filter
  // here, by the option `filteredBy`. The report gives the counts as those before the filter, and
  // leaves it to that caller to append the section "Result".
  std::optional<std::string> filter;
};

std::string report_text(const Job& job, const Report& report, const ReportedCall& call);

}  // namespace codeclass
