// These functions are shared by the commands that run a job, that is, a count or a classification.
// An output file is kept open only once there is something to write, so a run that is killed before
// that leaves no file behind.
#pragma once

#include "base/digest.hpp"
#include "cli/command.hpp"
#include "io/additive/additive_writer.hpp"
#include "job/job.hpp"

namespace codeclass {

// Returns the job (a count or a classification) that the call's options state, and warns the user
// of options that may not have the intended effect. The job sends its messages to the call. It only
// counts classes, unless the caller sets Job::sink to receive the codes. If `field` is null, the
// option q names the field.
Job stated_job(Call& call, const Field* field = nullptr);

// The option `attributes` asks for invariants to be written beside each code. This warns if the
// output format has no place for them.
void warn_of_lost_attributes(Call& call);

// Throws InputError if the file that the option `output` or `report` names cannot be written, or
// clashes with another file of the call. It is called before a search, so that the error does not
// come only at its end.
void check_output(const Call& call);

// This class receives the codes that a search finds, and writes them as the user's options format,
// output and attributes (invariants to give beside each code) ask. If the user wants a report, it
// also computes the checksum of the list.
class CallSink final : public CodeSink {
 public:
  CallSink(Call& call, const Job& job) : call_(call), job_(job) {
    check_format(format_, job.problem.kind, *job.problem.field);
    if (call.options.has("report") && call.command->name != "find") digest_.emplace();
  }

  void encode(const LinearCode& code, std::string& bytes) const override;
  void encode_found(FoundClass& found, std::string& bytes) const override;
  void write(std::string_view bytes) override;

  // Returns the SHA-256 checksum of the codes written so far, as the format plain has them. There
  // is none without the option `report`, nor for the command find, whose order of codes may depend
  // on the threads.
  const std::optional<Sha256>& digest() const { return digest_; }

 private:
  void append(const LinearCode& code, const JsonObject& further, std::string& bytes) const;

  Call& call_;
  const Job& job_;
  const CodeFormat format_ = call_.code_format();
  const std::vector<Invariant> attributes_ = invariants_of(call_.options, "attributes");
  std::optional<Sha256> digest_;
};

// Returns the table of the numbers of classes in `rows`. It shows the lengths and dimensions that
// the user asked for, and is split by the invariants that the option `by` lists.
Table table_of(const Call& call, const Job& job, const std::vector<CountRow>& rows);
// Writes a table of numbers of classes in the given format. The reply to a JSON request gets one
// JSON object for each row, and the formatted table is then written only if the request names an
// output file.
void write_counts(Call& call, const Table& table, TableFormat format, const Ending& ending);

// Returns how a count or classification has ended: why it stopped early, or else the number of
// classes, the method and the checks of the result. If it has finished, this also tells the user
// which checks ran, and writes the file that the option `report` names, so job.sink must have
// received all its codes. `equivalence` is the kind of code equivalence that the user asked for.
Ending ending_of(Call& call, const Job& job, const Report& report, Equivalence equivalence);

}  // namespace codeclass
