#include "base/digest.hpp"

#include "support/catch.hpp"

namespace codeclass {
namespace {

TEST_CASE("SHA-256 gives the checksums of the examples that come with the standard") {
  CHECK(Sha256().add("abc").text() ==
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  Sha256 million;
  for (int i = 0; i < 1000; ++i) million.add(std::string(1000, 'a'));
  CHECK(million.text() == "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0");
}

// The expected value is from Python's hashlib.
TEST_CASE("SHA-256 is right for every length of the last block, and for bytes above 127") {
  Sha256 message;
  Sha256 of_all_prefixes;
  for (int i = 0; i <= 200; ++i) {
    of_all_prefixes.add(message.text());
    message.add(std::string(1, static_cast<char>(37 * i + 200)));
  }
  CHECK(of_all_prefixes.text() ==
        "cf39cec4aea67dfad017bc8560e60e2b94f1c645fab0937c2dabac0585ddab6e");
}

}  // namespace
}  // namespace codeclass
