#pragma once

#include "lengthen/child.hpp"
#include "lengthen/prospects.hpp"

namespace codeclass {

// Tests the children of one parent against a demand.
class DemandCheck {
 public:
  explicit DemandCheck(Form hull_form) : hull_form_(hull_form) {}

  void forget_parent() {
    has_gram_ = false;
    old_words_.clear();
  }

  // Adds its cost to `work`.
  bool is_met(const Demand& demand, Child& child, Work& work);

 private:
  bool has_dual_distance(Child& child, int distance);
  int hull_dimension(Child& child);
  void fill_parent_gram(const Parent& parent);

  Form hull_form_;
  std::vector<int> new_words_;  // by their zeros on the parent's columns
  std::vector<int> old_words_;
  BigInt sum_;
  BigInt term_;
  bool has_gram_ = false;
  Matrix parent_gram_;  // with room for the new row
  Matrix gram_;
};

}  // namespace codeclass
