// A node of the search with a prescribed group is stored as a list of integers, in this order: the
// index of the group; the members factor, gain and last_gain of its SeriesPosition; 0, or 1
// followed by its LiftRange; the length and the entries of SeriesPosition::taken; and then the
// code.
#include "search/prescribed/prescribed_node.hpp"

#include "search/code_node.hpp"

namespace codeclass {

Node PrescribedNode::stored() const {
  Node node;
  for (const int number : {group, position.factor, position.gain, position.last_gain})
    node.push_back(number);
  node.push_back(part.has_value());
  if (part) {
    for (const std::uint64_t number : {part->first, part->first >> 32}) node.push_back(number);
    node.push_back(part->digits);
  }
  node.push_back(position.taken.size());
  node.insert(node.end(), position.taken.begin(), position.taken.end());
  return node_of_code(code, std::move(node));
}

PrescribedNode PrescribedNode::read(const Field& field, const Node& stored) {
  std::size_t place = 0;
  const auto next = [&] { return static_cast<int>(stored.at(place++)); };
  const auto next_long = [&] {
    place += 2;
    return stored.at(place - 2) | std::uint64_t{stored.at(place - 1)} << 32;
  };
  const int group = next();
  SeriesPosition position = {next(), next(), next(), {}};
  std::optional<LiftRange> part;
  if (next() != 0) part = {next_long(), next()};
  position.taken.resize(next());
  for (int& count : position.taken) count = next();
  return {group, position, code_in_node(field, std::span(stored).subspan(place)), part};
}

}  // namespace codeclass
