// A job is one count or classification. The functions here check it, choose its algorithms, run it
// and report the result.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "run/job_description.hpp"
#include "verify/verification.hpp"

namespace codeclass {

// The option `confirm` counts the classes a second time by independent algorithms. This records
// which searches and which program for canonical forms that second run used, once it has agreed
// with the first.
struct Confirmation {
  std::vector<std::string> searches;
  CanonizerKind canonizer;
};

inline bool operator==(const Stopped& stopped, Stop reason) { return stopped.reason == reason; }

struct Report {
  // If the run ended early, this says why, and how far it got. The members `count` and `rows` are
  // then empty.
  std::optional<Stopped> stop;
  // If this is set, the run was stopped and its state is in the checkpoint file, so repeating the
  // same call continues it.
  bool is_saved = false;
  // This says how the answer was found: by "formula" (Burnside's lemma), by "bounds" on the
  // parameters of codes that leave nothing to search, or by the named families of searches
  // (Plan::method).
  std::string method;
  std::vector<std::string> searches;
  // This is the total number of equivalence classes. `rows` splits it by length and dimension, and
  // by any invariants that the user asked for.
  std::optional<BigInt> count;
  std::vector<CountRow> rows;

  // These sentences tell the user what bounds on the parameters of codes proved about the wanted
  // codes before the search.
  std::vector<std::string> deductions;
  // Under the option `verify`, these rows give for each length and dimension the number of classes
  // that the search has tried to extend, whether or not they were wanted themselves.
  std::vector<CountRow> parents;
  // These are the outcomes of the options `verify` and `confirm`. One shard (process) of a run that
  // is divided among several has neither, since only the merged result of all the shards can be
  // checked.
  std::optional<Verification> verification;
  std::optional<Confirmation> confirmation;
  // When a run is divided into shards (independent processes), each finished shard stores its
  // counts in these strings, for merge_shards to add up. The second string holds the counts of the
  // independent second run that the option `confirm` asks for.
  std::string shard_state;
  std::string confirming_shard_state;
};

// Throws InputError if the options of this job (a count or classification) contradict each other,
// or if neither a formula nor a permitted search can handle its problem. It is quick, and runs no
// search.
void check_job(const Job& job);

// Counts or classifies the codes that the request `job` describes. Throws InputError for a request
// that check_job would refuse, and Fault if a check made under the option `verify` or `confirm`
// fails.
Report run_job(const Job& job);

struct Estimate {
  // If this is set, a time limit or a signal ended the sampling of the search tree early, and
  // `seconds` is only a lower bound on the time of the count or classification.
  std::optional<Stopped> stop;
  std::string method;
  std::vector<std::string> searches;
  // This is the estimated number of classes. It is empty if only a part of the search tree was
  // sampled and no wanted code was met there, which does not prove that there is none.
  std::optional<BigInt> count;
  // This is the estimated time of the count or classification, on this machine and with the
  // requested number of threads. If the run is divided into shards (independent processes), it is
  // the time of one of them.
  double seconds = 0;
};

// Estimates the number of classes and the running time of the count or classification `job`. By
// default this takes a few seconds at most.
Estimate estimate_job(const Job& job);

// Returns a report with the numbers of classes that `tally` has accumulated. `is_whole` says that
// the tally covers the whole search, and not just the share of one of several processes. In that
// case, under the option `verify`, identities such as the mass formula are checked too.
Report tally_report(const Job& job, const Tally& tally, bool is_whole);
// The option `confirm` counts the classes a second time by independent algorithms. This compares
// the report `other` of that run with the report `first` of the first run. Throws Fault if any of
// their counts differ, and otherwise notes the agreement in `first`.
void add_confirmation(Report& first, const Report& other, CanonizerKind other_canonizer);

}  // namespace codeclass
