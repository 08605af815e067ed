#include "code/distance/least_weight.hpp"

#include <algorithm>

#include "base/integers.hpp"
#include "base/wording.hpp"
#include "code/distance/random_words.hpp"
#include "code/distance/weight_distribution.hpp"
#include "code/distance/word_searches.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/weights.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// The plain Brouwer-Zimmermann algorithm, which needs no preparation, first gets this much of its
// own units of work. That is about what setting up the other searches takes for a short code.
constexpr double max_plain_work = 3e5;

// The work goes in rounds. Each has a budget, which is 4 times that of the round before. It is
// spent once on the random search, and once on raising the lower bound. As soon as the search that
// would end the computation takes at most 32 budgets, that search is done instead. So the rounds
// add at most a third to it.
constexpr double first_budget = 2e4;
constexpr double budget_growth = 4;
constexpr double budgets_of_last_search = 32;

// Without WorkLimit::is_unlimited, a computation is refused if its last search would take over a
// minute once the budget has reached half a second. Until then, the random search may still lower
// the upper bound.
constexpr double max_limited_work = 60.0 * second;
constexpr double budget_before_refusal = 0.5 * second;

class LeastWeightFinder {
 public:
  LeastWeightFinder(const WordProblem& problem, std::optional<int> at_least, WeightBounds& bounds)
      : problem_(problem), at_least_(at_least), bounds_(bounds) {}

  // Sets the first bounds. If some word is sought, then so is a row of the generator matrix.
  void start() {
    const Uninterrupted first_bounds_are_due;
    const Matrix& generator = problem_.code.generator();
    bounds_ = {.word = std::vector<Element>(generator.columns())};
    for (int i = 0; i < generator.rows(); ++i) {
      const int weight = block_weight(generator.row(i), problem_.block_size);
      if ((bounds_.upper > 0 && weight >= bounds_.upper) || !problem_.seeks(generator.row(i)))
        continue;
      bounds_.lower = 1;
      bounds_.upper = weight;
      std::ranges::copy(generator.row(i), bounds_.word.begin());
    }
  }

  bool is_decided() const {
    return bounds_.lower == bounds_.upper ||
           (at_least_ && bounds_.is_at_least(*at_least_).has_value());
  }

  void try_plain_search() try {
    const int weight = goal();
    visit_low_weight_words(problem_.code, visitor(), max_plain_work);
    conclude(weight);
  } catch (const LimitError&) {
    return;
  }

  void search_in_rounds(const WorkLimit& limit) {
    if (problem_.block_size == 1) divisor_ = weight_divisor(problem_.code);
    conclude(bounds_.lower - 1);
    WordSearches searches(problem_, WordPurpose::least_weight);
    RandomWords random_words(problem_);
    WordEffort effort(limit);
    effort.on_exhausted = [&](int weight) { conclude(weight - 1); };
    for (double budget = first_budget; !is_decided(); budget *= budget_growth) {
      const double most = budgets_of_last_search * budget;
      const auto is_far = [&] { return !is_decided() && searches.work(goal()) > most; };
      const auto expect = [&](double work) { effort.expect(work, [&] { return state(); }); };
      if (is_far()) searches.prepare(2 * budget);
      if (is_far()) try_distribution(most, limit);
      if (is_far()) {
        expect(budget + searches.work(goal()));
        random_words.run(budget, goal(), visitor(), effort);
      }
      if (is_decided()) return;

      int weight = goal();
      const double last_work = searches.work(weight);
      if (!limit.is_unlimited && budget > budget_before_refusal && last_work > max_limited_work) {
        throw WorkLimitError(
            "the minimum distance is beyond the limit of work: ", state(),
            ", and to decide it would take about ", work_text(last_work),
            ". The command distance has no limit, and shows its bounds as it goes");
      }
      if (last_work > most) {
        weight = bounds_.lower - divisor_;
        while (weight + divisor_ < goal() && searches.work(weight + divisor_) <= budget)
          weight += divisor_;
        if (weight < bounds_.lower) continue;
      }
      expect(last_work + (last_work > most ? budget : 0));
      searches.cheapest(weight).list(weight, visitor(), effort);
      conclude(weight);
    }
  }

