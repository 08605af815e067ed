// This file deduces facts about the codes of one cell: the weights that they can have, and bounds
// on their dual distance and their multiplicities. Each conclusion can strengthen the others.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "problem/bounds/bounds.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/bounds/delsarte.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

// A problem with more cells than this gets only the bounds in closed form.
constexpr std::size_t max_cells_with_programme = 2048;

class CellFacts {
 public:
  // `deductions` supplies the oracle. If it is null, or the problem has more than
  // max_cells_explained cells, there is no oracle, and the conclusions are not put into words.
  CellFacts(const Problem& problem, Cell cell, const Deductions* deductions);

  // Draws conclusions until none is new. If they contradict each other, it stops and returns the
  // reason.
  Reason deduce();

  const std::vector<int>& weights() const { return weights_; }
  int dual_distance() const { return dual_distance_; }
  // Returns an upper bound on the dual distance, if searches have proved one that is better than
  // those of the theorems.
  std::optional<int> max_dual_distance() const { return max_dual_distance_; }
  // Returns the conclusions, each with its reason. Each holds for every code of the cell, and may
  // rest on those before it.
  const std::vector<std::string>& conclusions() const { return conclusions_; }

  struct MultiplicityBound {
    int most;
    // The conclusion is empty if the bound adds nothing to what was known.
    std::optional<std::string> conclusion = {};
  };
  // This requires k >= 1.
  MultiplicityBound max_multiplicity() const;

 private:
  // A State is a summary of the conclusions so far, which changes with each new one.
  using State = std::array<std::size_t, 3>;
  State state() const {
    return {weights_.size(), std::size_t(dual_distance_), std::size_t(doubly_even_codimension_)};
  }

  bool uses_programme() const { return problem_.cells.size() <= max_cells_with_programme; }
  int distance() const { return weights_.front(); }
  int divisor() const { return common_divisor(weights_); }
  std::optional<Form> orthogonal_form() const;
  std::string orthogonality_text() const;
  WeightFacts weight_facts() const;
  Reason why_no_shortened_code(int n, int k, int d, int most) const;
  Reason why_no_code(int n, int k, std::span<const int> weights, std::optional<Form> form) const;
  Reason why_no_residual(int weight) const;
  Problem question(std::vector<Cell> cells, Constraints constraints) const;
  Reason ask_oracle(std::vector<Cell> cells, Constraints constraints) const;

  Reason apply_constraints();
  Reason draw_conclusions();
  Reason limit_dual_distance();
  Reason contradiction();
  Reason column_contradiction() const;
  Reason form_contradiction() const;

  void apply_self_orthogonality();
  void apply_ward_divisibility();
  void raise_dual_distance();
  void apply_residual_codes();
  void limit_doubly_even_words();
  void probe_divisibility();
  void probe_weights();
  void probe_split_weights();
  void keep_multiples_of(int divisor, const std::string& reason);
  template <class... Phrases>
  void record(const Phrases&... phrases);
  void record_narrowing(const Constraints& before, std::string_view reason);

  const Problem& problem_;
  const Deductions* deductions_;
  std::vector<std::string> conclusions_;
  bool asks_oracle_ = false;
  // asked_ holds the problem's constraints, with what their functions `restate` and `bound` imply
  // for this cell.
  Constraints asked_ = restated_limits(problem_);
  const Field& field_ = *problem_.field;
  int q_ = field_.order();
  int n_;
  int k_;
  // weights_ lists the non-zero weights that are still possible, in ascending order.
  std::vector<int> weights_;
  int dual_distance_ = 1;
  std::optional<int> max_dual_distance_;
  // Every doubly even subcode has at least this codimension.
  int doubly_even_codimension_ = 0;
  std::vector<WordShare> shares_;
  // probed_ is the state in which probe_divisibility() and probe_weights() were last called.
  State probed_ = {};
  DelsarteBound programme_{q_, n_};
};

}  // namespace codeclass
