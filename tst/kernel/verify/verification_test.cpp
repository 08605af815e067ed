#include "verify/verification.hpp"

#include "base/error.hpp"
#include "job/job.hpp"
#include "problem/request.hpp"
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

enum class Sabotage {
  none,
  drop,         // A result is lost, with its subtree.
  duplicate,    // A result is reported twice.
  wrong_order,  // A result is reported with twice its group order.
  lose_parent,  // A parent is reported, but its expansion does nothing.
  wrong_code,   // A result is given as a code that breaks the constraints.
  scale_group,  // A parent's expansion finds twice its group order, and twice its flags.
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
    const Flags& flags_to_parents() override { return real_->flags_to_parents(); }

    std::unique_ptr<Expander> expander_;
    Sabotage sabotage_;
    int victim_;
    Visitor* visitor_ = nullptr;
    FoundClass* real_ = nullptr;
    int factor_ = 1;
    bool has_wrong_order_ = false;
    BigInt order_;
  };

  const SearchTree& tree_;
  Sabotage sabotage_;
  int victim_;
};

Report sabotaged_count(const ServedPart& part, Sabotage sabotage, int victim = 0) {
  return run_job({.problem = part.problem,
                  .options = {.threads = 1, .verify = true},
                  .tree = std::make_shared<SabotagedTree>(*part.tree, sabotage, victim)});
}

void check_that_sabotage_shows(const ProblemRequest& request, const std::string& identity) {
  const Problem problem = make_problem(request);
  for (const Search& search : plain_searches()) {
    INFO(describe(problem) << " by " << search.name);
    BigInt victims;
    for (const ServedPart& part : trees_for(problem, search)) {
      const Report honest = sabotaged_count(part, Sabotage::none);
      victims += honest.count.value();
      if (honest.count == 0) continue;
      CHECK(honest.verification.value().identity.starts_with(identity));
      CHECK(honest.verification->left > 0);
      for (int victim = 0; victim < honest.count; ++victim) {
        CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::drop, victim),
                          mentions(identity + " fails at"));
        CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::duplicate, victim),
                          mentions(identity + " fails at"));
        CHECK_THROWS_AS(sabotaged_count(part, Sabotage::wrong_order, victim), Fault);
      }
    }
    CHECK((victims > 1 || search.goes_through_even_codes));
  }
}

TEST_CASE("what double counting cannot see, the checks of parents and codes do") {
  const Problem problem =
      make_problem({.lengths = {{13, 13}}, .dimensions = {{4, 4}}, .distance = 5});
  for (const Search& search : plain_searches()) {
    INFO(search.name);
    const ServedPart part = std::move(trees_for(problem, search).at(0));
    for (int victim = 0; victim < 4; ++victim) {
      CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::lose_parent, victim),
                        mentions("that were expanded are not the"));
      CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::scale_group, victim),
                        mentions("a parent was reported with a group of order"));
      CHECK_THROWS_WITH(sabotaged_count(part, Sabotage::wrong_code, victim / 2),
                        mentions("returned a wrong code"));
    }
  }
}

TEST_CASE("with nothing to compare, no check is claimed") {
  const Problem impossible =
      make_problem({.lengths = {{9, 9}}, .dimensions = {{5, 5}}, .distance = 5});
  const Verification verification = run_job({impossible, {.verify = true}}).verification.value();
  CHECK(verification.checks.empty());
  CHECK(verification.identity.starts_with("none"));
}

TEST_CASE("a division that leaves a remainder is a fault") {
  BigInt order = big_factorial(30);
  divide_exactly(order, big_factorial(29));
  CHECK(order == 30);
  CHECK_THROWS_AS(divide_exactly(order, 7), Fault);
  CHECK_THROWS_AS(divide_exactly(order, big_factorial(29)), Fault);
}

TEST_CASE("each mass formula notices a class dropped, duplicated or given a wrong group") {
  const std::vector<ProblemRequest> requests = {
      {.q = 2, .lengths = {{5, 6}}, .dimensions = {{2, 3}}},
      {.q = 4, .lengths = {{5, 5}}, .dimensions = {{2, 2}}, .dual_distance = 1},
      {.q = 3, .lengths = {{6, 6}}, .dimensions = {{3, 3}}, .dual_distance = 3},
      {.q = 2, .lengths = {{8, 8}}, .dimensions = {{3, 4}}, .distance = 3},
      {.q = 2, .lengths = {{9, 10}}, .dimensions = {{4, 4}}, .distance = 4, .divisor = 2},
      {.q = 2, .lengths = {{12, 12}}, .dimensions = {{3, 5}}, .divisor = 4},
      {.q = 2, .lengths = {{12, 12}}, .dimensions = {{6, 6}}, .self_orthogonal = Form::euclidean},
      {.q = 3, .lengths = {{8, 9}}, .dimensions = {{3, 4}}, .self_orthogonal = Form::euclidean},
      {.q = 4, .lengths = {{8, 8}}, .dimensions = {{3, 4}}, .self_orthogonal = Form::hermitian}};
  for (const ProblemRequest& request : requests) check_that_sabotage_shows(request, "mass formula");
}

TEST_CASE("double counting notices a class dropped, duplicated or given a wrong group") {
  const std::vector<ProblemRequest> requests = {
      {.q = 2, .lengths = {{10, 11}}, .dimensions = {{3, 3}}, .distance = 5},
      {.q = 2, .lengths = {{7, 7}}, .dimensions = {{3, 3}}, .hull_dimension = 0},
      {.q = 3, .lengths = {{7, 8}}, .dimensions = {{3, 4}}, .distance = 4},
      {.q = 4, .lengths = {{7, 7}}, .dimensions = {{3, 3}}, .distance = 4}};
  for (const ProblemRequest& request : requests) {
    check_that_sabotage_shows(request, "double counting");
  }
}

}  // namespace
}  // namespace codeclass
