// These functions are shared by the commands that run a job. An output file is opened only once
// there is something to write, so a run that is killed before that leaves nothing behind.
#pragma once

#include "cli/command.hpp"
#include "job/job.hpp"

namespace codeclass {

// Returns the job that the options state, with the call as its listener and with no sink. It tells
// the user where the options may not mean what was intended. If `field` is null, the option q
// names the field.
Job stated_job(Call& call, const Field* field = nullptr);

// Warns if the call asks for attributes in a format that cannot hold them.
void warn_of_lost_attributes(Call& call);

// Throws InputError at once if the option output or report cannot be served.
void check_output(const Call& call);

// This sink writes the codes of a job, under the call's options format, output and attributes.
class CallSink final : public CodeSink {
 public:
  CallSink(Call& call, const Job& job) : call_(call), job_(job) {}

  void encode(const LinearCode& code, std::string& bytes) const override;
  void encode_found(FoundClass& found, std::string& bytes) const override;
  void write(std::string_view bytes) override {
    if (!bytes.empty()) call_.write_codes(bytes).flush();
  }

 private:
  Call& call_;
  const Job& job_;
  const CodeFormat format_ = call_.code_format();
  const std::vector<Invariant> attributes_ = invariants_of(call_.options, "attributes");
};

// Returns a table of these rows, with the job's invariants, lengths and dimensions.
Table table_of(const Call& call, const Job& job, const std::vector<CountRow>& rows);
// Writes the counts as the records of a reply, or as a table, or both.
void write_counts(Call& call, const Table& table, TableFormat format, const Ending& ending);

// Returns the members of the reply's last record, or why the run stopped early. For a finished run
// it also announces the checks that ran, and writes the file of the option `report`.
Ending ending_of(Call& call, const Job& job, const Report& report, Equivalence equivalence);

}  // namespace codeclass
