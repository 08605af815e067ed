// These functions describe a finished count or classification in two ways. Programs get the members
// of a JSON object. People get the document that the option `report` writes to a file, which is
// meant to be quoted in publications.
#pragma once

#include "io/write/document.hpp"
#include "job/job.hpp"

namespace codeclass {

// Returns the checks of a classification's result that were made under the options verify (such as
// the mass formula) and confirm (a second, independent count).
std::vector<Check> checks_of(const Job& job, const Report& report);
// Describes one check of a classification, such as the mass formula. The text gives its name and
// its result, and on a second line what it assumes to be correct.
std::string check_text(const Check& check);

// Returns the JSON members that end the output of a finished count or classification: the number of
// classes, the method, the checks of the result, and for a shard (one process of a divided run) the
// data that the command merge needs. `equivalence` is the kind of code equivalence that the user
// asked for.
JsonObject report_members(const Job& job, const Report& report, Equivalence equivalence);

// The report on a classification quotes these facts about the user's command. The type Job, which
// holds the problem and the options of the search, lacks them.
struct ReportedCall {
  std::string_view version;
  std::string command_line;
  TableAxes axes;
  // A program that sends a JSON request may afterwards discard some of the codes, as GAP does under
  // its option `filter`. It then describes that filter in the option `filteredBy`, whose text is
  // held here. The written report on the classification then marks its counts as those before the
  // filter, and the program must add a last section "Result" with the final count.
  std::optional<std::string> filter;
  // This is the SHA-256 checksum of the list of codes in the format plain, if there is one.
  std::optional<std::string> checksum = {};
  // This is set if the table of the classes found is to show the count 0 for a length and dimension
  // without codes.
  bool shows_zeros = false;
};

Document report_document(const Job& job, const Report& report, const ReportedCall& call);

// Describes the group under which the codes of a problem of any kind are compared. For linear
// codes, `equivalence` is the one that the user asked for.
JsonObject group_record(Equivalence equivalence, const Problem& problem);

}  // namespace codeclass
