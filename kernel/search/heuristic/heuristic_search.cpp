#include "search/heuristic/heuristic_search.hpp"

#include <algorithm>

#include "code/constructions.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/constraint.hpp"
#include "problem/prescribed_group.hpp"
#include "search/heuristic/random_descent.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// These three values limit the random search for a code. The first bounds the shortenings and
// puncturings that may lead from a code found to the wanted one. The second bounds the coordinates
// that a random cyclic group may fix, and the third the random words tried in one attempt to build
// a code. They are not critical: on the parameters of the benchmark `bench/guava-bounds lower`,
// halving or doubling them made little difference.
constexpr int max_derivation_steps = 5;
constexpr int max_further_coordinates = 4;
constexpr int lifts_per_descent = 128;
// These bound the length of a code, and of a cycle of its prescribed automorphism, in the random
// search for codes with a cyclic group. Beyond them, setting up one attempt would take a good
// fraction of a second.
constexpr int max_descent_length = 512;
constexpr int max_cycle_length = 127;

// This estimated running time, in nanoseconds, is counted for each failed attempt to find a code,
// in addition to the time that the steps of the attempt count themselves.
constexpr Work attempt_work = 2000;

constexpr int construction_count = 3;
constexpr std::size_t max_kept_groups = 4096;

}  // namespace

HeuristicSearch::HeuristicSearch(const Problem& problem, Cell cell)
    : problem_(with_cells(problem, {cell})),
      field_(*problem.field),
      cell_(cell),
      limits_(restated_limits(problem)) {}

// The attempts to find a wanted code are numbered. This returns a directly constructed code for the
// attempt with this index: repeated unit vectors for 0, the greedy code for 2, and otherwise a
// random code in systematic form.
std::optional<LinearCode> HeuristicSearch::construct(std::uint64_t index, WorkMeter& meter) {
  const auto [n, k] = cell_;
  meter.charge(Work{10} * n * k);
  if (index == 0) return repeated_identity(field_, n, k);
  if (index == 2) return greedy_code(field_, n, k, limits_.distance);
  Matrix rows(k, n);
  for (int i = 0; i < k; ++i) {
    rows(i, i) = 1;
    for (Element& entry : rows.row(i).subspan(k)) entry = random_.below(field_.order());
  }
  return LinearCode(field_, rows);
}

// Fills sources_ with the parameters of the codes to look for: the wanted ones and, if only the
// distance is constrained, others from which a wanted code can be derived. Shortening an
// [n + s + p, k + s, d + p] code s times, and puncturing it p times, gives an [n, k, d] code. The
// case p = -1 is for binary codes with even d: a parity bit turns a code of distance d - 1 into one
// of distance d.
void HeuristicSearch::add_sources() {
  const auto [n, k] = cell_;
  sources_.push_back({cell_, {field_, limits_, n}});
  const Constraints distance_alone = {limits_.distance, std::min(limits_.dual_distance, 2)};
  if (limits_ != distance_alone || !problem_.other_constraints.empty()) return;
  const int q = field_.order();
  const auto add = [&](Cell cell, int d, int divisor) {
    if (cell.k > cell.n || violated_distance_bound(q, cell.n, cell.k, d)) return;
    sources_.push_back({cell, {field_, {d, 1, divisor}, cell.n}});
  };
  const int d = limits_.distance;
  for (int steps = 0; steps <= max_derivation_steps; ++steps) {
    for (int p = -1; p <= std::min(steps, 3); ++p) {
      const int s = steps - std::max(p, 0);
      const Cell cell = {n + s + p, k + s};
      if (p < 0 && (q != 2 || d % 2 == 1)) continue;
      if (steps > 0 || p < 0) add(cell, d + p, 1);
      // Codes with the same length, dimension and distance are also sought with all weights
      // divisible by 4 for q = 2, or by the characteristic for q = 3 or 4. Good codes are often
      // divisible, and a random search meets them far sooner among the divisible codes.
      const int divisor = q == 2 ? 4 : field_.characteristic();
      if (q <= 4 && (d + p) % divisor == 0 && 2 * cell.k <= cell.n) add(cell, d + p, divisor);
    }
    // A wanted code can also be a subcode of a larger code, or a shorter code with repeated
    // columns.
    if (steps == 1 || steps == 2) {
      add({n, k + steps}, d, 1);
      add({n - steps, k}, d, 1);
    }
  }
}

