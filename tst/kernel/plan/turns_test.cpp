#include "plan/turns.hpp"

#include "support/catch.hpp"

namespace codeclass {
namespace {

TEST_CASE("tasks that start afresh in each turn waste only a bounded fraction of the work") {
  // Task i ends if one turn gives it needs[i]. The race is over when the first has ended.
  const Work least = GENERATE(1, 7, 1000, 123456789);
  const std::vector<Work> needs = {unlimited_work, 3 * least, least};
  std::vector<Account> accounts(needs.size());
  bool is_over = false;
  const auto account_of = [&](const Account& each) { return is_over ? Account{0} : each; };
  take_turns(accounts, 1, account_of, [&](auto next, Work allowance) {
    next->spent += allowance;
    is_over = allowance >= needs[next - accounts.begin()];
  });
  CHECK(is_over);
  for (const Account& account : accounts) CHECK(account.spent <= 2 * turn_growth * least);
}

TEST_CASE("each task uses its budget and no more, in step with the others") {
  std::vector<Account> accounts = {{1000}, {0}, {50000}, {7000}};
  take_turns(accounts, 10, std::identity(), [&](auto next, Work allowance) {
    for (const Account& other : accounts) CHECK(next->used_fraction() <= other.used_fraction());
    next->spent += allowance;
  });
  for (const Account& account : accounts) CHECK(account.spent == account.budget);
}

TEST_CASE("a limited visitor abandons only what exceeds its own allowance") {
  struct Idle final : LimitedVisitor {
    void found(FoundClass& /*found*/) override {}
  } visitor;
  int polls = 0;
  const auto task = [&] {
    for (int i = 0; i < 10; ++i) visitor.charge(millisecond);
  };
  CHECK(visitor.run(
      10 * millisecond, [&] { ++polls; }, task));
  CHECK(polls == 10);
  CHECK_FALSE(visitor.run(
      10 * millisecond - 1, [] {}, task));
  CHECK_THROWS_AS(visitor.run(
                      unlimited_work, [] { throw Abandoned(); }, task),
                  Abandoned);
}

}  // namespace
}  // namespace codeclass
