// These functions convert between a linear code and a node of a search tree, which is a vector of
// 32-bit integers. The code is serialised as in code/words/packed_code.hpp, and each integer holds
// four of the bytes.
#pragma once

#include <span>
#include <string>

#include "code/words/packed_code.hpp"
#include "search/tree.hpp"

namespace codeclass {

// Returns `node` with the serialised code appended to it.
inline Node node_of_code(const LinearCode& code, Node node = {}) {
  std::string bytes;
  pack_code(code, bytes);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (i % 4 == 0) node.push_back(0);
    node.back() |= std::uint32_t{static_cast<unsigned char>(bytes[i])} << i % 4 * 8;
  }
  return node;
}

inline LinearCode code_in_node(const Field& field, std::span<const std::uint32_t> words) {
  std::string bytes;
  for (std::size_t i = 0; i < 4 * words.size(); ++i)
    bytes += static_cast<char>(words[i / 4] >> i % 4 * 8);
  std::string_view packed = bytes;
  return unpack_code(field, packed).value();
}

}  // namespace codeclass
