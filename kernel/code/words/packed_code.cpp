#include "code/words/packed_code.hpp"

#include <bit>

#include "base/check.hpp"

namespace codeclass {
namespace {

constexpr std::size_t packed_header_size = 4;

int entry_bits(const Field& field) { return std::bit_width(field.order() - 1U); }

}  // namespace

void pack_code(const LinearCode& code, std::string& bytes) {
  ensure(code.length() < 1 << 16, "the length of a packed code fits in two bytes");
  for (const int size : {code.length(), code.dimension()}) {
    bytes += static_cast<char>(size);
    bytes += static_cast<char>(size >> 8);
  }
  const int bits = entry_bits(code.field());
  unsigned buffer = 0;
  int buffered = 0;
  for (const Element entry : code.generator().entries()) {
    buffer |= entry << buffered;
    buffered += bits;
    if (buffered < 8) continue;
    bytes += static_cast<char>(buffer);
    buffer >>= 8;
    buffered -= 8;
  }
  if (buffered > 0) bytes += static_cast<char>(buffer);
}

std::optional<LinearCode> unpack_code(const Field& field, std::string_view& bytes) {
  if (bytes.size() < packed_header_size) return std::nullopt;
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
  const int length = byte(0) | byte(1) << 8;
  const int dimension = byte(2) | byte(3) << 8;
  const int bits = entry_bits(field);
  const std::size_t entries = static_cast<std::size_t>(length) * dimension;
  const std::size_t size = packed_header_size + (entries * bits + 7) / 8;
  if (bytes.size() < size) return std::nullopt;

  Matrix generator(dimension, length);
  std::size_t first_bit = 8 * packed_header_size;
  for (int i = 0; i < dimension; ++i) {
    for (Element& entry : generator.row(i)) {
      // A packed entry of the matrix has at most 8 bits, so it lies within two bytes: the one that
      // holds its first bit, and the one that holds its last.
      const unsigned window = byte(first_bit / 8) | byte((first_bit + bits - 1) / 8) << 8;
      entry = (window >> first_bit % 8) & ((1U << bits) - 1);
      first_bit += bits;
    }
  }
  bytes.remove_prefix(size);
  return LinearCode(field, std::move(generator));
}

}  // namespace codeclass
