// This file deduces facts about all the codes of one length and dimension (a "cell") that meet a
// problem's constraints: the weights that they can have, bounds on their dual distance, and a bound
// on their number of proportional columns. Each conclusion can strengthen the others.
#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "problem/bounds/bounds.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/bounds/delsarte.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

// For a problem with more pairs (n, k) than this, only bounds in closed form are applied, and no
// linear programme is solved.
constexpr std::size_t max_cells_with_programme = 2048;

class CellFacts {
 public:
  // Prepares to reason about the problem's codes with the length and dimension `cell`. `deductions`
  // may supply an oracle, which decides by a search whether smaller codes exist. If `deductions` is
  // null, or the problem has more than max_cells_explained pairs (n, k), no oracle is used, and the
  // conclusions are not recorded as text.
  CellFacts(const Problem& problem, Cell cell, const Deductions* deductions);

  // Draws conclusions about the weights and the dual distance of the codes, until none is new. If
  // they contradict each other, so that there is no such code, it stops and returns the reason.
  Reason deduce();

  const std::vector<int>& weights() const { return weights_; }
  int dual_distance() const { return dual_distance_; }
  // Returns an upper bound on the dual distance, if searches for the dual code have proved a better
  // one than the classical bounds and Delsarte's linear programme give.
  std::optional<int> max_dual_distance() const { return max_dual_distance_; }
  // Returns the facts that deduce() has proved, as sentences with their reasons. Each holds for
  // every code of this length and dimension that meets the constraints, and may rest on those
  // before it.
  const std::vector<std::string>& conclusions() const { return conclusions_; }

  struct MultiplicityBound {
    int most;
    // This sentence states, with its proof, that at most `most` non-zero columns are proportional.
    // It is empty if the bound already follows from the constraints or from the dual distance.
    std::optional<std::string> conclusion = {};
  };
  // Returns an upper bound on the number of non-zero columns of a generator matrix that are
  // multiples of one another. The dimension must be at least 1.
  MultiplicityBound max_multiplicity() const;

 private:
  // A State consists of the number of weights that are still possible, and of the lower bounds on
  // the dual distance and on the codimension of doubly even subcodes. Comparing two of them shows
  // whether an argument has proved anything new.
  using State = std::tuple<std::size_t, int, int>;
  State state() const { return {weights_.size(), dual_distance_, doubly_even_codimension_}; }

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
  // asked_ holds the user's limits on weights, dual distance and so on. They are narrowed by what
  // each constraint directly implies for this length and dimension (Constraint::restate and
  // Constraint::bound).
  Constraints asked_ = restated_limits(problem_);
  const Field& field_ = *problem_.field;
  int q_ = field_.order();
  int n_;
  int k_;
  // weights_ lists the non-zero weights that are still possible, in ascending order.
  std::vector<int> weights_;
  int dual_distance_ = 1;
  std::optional<int> max_dual_distance_;
  // In each binary code that meets the constraints, every doubly even subcode has at least this
  // codimension.
  int doubly_even_codimension_ = 0;
  std::vector<WordShare> shares_;
  // probed_ is the value that state(), a summary of the facts proved so far, had when
  // probe_divisibility() and probe_weights() last tried to exclude weights. Their linear programmes
  // are solved again only if something new has been proved since.
  State probed_ = {};
  DelsarteBound programme_{q_, n_};
};

}  // namespace codeclass
