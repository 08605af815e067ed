// A sink that keeps the codes of a job.
#pragma once

#include <vector>

#include "code/words/packed_code.hpp"
#include "run/job_description.hpp"

namespace codeclass {

struct KeptCodes final : CodeSink {
  explicit KeptCodes(const Problem& problem) : field(*problem.field) {}

  void encode(const LinearCode& code, std::string& bytes) const override { pack_code(code, bytes); }
  void write(std::string_view bytes) override {
    while (const std::optional<LinearCode> code = unpack_code(field, bytes)) codes.push_back(*code);
  }

  const Field& field;
  std::vector<LinearCode> codes;
};

}  // namespace codeclass
