// This file reads a request of the JSON protocol, which doc/protocol.xml describes.
#pragma once

#include <map>

#include "io/read/matrix_builder.hpp"
#include "tally/invariant.hpp"

namespace codeclass {

constexpr int protocol_version = 1;

struct Request {
  std::string command;
  // This maps the name of each option to its value, which is the text that would follow the
  // option's flag on the command line.
  std::map<std::string, std::string> options;
  // These are the generator matrices of the codes. Their reduction to echelon form may take long,
  // so it is left to the caller, who then knows the request's time limit.
  std::vector<MatrixBuilder> matrices;
  // Entry i is set if matrices[i] is a parity-check matrix instead.
  std::vector<bool> holds_checks;
  // These are the JSON texts of any additive or stabilizer codes. Only the options tell how to read
  // them.
  std::vector<std::string> additive_records;
  std::vector<std::string> files;
  // These are the numbers of classes that the command `table` is to lay out. Each row has a length,
  // a dimension, values of the invariants in the option `by`, and a count.
  std::vector<CountRow> rows;
  // This is the JSON text of the gates and signs that the command `circuit` takes.
  std::string circuit;
};

// Parses the JSON text of a request, and throws InputError if it is malformed. The names of its
// command and options are not checked here.
Request parse_request(std::string_view source);

}  // namespace codeclass