 private:
  // Returns the weight up to which an exhaustive search would end the computation, while it is
  // undecided.
  int goal() const { return (at_least_.value_or(bounds_.upper) - 1) / divisor_ * divisor_; }

  LowWeightVisitor visitor() {
    return [this](std::span<const Element> word, int weight) {
      if (weight < bounds_.upper && problem_.seeks(word)) {
        bounds_.upper = weight;
        std::ranges::copy(word, bounds_.word.begin());
      }
      return is_decided() ? -1 : goal();
    };
  }

  // Records an exhaustive search up to this weight. If the visitor lowered its bound meanwhile, the
  // search was still exhaustive below bounds_.upper, so the new lower bound is capped there. It
  // does nothing once the question is decided, since the visitor may then have cut the search
  // short.
  void conclude(int weight) {
    if (is_decided() || weight < 0) return;
    bounds_.lower = std::clamp((weight / divisor_ + 1) * divisor_, bounds_.lower, bounds_.upper);
  }

  // If the dual is smaller than the code and has few words, the MacWilliams identities give the
  // minimum distance. What remains is to find a word of that weight.
  void try_distribution(double most_work, const WorkLimit& limit) {
    const LinearCode& code = problem_.code;
    if (problem_.subcode != nullptr || problem_.block_size > 1 || has_distribution_) return;
    if (2 * code.dimension() <= code.length() || work_to_list_smaller_side(code) > most_work)
      return;
    has_distribution_ = true;
    bounds_.lower = least_weight_in(weight_distribution(code, limit));
  }

  std::string state() const {
    return text("[", problem_.blocks(), ",", problem_.code.dimension(), "] code with ",
                bounds_.lower, " <= d <= ", bounds_.upper);
  }

  const WordProblem& problem_;
  std::optional<int> at_least_;
  WeightBounds& bounds_;
  // This divides the weights of all words.
  int divisor_ = 1;
  bool has_distribution_ = false;
};

}  // namespace

void find_least_weight(const WordProblem& problem, std::optional<int> at_least,
                       const WorkLimit& limit, WeightBounds& bounds) {
  ensure(problem.code.length() % problem.block_size == 0 &&
             saturated_power(problem.code.field().order(), problem.block_size) <= 1 << 16,
         "the blocks divide the columns, and have at most 2^16 values");
  LeastWeightFinder finder(problem, at_least, bounds);
  finder.start();
  if (!finder.is_decided() && problem.block_size == 1) finder.try_plain_search();
  if (!finder.is_decided()) finder.search_in_rounds(limit);
}

void check_lightest_word(const WordProblem& problem, const WeightBounds& bounds) {
  const Uninterrupted checking;
  std::vector<Element> rest = bounds.word;
  reduce_modulo(problem.code.field(), problem.code.generator(), rest);
  ensure(weight_of(rest) == 0, "the lightest word lies in the code");
  ensure(
      block_weight(bounds.word, problem.block_size) == bounds.upper && bounds.lower <= bounds.upper,
      "the lightest word has the weight of the upper bound");
  ensure(bounds.upper == 0 || problem.seeks(bounds.word),
         "the lightest word is outside the subcode");
}

int minimum_distance(const LinearCode& code, const WorkLimit& limit) {
  const bool has_fast_words = code.field().order() == 2 && code.length() <= 64;
  // Weighing this many words takes less time than making an information set.
  if (projective_word_count(code.field(), code.dimension()) <= (has_fast_words ? 2048 : 128))
    return least_weight_in(weights_of_all_words(code));
  WeightBounds bounds;
  find_least_weight({code}, std::nullopt, limit, bounds);
  check_lightest_word({code}, bounds);
  return bounds.upper;
}

}  // namespace codeclass
