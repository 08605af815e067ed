#include "lengthen/row_node.hpp"

namespace codeclass {

Node encode_node(const Field& field, const PointMultiset& code) {
  Node node(1 + 2 * code.multiplicities.size());
  node[0] = code.points.rows();
  for (int j = 0; j < code.points.columns(); ++j) {
    std::uint32_t digits = 0;
    for (int i = code.points.rows() - 1; i >= 0; --i) {
      digits = digits * field.order() + code.points(i, j);
    }
    node[1 + 2 * j] = code.multiplicities[j];
    node[2 + 2 * j] = digits;
  }
  return node;
}

void decode_node(const Field& field, const Node& node, PointMultiset& code) {
  const std::uint32_t q = field.order();
  code.multiplicities.resize(node.size() / 2);
  code.points.reset(static_cast<int>(node[0]), static_cast<int>(node.size() / 2));
  for (int i = 0, place = 1; i < code.points.rows(); ++i, place *= static_cast<int>(q)) {
    for (int j = 0; j < code.points.columns(); ++j) code.points(i, j) = node[2 + 2 * j] / place % q;
  }
  for (int j = 0; j < code.points.columns(); ++j) {
    code.multiplicities[j] = static_cast<int>(node[1 + 2 * j]);
  }
}

}  // namespace codeclass
