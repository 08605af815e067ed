// A job is one count or classification. The functions here check it, plan it, run it and report the
// result.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "run/job_description.hpp"
#include "verify/verification.hpp"

namespace codeclass {

// This describes the second run of the option `confirm`, which has agreed with the first.
struct Confirmation {
  std::vector<std::string> searches;
  CanonizerKind canonizer;
};

inline bool operator==(const Stopped& stopped, Stop reason) { return stopped.reason == reason; }

struct Report {
  // If the run ended early, this says why, and how far it got. There are then no count and no rows.
  std::optional<Stopped> stop;
  // If this is set, the checkpoint holds what was done before the stop, so repeating the call
  // continues the run.
  bool is_saved = false;
  // The method is "formula", or the value of Plan::method.
  std::string method;
  std::vector<std::string> searches;
  // This is the number of classes.
  std::optional<BigInt> count;
  std::vector<CountRow> rows;

  // These are copied from Plan::deductions.
  std::vector<std::string> deductions;
  // Under the option `verify`, these rows count the classes that the whole search has expanded.
  std::vector<CountRow> parents;
  // A shard has neither of these, since only the merged result can be checked.
  std::optional<Verification> verification;
  std::optional<Confirmation> confirmation;
  // A finished shard stores its results in these strings, for merge_shards. The second holds the
  // results of the second run of the option `confirm`.
  std::string shard_state;
  std::string confirming_shard_state;
};

// Throws InputError for a job that cannot be served. It is quick, and runs no search.
void check_job(const Job& job);

// Runs the job. Throws as check_job does, and throws Fault if a verification or confirmation fails.
Report run_job(const Job& job);

struct Estimate {
  // If this is set, sampling did not finish in time, and `seconds` is only a lower bound.
  std::optional<Stopped> stop;
  std::string method;
  std::vector<std::string> searches;
  // The count is empty if the sample met no code, which does not prove that there is none.
  std::optional<BigInt> count;
  // This is the time of one shard of the job, on this machine and with the job's threads.
  double seconds = 0;
};

// Estimates the count and the time of the job. By default this takes a few seconds at most.
Estimate estimate_job(const Job& job);

// These two are shared with merge.cpp. The first gives the count and the rows of a tally, and
// verifies them if the tally is whole and the job has the option `verify`.
Report tally_report(const Job& job, const Tally& tally, bool is_whole);
// Throws Fault unless the whole second run has the same rows as the first.
void add_confirmation(Report& first, const Report& other, CanonizerKind other_canonizer);

}  // namespace codeclass
