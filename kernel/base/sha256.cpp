#include "base/sha256.hpp"

#include <bit>

#include "base/big_int.hpp"
#include "base/hex.hpp"

namespace codeclass {
namespace {

// Returns, for each of the first `Count` primes p, the first 32 bits of the fractional part of
// p^(1/degree). The standard for SHA-256 defines its constants in this way.
template <std::size_t Count>
std::array<std::uint32_t, Count> fractions_of_roots(unsigned long degree) {
  std::array<std::uint32_t, Count> fractions;
  BigInt prime = 1;
  for (std::uint32_t& fraction : fractions) {
    mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
    BigInt root = prime << 32 * degree;
    mpz_root(root.get_mpz_t(), root.get_mpz_t(), degree);
    fraction = static_cast<std::uint32_t>(root.get_ui());
  }
  return fractions;
}

// Returns the last `count` bytes of the number, with the most significant one first.
std::string big_endian_bytes(std::uint64_t number, int count) {
  std::string bytes;
  while (count-- > 0) bytes += static_cast<char>(number >> 8 * count);
  return bytes;
}

}  // namespace

Sha256::Sha256() : state_(fractions_of_roots<8>(2)) {}

Sha256& Sha256::add(std::string_view bytes) {
  length_ += bytes.size();
  std::string_view rest = pending_ += bytes;
  for (; rest.size() >= 64; rest.remove_prefix(64)) compress(rest.substr(0, 64));
  pending_.erase(0, pending_.size() - rest.size());
  return *this;
}

// The standard ends the message with a bit 1, then zeros, and then its length in bits, so that it
// fills whole blocks of 64 bytes.
std::string Sha256::text() const {
  Sha256 padded = *this;
  padded.add('\x80' + std::string((119 - length_ % 64) % 64, '\0'));
  std::string digits;
  for (const std::uint32_t word : padded.add(big_endian_bytes(8 * length_, 8)).state_)
    digits += to_hex(big_endian_bytes(word, 4));
  return digits;
}

// The names of the variables are those of Section 6.2.2 of the standard FIPS 180-4.
void Sha256::compress(std::string_view block) {
  using std::rotr;
  static const std::array<std::uint32_t, 64> k = fractions_of_roots<64>(3);
  std::array<std::uint32_t, 64> w = {};
  for (int i = 0; i < 64; ++i) w[i / 4] = w[i / 4] << 8 | static_cast<unsigned char>(block[i]);
  for (int t = 16; t < 64; ++t) {
    w[t] = w[t - 16] + (rotr(w[t - 15], 7) ^ rotr(w[t - 15], 18) ^ w[t - 15] >> 3) + w[t - 7] +
           (rotr(w[t - 2], 17) ^ rotr(w[t - 2], 19) ^ w[t - 2] >> 10);
  }
  std::array<std::uint32_t, 8> variables = state_;
  for (int t = 0; t < 64; ++t) {
    const auto [a, b, c, d, e, f, g, h] = variables;
    const std::uint32_t t1 =
        h + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25)) + ((e & f) ^ (~e & g)) + k[t] + w[t];
    const std::uint32_t t2 =
        (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    variables = {t1 + t2, a, b, c, d + t1, e, f, g};
  }
  for (int i = 0; i < 8; ++i) state_[i] += variables[i];
}

}  // namespace codeclass
