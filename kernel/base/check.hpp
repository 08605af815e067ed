// These functions check the program's own invariants. They stay on in release builds, because a run
// that ends in an internal error is far better than one that ends in a wrong count of codes.
#pragma once

#include <string_view>

#include "base/error.hpp"

namespace codeclass {

[[noreturn, gnu::cold, gnu::noinline]] inline void fail_check(std::string_view invariant) {
  throw Fault("internal check failed: ", invariant,
              ". This is a fault in CodeClass: please report it");
}

// Throws Fault unless the invariant holds. `invariant` states what should be true, as in
// ensure(size <= capacity, "a row fits its buffer").
inline void ensure(bool holds, const char* invariant) {
  if (!holds) [[unlikely]]
    fail_check(invariant);
}

}  // namespace codeclass
