#include "code/distance/cycle_search.hpp"

#include <algorithm>

namespace codeclass {
namespace {

// Passing an edge in a breadth-first search takes this much work, as measured on toric codes.
constexpr double work_per_edge = 12;

// Returns a matrix whose columns, together with the parity checks of the code, span those of the
// subcode.
Matrix subcode_labels(const LinearCode& code, const LinearCode& subcode) {
  // A word of the code is determined by its entries in the pivot columns, so the subcode is defined
  // by checks on those.
  const std::vector<int> pivots = pivot_columns(code.generator());
  Matrix coordinates(subcode.dimension(), code.dimension());
  for (int i = 0; i < coordinates.rows(); ++i) {
    for (int j = 0; j < pivots.size(); ++j) coordinates(i, j) = subcode.generator()(i, pivots[j]);
  }
  const Matrix checks = null_space(code.field(), coordinates);
  Matrix labels(code.length(), checks.rows());
  for (int i = 0; i < checks.rows(); ++i) {
    for (int j = 0; j < pivots.size(); ++j) labels(pivots[j], i) = checks(i, j);
  }
  return labels;
}

}  // namespace

bool CycleSearch::applies(const WordProblem& problem, const SparseRows& checks) {
  if (problem.code.field().order() != 2 || problem.block_size != 1) return false;
  std::vector<int> ones(problem.code.length());
  for (const auto& row : checks) {
    for (const auto& [column, value] : row) ++ones[column];
  }
  return std::ranges::max(ones) <= 2;
}

CycleSearch::CycleSearch(const WordProblem& problem, const SparseRows& checks)
    : edges_(checks.size() + 1) {
  const int extra = static_cast<int>(checks.size());
  ends_.assign(problem.code.length(), {extra, extra});
  for (int check = 0; check < checks.size(); ++check) {
    for (const auto& [edge, value] : checks[check])
      ends_[edge][ends_[edge][0] == extra ? 0 : 1] = check;
  }
  for (int edge = 0; edge < ends_.size(); ++edge) {
    for (const int vertex : ends_[edge]) edges_[vertex].push_back(edge);
  }
  if (problem.subcode != nullptr) labels_ = subcode_labels(problem.code, *problem.subcode);
}

double CycleSearch::work(int /*weight*/) { return work_per_edge * edges_.size() * ends_.size(); }

void CycleSearch::search_from(int root, WordTask& output) const {
  constexpr int unseen = -1;
  // For each vertex, these are its distance from the root, the last edge of its path in the tree,
  // and the sum of the labels on that path.
  std::vector<int> depths(edges_.size(), unseen);
  std::vector<int> last_edges(edges_.size(), unseen);
  Matrix sums(static_cast<int>(edges_.size()), labels_ ? labels_->columns() : 0);
  const auto other_end = [&](int edge, int vertex) {
    return ends_[edge][0] + ends_[edge][1] - vertex;
  };

  const auto offer_cycle = [&](int edge) {
    std::vector<Element> word(ends_.size());
    word[edge] = 1;
    for (int vertex : ends_[edge]) {
      for (; vertex != root; vertex = other_end(last_edges[vertex], vertex))
        word[last_edges[vertex]] ^= 1;
    }
    output.offer(word, static_cast<int>(std::ranges::count(word, 1)));
  };

  std::vector<int> queue = {root};
  depths[root] = 0;
  for (std::size_t i = 0; i < queue.size() && 2 * depths[queue[i]] < output.bound(); ++i) {
    const int vertex = queue[i];
    for (const int edge : edges_[vertex]) {
      const int next = other_end(edge, vertex);
      if (depths[next] == unseen) {
        depths[next] = depths[vertex] + 1;
        last_edges[next] = edge;
        for (int j = 0; j < sums.columns(); ++j)
          sums(next, j) = sums(vertex, j) ^ (*labels_)(edge, j);
        queue.push_back(next);
      } else if (edge != last_edges[vertex] && depths[vertex] + depths[next] < output.bound()) {
        bool is_outside = !labels_;
        for (int j = 0; j < sums.columns(); ++j)
          is_outside |= (sums(vertex, j) ^ sums(next, j)) != (*labels_)(edge, j);
        if (is_outside) offer_cycle(edge);
      }
    }
  }
}

// One thread suffices, since reading the code has taken longer than this search does.
void CycleSearch::list(int weight, const LowWeightVisitor& visit, WordEffort& effort) {
  int next_root = 0;
  run_word_tasks(/*threads=*/1, weight, visit, [&](WordTask& output) {
    const auto take = [&] {
      check_stop();
      effort.charge(work_per_edge * ends_.size());
      return next_root < edges_.size();
    };
    while (output.next(take)) search_from(next_root++, output);
  });
}

}  // namespace codeclass
