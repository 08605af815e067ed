// This file applies a function to a stream of codes on many threads, in little memory, and delivers
// the results in the order of the codes.
#pragma once

#include <functional>

#include "canon/equivalence.hpp"

namespace codeclass {

// Such a function returns the result for one code. Many threads call it at once, each with its own
// tester.
using CodeFunction = std::function<std::string(const LinearCode&, EquivalenceTester&)>;

// A batch is a run of consecutive codes of the stream.
struct Batch {
  // This is the position of the first code in the stream, counted from 1.
  std::uint64_t first_index = 1;
  std::vector<LinearCode> codes;
  // Entry i is the result for codes[i]. If a code has failed, the list ends before its entry.
  std::vector<std::string> results;
};

struct CodeWork {
  // This returns the next code, or nothing at the end. One thread at a time calls it.
  std::function<std::optional<LinearCode>()> next_code;
  // Each thread calls this once.
  std::function<EquivalenceTester()> make_tester;
  CodeFunction compute;
  // This receives the batches one at a time, in the order of the stream.
  std::function<void(const Batch&)> deliver;
};

// Does the work on each code. If a code cannot be read or is refused, or the work is stopped, the
// results for all the codes before it are delivered. The exception then says which code it is
// about.
void for_each_code(const CodeWork& work, int threads);

}  // namespace codeclass
