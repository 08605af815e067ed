// This file computes the standard checksum SHA-256 (FIPS 180-4), which a reader of a published
// result can recompute with a common program such as sha256sum.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace codeclass {

class Sha256 {
 public:
  Sha256();

  // Appends the bytes to the message.
  Sha256& add(std::string_view bytes);
  // Returns the checksum of the message so far, as 64 hexadecimal digits.
  std::string text() const;

 private:
  // Mixes the next 64 bytes of the message into state_.
  void compress(std::string_view block);

  std::array<std::uint32_t, 8> state_;
  std::uint64_t length_ = 0;
  // These last bytes of the message do not yet fill a block of 64.
  std::string pending_;
};

}  // namespace codeclass
