#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <iomanip>
#include <string_view>

#include "base/big_int.hpp"
#include "base/text.hpp"

namespace codeclass {

// A Digest is the 64-bit FNV-1a hash of a stream of bytes. It detects accidental damage, but not
// forgery.
class Digest {
 public:
  Digest& add(std::string_view bytes) {
    for (const unsigned char byte : bytes) value_ = (value_ ^ byte) * 0x100000001b3;
    return *this;
  }

  std::string text() const {
    return codeclass::text(std::hex, std::setw(16), std::setfill('0'), value_);
  }

 private:
  std::uint64_t value_ = 0xcbf29ce484222325;
};

// A Sha256 is the standard checksum SHA-256 (FIPS 180-4) of a stream of bytes. A reader of a
// published result can recompute it with a common program such as sha256sum.
class Sha256 {
 public:
  Sha256& add(std::string_view bytes) {
    for (const unsigned char byte : bytes) {
      std::uint32_t& word = w_[length_ % 64 / 4];
      word = word << 8 | byte;
      if (++length_ % 64 == 0) compress();
    }
    return *this;
  }

  // Returns the checksum of the bytes so far, as 64 hexadecimal digits. The standard ends the
  // stream with a bit 1, then zeros, and then its length in bits, so that it fills whole blocks.
  std::string text() const {
    std::string end = '\x80' + std::string((119 - length_ % 64) % 64, '\0');
    for (int shift = 56; shift >= 0; shift -= 8) end += static_cast<char>(8 * length_ >> shift);
    Sha256 padded = *this;
    std::ostringstream digits;
    for (const std::uint32_t word : padded.add(end).state_)
      digits << std::hex << std::setw(8) << std::setfill('0') << word;
    return digits.str();
  }

 private:
  // Returns, for each of the first `Count` primes p, the first 32 bits of the fractional part of
  // p^(1/degree). The standard defines its constants in this way.
  template <std::size_t Count>
  static std::array<std::uint32_t, Count> fractions_of_roots(unsigned long degree) {
    std::array<std::uint32_t, Count> fractions;
    for (BigInt prime = 1, root; std::uint32_t & fraction : fractions) {
      mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
      mpz_root(root.get_mpz_t(), BigInt(prime << 32 * degree).get_mpz_t(), degree);
      fraction = static_cast<std::uint32_t>(root.get_ui());
    }
    return fractions;
  }

  // Mixes a full block of 64 bytes into state_. The names of the variables are those of Section
  // 6.2.2 of the standard.
  void compress() {
    using std::rotr;
    static const std::array<std::uint32_t, 64> k = fractions_of_roots<64>(3);
    for (int t = 16; t < 64; ++t) {
      w_[t] = w_[t - 16] + (rotr(w_[t - 15], 7) ^ rotr(w_[t - 15], 18) ^ w_[t - 15] >> 3) +
              w_[t - 7] + (rotr(w_[t - 2], 17) ^ rotr(w_[t - 2], 19) ^ w_[t - 2] >> 10);
    }
    std::array<std::uint32_t, 8> variables = state_;
    for (int t = 0; t < 64; ++t) {
      const auto [a, b, c, d, e, f, g, h] = variables;
      const auto t1 =
          h + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25)) + ((e & f) ^ (~e & g)) + k[t] + w_[t];
      const auto t2 = (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      variables = {t1 + t2, a, b, c, d + t1, e, f, g};
    }
    for (int i = 0; i < 8; ++i) state_[i] += variables[i];
  }

  std::array<std::uint32_t, 8> state_ = fractions_of_roots<8>(2);
  // The first 16 of these words hold the block that is being read, and compress() derives the rest.
  std::array<std::uint32_t, 64> w_ = {};
  std::uint64_t length_ = 0;
};

}  // namespace codeclass
