#include "search/rows/propagation/triple_limit.hpp"

#include "base/bits.hpp"
#include "search/prices.hpp"

namespace codeclass {

// Prepares for counting the collinear triples through each point of a child of this parent, that
// is, of a projective code with one more row and column. In the child, the m columns of a point of
// the parent lie on one line with the new column. That puts the new column, and each of those m,
// into m (m - 1) / 2 triples. The total for the new column, limit_, is the most that any point may
// have.
bool TripleLimit::assign(const Parent& parent, WorkMeter& meter) {
  const auto triples_at = [](int m) { return m * (m - 1) / 2; };
  const int q = parent.field().order();
  variables_ = parent.point_count() * q;
  if (variables_ > released::max_triple_variables || parent.has_proportional_points()) return false;
  limit_ = 0;
  for (const int m : parent.code().multiplicities) limit_ += triples_at(m);
  if (limit_ > released::max_triples) return false;

  states_.assign(parent.length() + 1, {});
  for (int variable = 0; variable < variables_; ++variable) {
    for (int room = limit_ - triples_at(parent.multiplicity(variable / q)); room >= 0; --room)
      states_[0].with_room[room][variable] = true;
  }
  find_lines(parent);
  meter.charge(price::line_tables(variables_, lines_.size()));
  return true;
}

// Tabulates the lines on which a child (the parent code with one more row and column) can have
// three points that come from distinct points of the parent. They project to the lines with three
// or more points of the parent. Each of those is found from its first two points P and Q, by
// looking up P + c Q for each scalar c.
void TripleLimit::find_lines(const Parent& parent) {
  const Field& field = parent.field();
  const int q = field.order();
  const auto vector_of = [&](int first, Element a, int next, Element b) {
    int vector = 0;
    for (int i = 0; i < parent.dimension(); ++i) {
      const std::span<const Element> row = parent.code().points.row(i);
      vector = vector * q + field.add(field.multiply(a, row[first]), field.multiply(b, row[next]));
    }
    return vector;
  };
  multiples_.assign(parent.word_count(), -1);
  for (int point = 0; point < parent.point_count(); ++point) {
    for (int c = 1; c < q; ++c)
      multiples_[vector_of(point, c, point, 0)] = static_cast<std::int16_t>(point * q + c);
  }

  lines_.assign(1, Set());
  line_numbers_.assign(std::size_t(variables_) * variables_, 0);
  std::vector<PointOnLine> points;
  for (int first = 0; first < parent.point_count(); ++first) {
    for (int next = first + 1; next < parent.point_count(); ++next) {
      if (line_numbers_[first * q * variables_ + next * q] != 0) continue;
      points = {{first, 1, 0}, {next, 0, 1}};
      for (int c = 1; c < q; ++c) {
        const int multiple = multiples_[vector_of(first, 1, next, c)];
        if (multiple < 0) continue;
        const Element inverse = field.invert(multiple % q);
        points.push_back({multiple / q, inverse, field.multiply(inverse, c)});
      }
      if (points.size() > 2) add_lines_above(field, points);
    }
  }
}

// The child is the parent code with one more row. This records the q^2 lines of the child's space
// that project onto the parent's line with these `points`. If P and Q are its first two points,
// there is one through (P | a) and (Q | b) for each pair of field elements a and b.
void TripleLimit::add_lines_above(const Field& field, std::span<const PointOnLine> points) {
  const int q = field.order();
  std::array<int, released::max_triple_variables> members;
  for (int at_first = 0; at_first < q; ++at_first) {
    for (int at_next = 0; at_next < q; ++at_next) {
      const auto number = static_cast<std::uint16_t>(lines_.size());
      Set& line = lines_.emplace_back();
      for (int size = 0; const auto [point, a, b] : points) {
        const int variable =
            point * q + field.add(field.multiply(a, at_first), field.multiply(b, at_next));
        line[variable] = true;
        for (const int other : std::span(members).first(size)) {
          line_numbers_[variable * variables_ + other] = number;
          line_numbers_[other * variables_ + variable] = number;
        }
        members[size++] = variable;
      }
    }
  }
}

bool TripleLimit::choose(std::span<const int> earlier, int variable, std::uint64_t* open) {
  const State& before = states_[earlier.size()];
  State& after = states_[earlier.size() + 1];
  Set itself;
  itself[variable] = true;
  after.chosen = before.chosen | itself;

  // Each variable stands for a possible point of the code with the new row. `once` becomes the
  // union of the lines that join the newly chosen point to an earlier one, and `twice` the union of
  // those among them that contain at least two earlier ones.
  Set once;
  Set twice;
  for (const int other : earlier) {
    const Set& line = line_through(variable, other);
    twice |= once & line;
    once |= line;
  }
  // The "room" of a point is the number of further collinear triples that it may lie in. A point
  // loses one unit of room for each new pair of other chosen points that is collinear with it. On a
  // line with three earlier points this counts too few triples, which only leaves more codes for
  // the parent test to reject.
  const Set loses_one = ((once & ~before.chosen) | twice) & ~itself;
  const Set loses_two = twice & ~after.chosen;
  for (int room = 0; room <= limit_; ++room) {
    after.with_room[room] = (before.with_room[room] & ~loses_one) |
                            (before.with_room[room + 1] & ~loses_two) | before.with_room[room + 2];
  }
  if ((after.chosen & ~after.with_room[0]).any()) return false;

  Set closed = ~after.with_room[0];
  if (!after.with_room[1][variable]) closed |= once;
  // Find the earlier chosen points that may lie in no further collinear triple, as an array of
  // machine words so that their bits can be listed. The cast works because the standard libraries
  // store a bitset as machine words, with the lowest bits first.
  using Words = std::array<std::uint64_t, released::max_triple_variables / 64>;
  const auto without_room = std::bit_cast<Words>(before.chosen & ~after.with_room[1]);
  for (int i = 0; i < without_room.size(); ++i) {
    for (const int place : Bits(without_room[i])) {
      const int full = 64 * i + place;
      closed |= line_through(variable, full);
      // The chosen point `full` may lie in no further collinear triple. If that was so even before
      // this step, the points on its lines to the earlier chosen points have been ruled out
      // already.
      if (!before.with_room[1][full]) continue;
      for (const int other : earlier) closed |= line_through(full, other);
    }
  }
  for (const std::uint64_t word : std::bit_cast<Words>(closed)) *open++ &= ~word;
  return true;
}

}  // namespace codeclass
