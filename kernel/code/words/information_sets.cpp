#include "code/words/information_sets.hpp"

#include "base/check.hpp"

namespace codeclass {

bool InformationSets::take_pivot(int column) {
  InformationSet& set = sets_.back();
  if (!set.basis.try_pivot(static_cast<int>(set.pivots.size()), column)) return false;
  set.pivots.push_back(column);
  return true;
}

// Chooses the row that will get its pivot in `column`. Among the rows that have no new pivot yet
// and are not zero there, it takes the one whose old pivot comes last in the order of the columns,
// and moves it to the next position. Another choice might destroy a unit column that is needed
// soon, which for a code of high rate causes k eliminations in place of n - k.
void InformationSets::choose_leaving_row(int column, std::vector<int>& turns) {
  InformationSet& set = sets_.back();
  const int rank = static_cast<int>(set.pivots.size());
  int best = -1;
  for (int row = rank; row < set.basis.rows(); ++row) {
    if (set.basis(row, column) != 0 && (best < 0 || turns[row] > turns[best])) best = row;
  }
  if (best < 0) return;
  set.basis.swap_rows(rank, best);
  std::swap(turns[rank], turns[best]);
}

// Returns the list whose entry i tells at which step the order of the blocks reaches the pivot of
// row i of the code's generator matrix. It is empty if the order is the ascending one.
std::vector<int> InformationSets::turns_of_pivots() const {
  if (order_.empty()) return {};
  std::vector<int> turn_of_block(order_.size());
  for (int i = 0; i < order_.size(); ++i) turn_of_block[order_[i]] = i;
  std::vector<int> turns = pivot_columns(code_.generator());
  for (int& turn : turns) turn = turn_of_block[turn / block_size_];
  return turns;
}

bool InformationSets::add(bool exchanges) {
  const int k = code_.dimension();
  InformationSet& set = sets_.emplace_back();
  set.basis.assign(code_.field(), code_.generator());
  std::vector<int> turns = turns_of_pivots();
  for (int i = 0; i < code_.length() && set.pivots.size() < k; ++i) {
    const int column = order_.empty() ? i : order_[i / block_size_] * block_size_ + i % block_size_;
    if (!turns.empty()) choose_leaving_row(column, turns);
    const Place place = {size() - 1, static_cast<int>(set.pivots.size())};
    if (places_[column].set < 0 && take_pivot(column)) places_[column] = place;
  }
  if (set.pivots.empty()) {
    sets_.pop_back();
    return false;
  }
  while (exchanges && block_size_ == 1 && set.pivots.size() < k && augment()) {
  }
  for (int i = 0; block_size_ > 1 && i < set.pivots.size(); ++i) {
    const int first = set.pivots[i] - set.pivots[i] % block_size_;
    for (int column = first; column < first + block_size_; ++column)
      places_[column].set = size() - 1;
  }
  set.shared = k - static_cast<int>(set.pivots.size());
  for (int column = 0; set.pivots.size() < k; ++column) take_pivot(column);
  return true;
}

// Tries to enlarge the last information set, which is still incomplete, by one column while the
// sets stay disjoint. It looks for a shortest augmenting path c_0, ..., c_m of columns: c_0 is in
// no set, each c_i can replace c_(i+1) in the set that contains c_(i+1), and c_m is independent of
// the last set. If there is such a path, it makes these exchanges and returns true. It searches
// backwards from c_m, so that it reads rows of the generator matrices and not columns.
bool InformationSets::augment() {
  constexpr int unseen = -2;
  constexpr int joins = -1;
  std::vector<int> replaces(code_.length(), unseen);
  std::vector<int> queue;
  int start = -1;
  const auto reach = [&](std::span<const Element> row, int target) {
    for (int column = 0; column < row.size(); ++column) {
      if (row[column] == 0 || replaces[column] != unseen) continue;
      replaces[column] = target;
      queue.push_back(column);
      if (places_[column].set < 0 && start < 0) start = column;
    }
  };
  const InformationSet& last = sets_.back();
  const int rank = static_cast<int>(last.pivots.size());
  for (int row = rank; row < code_.dimension(); ++row) reach(last.basis.row(row), joins);
  for (std::size_t i = 0; i < queue.size() && start < 0; ++i) {
    const auto [set, row] = places_[queue[i]];
    reach(sets_[set].basis.row(row), queue[i]);
  }
  if (start < 0) return false;

  int column = start;
  for (; replaces[column] != joins; column = replaces[column]) {
    const auto [set, row] = places_[column] = places_[replaces[column]];
    ensure(sets_[set].basis(row, column) != 0,
           "the exchanges of a shortest chain do not disturb each other");
    sets_[set].basis.eliminate(row, column);
    sets_[set].pivots[row] = column;
  }
  places_[column] = {size() - 1, rank};
  ensure(take_pivot(column), "the end of the chain is independent of the last set");
  return true;
}

}  // namespace codeclass
