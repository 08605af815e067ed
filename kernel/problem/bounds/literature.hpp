// Before a search, bounds on codes give "deductions": sentences that state what the wanted codes
// must be like, and why (bounds.hpp). This file finds the literature for the theorems that such a
// sentence uses. It goes by the wording, so it also serves the sentences that an earlier release
// has stored in a checkpoint or in the result of a shard.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace codeclass {

// A Bibliography maps keys of doc/codeclass.bib, such as Ward98, to the text of their references.
using Bibliography = std::map<std::string_view, std::string_view>;

// Returns the deduction, followed by a citation such as "[HP03, Section 2.7]" for each theorem that
// it uses. The cited works are added to `cited`.
std::string with_citations(const std::string& deduction, Bibliography& cited);

}  // namespace codeclass
