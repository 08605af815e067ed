// This file reads files of additive, stabilizer and CSS codes. A file holds JSON objects
// (additive_record.hpp), Pauli strings (pauli_strings.hpp), or matrices in any format of io/read/.
#pragma once

#include "io/additive/additive_record.hpp"
#include "io/read/code_reader.hpp"

namespace codeclass {

// Returns a source of the codes of all these files in turn. The X checks and the Z checks of a CSS
// code may stand in two consecutive files. The path "-" means standard input.
std::unique_ptr<Source<AdditiveCode>> open_additive_files(std::vector<std::string> paths,
                                                          const AdditiveOptions& options,
                                                          ReadingOptions reading);

}  // namespace codeclass
