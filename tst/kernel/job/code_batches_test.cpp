#include "job/code_batches.hpp"

#include "base/error.hpp"
#include "support/catch.hpp"

namespace codeclass {
namespace {

TEST_CASE("batches deliver what a plain loop gives, up to the first bad code", "[threads]") {
  const int threads = GENERATE(1, 4);
  // Code i has the length i. The values above 500 stand for no error.
  const int refused = GENERATE(1, 300, 501);
  const int unreadable = GENERATE(200, 502);
  int read = 0;
  std::vector<std::string> delivered;
  bool indices_agree = true;
  const CodeWork<LinearCode> work = {
      .next_code = [&]() -> std::optional<LinearCode> {
        if (++read == unreadable) throw InputError("unreadable");
        if (read > 500) return std::nullopt;
        return LinearCode(Field::of(2), Matrix(1, read));
      },
      .make_tester = [] { return EquivalenceTester(); },
      .compute =
          [&](const LinearCode& code, EquivalenceTester& /*tester*/) {
            if (code.length() == refused) throw InputError("refused");
            return std::to_string(code.length());
          },
      .deliver =
          [&](const Batch<LinearCode>& batch) {
            indices_agree &= batch.first_index == delivered.size() + 1;
            delivered.insert(delivered.end(), batch.results.begin(), batch.results.end());
          }};
  const int first_bad = std::min(refused, unreadable);
  if (first_bad > 500) {
    for_each_code(work, threads);
  } else {
    CHECK_THROWS_WITH(for_each_code(work, threads),
                      first_bad == refused ? text("code ", refused, ": refused") : "unreadable");
  }
  std::vector<std::string> expected;
  for (int i = 1; i < first_bad; ++i) expected.push_back(std::to_string(i));
  CHECK(delivered == expected);
  CHECK(indices_agree);
}

}  // namespace
}  // namespace codeclass
