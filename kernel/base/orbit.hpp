// These functions find the orbits of a finite group that is given by generators. In all of them,
// act(x, g) returns the image of the point x under the generator g.
#pragma once

#include <set>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "base/stop.hpp"

namespace codeclass {

// Extends `points`, which holds one point x on entry, to the orbit of x. The search is breadth
// first, and applies the generators to each point in their order. The caller keeps the set of known
// points: it holds x on entry, and is_new(y) adds y to it and returns whether y was missing.
//
// The search ends early, and returns true, at the first image y for which is_sought(y) holds. It
// also ends early if the list has `max_size` points or more before the next point is taken up.
template <class Point, class Generators, class Act, class IsNew, class IsSought>
bool search_orbit(std::vector<Point>& points, const Generators& generators, Act act, IsNew is_new,
                  IsSought is_sought, std::size_t max_size = SIZE_MAX) {
  for (std::size_t next = 0; next < points.size() && points.size() < max_size; ++next) {
    check_stop();
    for (const auto& generator : generators) {
      Point image = act(points[next], generator);
      if (is_sought(image)) return true;
      if (is_new(image)) points.push_back(std::move(image));
    }
  }
  return false;
}

// Extends `points`, which holds one point x on entry, to the whole orbit of x under the group that
// the generators generate. act(y, g) returns the image of y under g. is_new(y) adds y to the
// caller's set of known points, which holds x on entry, and returns whether y was missing.
template <class Point, class Generators, class Act, class IsNew>
void orbit(std::vector<Point>& points, const Generators& generators, Act act, IsNew is_new) {
  search_orbit(points, generators, act, is_new, [](const Point& /*image*/) { return false; });
}

// Returns whether some element of the group that the generators generate maps x to y, where act(x,
// g) is the image of x under the generator g. Points must be ordered by `<`.
template <class Point, class Generators, class Act>
bool in_same_orbit(const Point& x, const Point& y, const Generators& generators, Act act) {
  if (x == y) return true;
  std::vector<Point> points = {x};
  std::set<Point> known = {x};
  return search_orbit(
      points, generators, act, [&](const Point& image) { return known.insert(image).second; },
      [&](const Point& image) { return image == y; });
}

// For a group that acts on the points 0, ..., size - 1, this returns the list whose entry x is the
// least point in the orbit of x.
template <class Generators, class Act>
std::vector<int> orbit_partition(int size, const Generators& generators, Act act) {
  DisjointSets sets(size);
  for (const auto& generator : generators) {
    check_stop();
    for (int x = 0; x < size; ++x) sets.unite(x, act(x, generator));
  }
  std::vector<int> least(size);
  for (int x = 0; x < size; ++x) least[x] = sets.find(x);
  return least;
}

// Given the list whose entry x is the least point in the orbit of x, as orbit_partition() makes it,
// this returns the list whose entry x is the size of the orbit of x if x is its least point, and 0
// otherwise.
inline std::vector<int> orbit_sizes(const std::vector<int>& partition) {
  std::vector<int> sizes(partition.size());
  for (const int least : partition) ++sizes[least];
  return sizes;
}

}  // namespace codeclass
