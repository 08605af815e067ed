// This file applies a function to a stream of codes on many threads, in little memory, and delivers
// the results in the order of the codes. The type Code is LinearCode or AdditiveCode.
#pragma once

#include <functional>

#include "canon/equivalence.hpp"
#include "code/additive/additive_code.hpp"

namespace codeclass {

// A CodeFunction computes the output text for one code. Many threads call it at once, each with its
// own EquivalenceTester, which computes canonical forms and automorphism groups.
template <class Code>
using CodeFunction = std::function<std::string(const Code&, EquivalenceTester&)>;

// A batch is a block of consecutive codes from the input, which one thread processes together.
template <class Code>
struct Batch {
  // This is the position of the batch's first code in the whole input, counted from 1.
  std::uint64_t first_index = 1;
  std::vector<Code> codes;
  // Entry i is the output text for codes[i]. If the computation for a code has failed, the list
  // ends before that code's entry.
  std::vector<std::string> results;
};

template <class Code>
struct CodeWork {
  // This returns the next code of the input, or nothing at the end. One thread at a time calls it.
  std::function<std::optional<Code>()> next_code;
  // Each thread calls this once, to get its own object for computing canonical forms and
  // automorphism groups.
  std::function<EquivalenceTester()> make_tester;
  CodeFunction<Code> compute;
  // This receives the finished batches of codes and results one at a time, in the order of the
  // input.
  std::function<void(const Batch<Code>&)> deliver;
};

// Applies work.compute to each code of the input on several threads, and passes the results to
// work.deliver in the order of the input. If a code cannot be read or is refused, or a time limit
// or a signal stops the work, the results for all earlier codes are still delivered. An exception
// is then thrown, which says which code it is about.
template <class Code>
void for_each_code(const CodeWork<Code>& work, int threads);

}  // namespace codeclass
