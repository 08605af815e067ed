#include "code/distance/cluster_search.hpp"

#include <algorithm>
#include <climits>
#include <numeric>

#include "base/hash.hpp"
#include "base/integers.hpp"

namespace codeclass {
namespace {

// Trying a move takes this much work for each check that it changes. It was measured on regular
// LDPC codes with 3 checks on each column.
constexpr double work_per_changed_check = 9;
// The work of a search is estimated from this many random branches.
constexpr int sampled_branches = 400;

// Clusters are not used for words that fill more than one in this many blocks. Most random branches
// then end early for lack of moves, so the estimate is far too low, and information sets are
// cheaper anyway.
constexpr int min_blocks_per_weight = 6;

}  // namespace

ClusterMoves::ClusterMoves(const WordProblem& problem, const SparseRows& checks)
    : field(problem.code.field()),
      block_size(problem.block_size),
      blocks(problem.blocks()),
      symbols(static_cast<int>(saturated_power(field.order(), block_size)) - 1),
      syndromes(blocks * symbols),
      moves_of_check(checks.size()) {
  const int q = field.order();
  for (int check = 0; check < checks.size(); ++check) {
    check_stop();
    const auto& row = checks[check];
    for (auto first = row.begin(), end = first; first != row.end(); first = end) {
      const int block = first->first / block_size;
      end = std::find_if(first, row.end(),
                         [&](auto entry) { return entry.first / block_size > block; });
      for (int symbol = 1; symbol <= symbols; ++symbol) {
        Element sum = 0;
        for (const auto& [column, value] : std::span(first, end)) {
          const int entry = symbol / static_cast<int>(saturated_power(q, column % block_size)) % q;
          sum = field.add(sum, field.multiply(value, entry));
        }
        if (sum == 0) continue;
        const int move = block * symbols + symbol - 1;
        syndromes[move].emplace_back(check, sum);
        moves_of_check[check].push_back(move);
        max_degree = std::max(max_degree, static_cast<int>(syndromes[move].size()));
      }
    }
  }
}

// A Cluster is a node of the search tree: the moves that have been made, and those that are
// excluded. It stands for the words that have all of the former and none of the latter. Its
// children each make one move of a list, and exclude the moves before it. So no word is reached
// twice.
class ClusterSearch::Cluster {
 public:
  explicit Cluster(const ClusterSearch& search)
      : search_(search),
        moves_(search.moves_),
        syndrome_(moves_.moves_of_check.size()),
        is_excluded_(moves_.syndromes.size()) {
    for (const std::vector<int>& moves : moves_.moves_of_check)
      open_moves_.push_back(static_cast<int>(moves.size()));
    if (search.purpose_ == WordPurpose::least_weight) return;
    all_moves_.resize(moves_.syndromes.size());
    std::iota(all_moves_.begin(), all_moves_.end(), 0);
  }

  // Calls visit(m) for each first move m, which lies in the least block of an orbit. During the
  // call, all moves in earlier orbits are excluded. An automorphism maps any word to one that is
  // not zero in the least block of the first orbit that it meets, and a scalar makes the last
  // non-zero entry of that block 1.
  template <class Visit>
  void for_each_root(const Visit& visit) {
    const int q = moves_.field.order();
    for (const std::vector<int>& orbit : search_.orbit_blocks_) {
      for (int power = 1; power <= moves_.symbols; power *= q) {
        for (int symbol = power; symbol < 2 * power; ++symbol)
          visit(orbit[0] * moves_.symbols + symbol - 1);
      }
      for (const int block : orbit) exclude_block(block);
    }
    restore(0);
  }

