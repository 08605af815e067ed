// These functions describe a finished count or classification in two ways. Programs get the members
// of a JSON object. People get the text that the option `report` writes to a file, which is meant
// to be quoted in publications.
#pragma once

#include "io/write/table.hpp"
#include "job/job.hpp"

namespace codeclass {

// Returns the checks that the options verify and confirm have made.
std::vector<Check> checks_of(const Job& job, const Report& report);
// Returns the name and the result of the check, and on a second line what it assumes to be correct.
std::string check_text(const Check& check);

// Returns the JSON members that end the output of a finished job: its total count, its method, its
// checks, and for a shard of a divided run the data that the command merge needs. `equivalence` is
// the kind that the user asked for.
JsonObject report_members(const Job& job, const Report& report, Equivalence equivalence);

// These are the facts about the user's call that the text of a report needs, and that the job does
// not hold.
struct ReportedCall {
  std::string_view version;
  std::string command_line;
  TableAxes axes;
  // A program that sends a JSON request may afterwards discard some of the codes, as GAP does under
  // its option `filter`. It then describes that filter in the option `filteredBy`, whose text is
  // held here. The report then marks its counts as those before the filter, and the program must
  // append a section "Result" with the final count.
  std::optional<std::string> filter;
};

std::string report_text(const Job& job, const Report& report, const ReportedCall& call);

}  // namespace codeclass
