// A search that goes wrong on purpose, to show that the checks of the option `verify` can fail.
#pragma once

#include "job/job.hpp"
#include "support/methods.hpp"

namespace codeclass {

enum class Sabotage {
  none,
  drop,         // A result is lost, with its subtree.
  duplicate,    // A result is reported twice.
  wrong_order,  // A result is reported with twice its group order.
  lose_parent,  // A parent is reported, but its expansion does nothing.
  wrong_code,   // A result is given as a code that breaks the constraints.
  scale_group,  // A parent's expansion finds twice its group order, and twice its flags.
  // The rest are for a search under a prescribed group.
  drop_orbit,    // An orbit of extensions is not kept.
  repeat_orbit,  // An orbit of extensions is kept twice.
  drop_node,     // A node is not reported.
  skip_form,     // From this result on, each is taken for its own canonical form.
};

// A tree in which one class is mistreated: the result or parent with the given number.
class SabotagedTree final : public SearchTree {
 public:
  SabotagedTree(const SearchTree& tree, Sabotage sabotage, int victim)
      : tree_(tree), sabotage_(sabotage), victim_(victim) {}

  std::unique_ptr<Expander> make_expander() const override {
    return std::make_unique<Saboteur>(*this);
  }
  std::string rule() const override { return tree_.rule(); }
  bool repeats_classes() const override { return tree_.repeats_classes(); }

 private:
  class Saboteur final : public Expander, Visitor, FoundClass {
   public:
    explicit Saboteur(const SabotagedTree& tree)
        : expander_(tree.tree_.make_expander()), sabotage_(tree.sabotage_), victim_(tree.victim_) {}

    void visit_roots(Visitor& visitor) override {
      visitor_ = &visitor;
      expander_->visit_roots(*this);
    }
    void visit_children(const Node& parent, Visitor& visitor) override {
      visitor_ = &visitor;
      if (strikes(Sabotage::lose_parent)) return;
      factor_ = strikes(Sabotage::scale_group) ? 2 : 1;
      expander_->visit_children(parent, *this);
    }

   private:
    bool strikes(Sabotage sabotage) { return sabotage == sabotage_ && victim_-- == 0; }

    void found(FoundClass& found) override {
      real_ = &found;
      FoundClass::operator=(found);
      if (is_result && strikes(Sabotage::drop)) return;
      if (is_result && strikes(Sabotage::duplicate)) visitor_->found(found);
      if (is_parent && strikes(Sabotage::drop_node)) return;
      if (!is_result && !is_parent && strikes(Sabotage::drop_orbit)) return;
      if (!is_result && !is_parent && strikes(Sabotage::repeat_orbit)) visitor_->found(found);
      if (is_result && sabotage_ == Sabotage::skip_form) is_canonical = victim_-- <= 0;
      has_wrong_order_ = is_result && strikes(Sabotage::wrong_order);
      visitor_->found(*this);
    }
    void charge(Work work) override { visitor_->charge(work); }
    bool counts_flags() const override { return visitor_->counts_flags(); }
    void parent_group(const BigInt& order) override { visitor_->parent_group(factor_ * order); }
    void flags_to_children(const Flags& flags, const BigInt& order) override {
      visitor_->flags_to_children({flags.level, factor_ * flags.count}, factor_ * order);
    }

    Node node() override { return real_->node(); }
    LinearCode code() override {
      return strikes(Sabotage::wrong_code) ? real_->code().dual() : real_->code();
    }
    const BigInt& group_order() override {
      return order_ = real_->group_order() * (has_wrong_order_ ? 2 : 1);
    }
    const BigInt& mass_order() override {
      return mass_order_ = real_->mass_order() * (has_wrong_order_ ? 2 : 1);
    }
    const Flags& flags_to_parents() override { return real_->flags_to_parents(); }

    std::unique_ptr<Expander> expander_;
    Sabotage sabotage_;
    int victim_;
    Visitor* visitor_ = nullptr;
    FoundClass* real_ = nullptr;
    int factor_ = 1;
    bool has_wrong_order_ = false;
    BigInt order_;
    BigInt mass_order_;
  };

  const SearchTree& tree_;
  Sabotage sabotage_;
  int victim_;
};

inline Report sabotaged_count(const ServedPart& part, Sabotage sabotage, int victim = 0) {
  return run_job({.problem = part.problem,
                  .options = {.threads = 1, .verify = true},
                  .tree = std::make_shared<SabotagedTree>(*part.tree, sabotage, victim)});
}

}  // namespace codeclass