  // Calls visit(m) for the move m of each child that may lead to a word of weight at most `bound`,
  // until a call returns false. Returns how many moves it has tried.
  template <class Visit>
  int for_each_child(int bound, const Visit& visit) {
    if (size() >= bound) return 0;
    const int most_violated = (bound - size() - 1) * moves_.max_degree;
    const std::size_t excluded = excluded_.size();
    int tried = 0;
    for (const int move : branching_moves()) {
      if (is_excluded_[move]) continue;
      ++tried;
      if (violated_after(move) <= most_violated && !visit(move)) break;
      // In the last step no child has children, so nothing needs to be excluded.
      if (most_violated > 0) exclude(move);
    }
    restore(excluded);
    return tried;
  }

  // Makes the move, calls visit(), and takes the move back.
  template <class Visit>
  void with_move(int move, const Visit& visit) {
    const std::size_t excluded = excluded_.size();
    const int violated = std::exchange(violated_, violated_after(move));
    exclude_block(move / moves_.symbols);
    made_.push_back(move);
    for (const auto& [check, value] : moves_.syndromes[move])
      syndrome_[check] = moves_.field.add(syndrome_[check], value);
    visit();
    for (const auto& [check, value] : moves_.syndromes[move])
      syndrome_[check] = moves_.field.subtract(syndrome_[check], value);
    made_.pop_back();
    violated_ = violated;
    restore(excluded);
  }

  int size() const { return static_cast<int>(made_.size()); }
  bool is_word() const { return violated_ == 0; }

  std::vector<Element> word() const {
    std::vector<Element> word(moves_.blocks * moves_.block_size);
    for (const int move : made_) {
      int column = move / moves_.symbols * moves_.block_size;
      for (int rest = 1 + move % moves_.symbols; rest > 0; rest /= moves_.field.order())
        word[column++] = rest % moves_.field.order();
    }
    return word;
  }

 private:
  // Returns moves of which every word of the node, other than the cluster itself, has one. They are
  // those of the violated check with the fewest moves that are not excluded.
  //
  // If no check is violated, the cluster is a word u, and any other word of the node is u + v for a
  // word v on other blocks. If u + v is outside a subcode, then so is u or v, and both are lighter.
  // So these words are skipped in a search for the least weight, and all_moves_ is then empty.
  std::span<const int> branching_moves() const {
    if (is_word()) return all_moves_;
    int best = 0;
    int fewest = INT_MAX;
    for (const int move : made_) {
      for (const auto& [check, value] : moves_.syndromes[move]) {
        const int open = syndrome_[check] == 0 ? INT_MAX : open_moves_[check];
        best = open < fewest ? check : best;
        fewest = std::min(fewest, open);
      }
    }
    return moves_.moves_of_check[best];
  }

  int violated_after(int move) const {
    int violated = violated_;
    for (const auto& [check, value] : moves_.syndromes[move])
      violated += (syndrome_[check] == 0) - (moves_.field.add(syndrome_[check], value) == 0);
    return violated;
  }

  void exclude(int move) {
    is_excluded_[move] = true;
    excluded_.push_back(move);
    for (const auto& [check, value] : moves_.syndromes[move]) --open_moves_[check];
  }
  void exclude_block(int block) {
    for (int move = block * moves_.symbols; move < (block + 1) * moves_.symbols; ++move) {
      if (!is_excluded_[move]) exclude(move);
    }
  }
  // Takes back all exclusions but the first `count`.
  void restore(std::size_t count) {
    for (; excluded_.size() > count; excluded_.pop_back()) {
      is_excluded_[excluded_.back()] = false;
      for (const auto& [check, value] : moves_.syndromes[excluded_.back()]) ++open_moves_[check];
    }
  }

  const ClusterSearch& search_;
  const ClusterMoves& moves_;
  std::vector<int> all_moves_;

  std::vector<int> made_;
  // This is the syndrome of the sum of the moves that have been made, and it has `violated_`
  // non-zero entries.
  std::vector<Element> syndrome_;
  int violated_ = 0;

