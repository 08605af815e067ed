// A node is the dimension, and then for each point its multiplicity and its entries as the digits
// of one number in base q.
#pragma once

#include "lengthen/parent.hpp"
#include "search/tree.hpp"

namespace codeclass {

Node encode_node(const Field& field, const PointMultiset& code);
void decode_node(const Field& field, const Node& node, PointMultiset& code);

}  // namespace codeclass
