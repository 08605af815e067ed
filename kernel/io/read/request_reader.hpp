// This file reads a request of the JSON protocol, which doc/protocol.xml describes.
#pragma once

#include <map>

#include "io/read/matrix_builder.hpp"
#include "tally/invariant.hpp"

namespace codeclass {

constexpr int protocol_version = 1;

struct Request {
  std::string command;
  // Each value is the text that would follow the option's flag on the command line.
  std::map<std::string, std::string> options;
  // These are the generator matrices of the codes. Their reduction to echelon form may take long,
  // so it is left to the caller, who then knows the request's time limit.
  std::vector<MatrixBuilder> matrices;
  std::vector<std::string> files;
  // These rows of a table have values for the invariants in the option `by`.
  std::vector<CountRow> rows;
};

// Checks the shape of the request, but not the names of its command and options. Throws InputError.
Request parse_request(std::string_view source);

}  // namespace codeclass