  std::vector<int> excluded_;
  std::vector<char> is_excluded_;
  // Entry c is the number of moves of check c that are not excluded.
  std::vector<int> open_moves_;
};

ClusterSearch::ClusterSearch(const WordProblem& problem, const SparseRows& checks,
                             WordPurpose purpose, const std::vector<int>& orbits)
    : moves_(problem, checks), purpose_(purpose), orbit_blocks_(orbits.size()) {
  for (int block = 0; block < orbits.size(); ++block) orbit_blocks_[orbits[block]].push_back(block);
  std::erase_if(orbit_blocks_, [](const std::vector<int>& orbit) { return orbit.empty(); });
}

// This is Knuth's estimate [Knuth75]: a node on a random branch stands for as many nodes as the
// product of the numbers of children above it.
// The sampling is broken off once the estimate has reached `enough`.
double ClusterSearch::estimate(int weight, double enough) {
  if (weight * min_blocks_per_weight > moves_.blocks) return HUGE_VAL;
  if (weight >= estimates_.size()) estimates_.resize(weight + 1);
  Estimate& known = estimates_[weight];
  if (known.is_complete || known.work >= enough) return known.work;

  Cluster cluster(*this);
  Random random(weight);
  double tried = moves_.syndromes.size();
  const auto work = [&] { return work_per_changed_check * moves_.max_degree * tried; };
  const auto descend = [&](const auto& self, double nodes) -> void {
    int children = 0;
    tried += nodes * cluster.for_each_child(weight, [&](int /*move*/) { return ++children > 0; });
    if (children == 0) return;
    int skipped = random.between(0, children - 1);
    cluster.for_each_child(weight, [&](int move) {
      if (skipped-- > 0) return true;
      cluster.with_move(move, [&] { self(self, std::min(nodes * children, 1e100)); });
      return false;
    });
  };
  const double roots = 1.0 * orbit_blocks_.size() * moves_.symbols / (moves_.field.order() - 1);
  double branches_due = 0;
  cluster.for_each_root([&](int move) {
    check_stop();
    for (branches_due += sampled_branches / roots; branches_due >= 1 && work() < enough;
         --branches_due)
      cluster.with_move(move, [&] { descend(descend, roots / sampled_branches); });
  });
  known = {work(), work() < enough};
  return known.work;
}

// Every thread goes through the top of the tree of clusters with the initial `weight` as its bound,
// so that all threads number the same nodes. The tasks are the nodes at which that top ends, and a
// thread goes on below those that it has taken.
void ClusterSearch::list(int weight, const LowWeightVisitor& visit, WordEffort& effort) {
  const int threads = effort.threads_for(work(weight));
  const int task_depth = std::clamp(weight / 3, 1, 5);
  std::uint64_t tasks_taken = 0;
  int bound = weight;
  run_word_tasks(threads, bound, visit, [&](WordTask& output) {
    Cluster cluster(*this);
    double tried = 0;
    const auto search = [&](const auto& self) -> void {
      check_stop();
      if (cluster.is_word()) output.offer(cluster.word(), cluster.size());
      tried += cluster.for_each_child(output.bound(), [&](int move) {
        cluster.with_move(move, [&] { self(self); });
        return true;
      });
    };

    std::uint64_t tasks_passed = 0;
    std::uint64_t own_task = 0;
    const std::function<bool()> take = [&] {
      effort.charge(work_per_changed_check * moves_.max_degree * std::exchange(tried, 0));
      own_task = tasks_taken++;
      return true;
    };
    bool is_running = output.next(take);
    const auto pass = [&](const auto& self, int move) -> bool {
      cluster.with_move(move, [&] {
        if (cluster.size() < task_depth && !cluster.is_word()) {
          cluster.for_each_child(weight, [&](int next) { return self(self, next); });
        } else if (tasks_passed++ == own_task) {
          search(search);
          is_running = output.next(take);
        }
      });
      return is_running;
    };
    cluster.for_each_root([&](int move) { return is_running && pass(pass, move); });
  });
}

}  // namespace codeclass