// Returns a random cyclic group of isometries of this length, described by the cycles and the
// scalar of a generator. Most coordinates lie in cycles of one length, and the others in cycles
// whose lengths divide that one.
HeuristicSearch::CyclicGroup HeuristicSearch::random_group(int length) {
  const int prime = prescribed_order(problem_);
  while (true) {
    const int order =
        prime > 0
            ? std::min(prime, length)
            : random_.between(1, std::min(length, field_.order() <= 4 ? max_cycle_length
                                                                      : max_cycle_length / 2));
    int rest = length % order;
    if (order > 1 && rest + order < length && random_.below(4) == 0) rest += order;
    CyclicGroup group = {std::vector((length - rest) / order, order)};
    for (int size = order - 1; size > 0; --size) {
      if (order % size != 0) continue;
      for (; rest >= size && (size == 1 || random_.below(4) != 0); rest -= size)
        group.cycles.push_back(size);
    }
    if (prime == 0 && std::ranges::count(group.cycles, 1) > max_further_coordinates && order > 1)
      continue;
    if (random_.below(2) == 0) {
      group.scalar =
          field_.exp(random_.below(problem_.group.scalars) * problem_.group.scalar_step(field_));
    }
    return group;
  }
}

const AmbientModule& HeuristicSearch::module_for(const CyclicGroup& group, WorkMeter& meter) {
  if (const auto known = modules_.find(group); known != modules_.end()) return known->second;
  if (modules_.size() >= max_kept_groups) modules_.clear();
  if (has_prescribed_group(problem_)) {
    return modules_
        .try_emplace(group, field_, problem_.group, prescribed_generators(problem_, cell_.n))
        .first->second;
  }
  const int order = group.cycles[0];
  meter.charge(price::composition_series(order));
  Isometry generator;
  for (const int size : group.cycles) {
    const int start = static_cast<int>(generator.permutation.size());
    for (int i = 1; i <= size; ++i) generator.permutation.push_back(start + i % size);
    generator.scalars.resize(start + size, 1);
    // Let g be the isometry being built, whose longest cycles have length `order`. Then g^order is
    // to multiply the coordinates of those cycles by group.scalar. If possible, the scalar a of
    // this cycle is chosen so that the same holds here, which means
    // a^(order / size) = group.scalar.
    for (int i = 0; i < problem_.group.scalars; ++i) {
      const int logarithm = i * problem_.group.scalar_step(field_);
      if (field_.exp(logarithm * (order / size)) != group.scalar) continue;
      generator.scalars[start] = field_.exp(logarithm);
      break;
    }
  }
  return modules_.try_emplace(group, field_, problem_.group, std::vector{generator}).first->second;
}

std::optional<LinearCode> HeuristicSearch::guess(WorkMeter& meter) {
  const std::uint64_t index = attempts_++;
  if (cell_.k == 0) return LinearCode(field_, Matrix(0, cell_.n));
  if (index < construction_count || cell_.n > max_descent_length) return construct(index, meter);
  if (sources_.empty()) add_sources();

  const std::size_t count = sources_.size();
  Source& source = sources_[std::min(random_.below(count), random_.below(count))];
  const CyclicGroup group =
      has_prescribed_group(problem_) ? CyclicGroup() : random_group(source.cell.n);
  std::optional<LinearCode> code = random_descent(module_for(group, meter), source.cell.k,
                                                  source.test, lifts_per_descent, random_, meter);
  if (!code || &source == &sources_[0]) return code;
  return derived_code(*code, cell_.n, cell_.k);
}

std::optional<LinearCode> HeuristicSearch::attempt(WorkMeter& meter) {
  std::optional<LinearCode> code = guess(meter);
  if (code && !violation(problem_, *code, &meter)) return representative_of(problem_, *code);
  meter.add(attempt_work);
  meter.flush();
  return std::nullopt;
}

}  // namespace codeclass
