// Before a search, bounds on codes give "deductions": sentences that state what the wanted codes
// must be like, and why (bounds.hpp). This file finds the literature for the theorems that such a
// sentence uses. It goes by the wording, so it also serves the sentences that an earlier release
// has stored in a checkpoint or in the result of a shard.
#pragma once

#include <string>

namespace codeclass {

// Returns the deduction, followed by a citation such as "[Ward98]" or "[HP03, Section 2.7]" for
// each theorem that it uses. The keys are those of doc/codeclass.bib.
std::string with_citations(const std::string& deduction);

// Returns a line with the key and the full reference for each work that these deductions cite.
std::string references_cited_in(const std::string& deductions);

}  // namespace codeclass
