#include "code/distance/least_weight.hpp"

#include <algorithm>
#include <deque>
#include <limits>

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
  // `lightest` is the least weight of any sought word that has been found, by this finder or by
  // those for other problems that share the variable. Only lighter words are of interest.
  LeastWeightFinder(const WordProblem& problem, std::optional<int> at_least, const WorkLimit& limit,
                    WeightBounds& bounds, int& lightest)
      : problem_(problem),
        at_least_(at_least),
        limit_(limit),
        bounds_(bounds),
        lightest_(lightest) {}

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
      take(generator.row(i), weight);
    }
  }

  bool is_decided() const {
    return bounds_.lower >= std::min(bounds_.upper, lightest_) ||
           (at_least_ && (bounds_.lower >= *at_least_ || lightest_ < *at_least_));
  }

  void try_plain_search() try {
    if (is_decided() || problem_.block_size > 1) return;
    const int weight = goal();
    visit_low_weight_words(problem_.code, visitor(), max_plain_work);
    conclude(weight);
  } catch (const LimitError&) {
    return;
  }

  void run_round(double budget) {
    if (!searches_) set_up_searches();
    WordSearches& searches = *searches_;
    const double most = budgets_of_last_search * budget;
    const auto is_far = [&] { return !is_decided() && searches.work(goal()) > most; };
    const auto expect = [&](double work) { effort_.expect(work, [this] { return state(); }); };
    if (is_far()) searches.prepare(2 * budget);
    if (is_far()) try_distribution(most);
    if (is_far()) {
      expect(budget + searches.work(goal()));
      random_words_.run(budget, goal(), visitor(), effort_);
    }
    if (is_decided()) return;

    int weight = goal();
    const double last_work = searches.work(weight);
    if (!limit_.is_unlimited && budget > budget_before_refusal && last_work > max_limited_work) {
      throw WorkLimitError("the minimum distance is beyond the limit of work: ", state(),
                           ", and to decide it would take about ", work_text(last_work),
                           ". The command distance has no limit, and shows its bounds as it goes");
    }
    if (last_work > most) {
      weight = bounds_.lower - divisor_;
      while (weight + divisor_ < goal() && searches.work(weight + divisor_) <= budget)
        weight += divisor_;
      if (weight < bounds_.lower) return;
    }
    expect(last_work + (last_work > most ? budget : 0));
    searches.cheapest(weight).list(weight, visitor(), effort_);
    conclude(weight);
  }

 private:
  void set_up_searches() {
    if (problem_.block_size == 1) divisor_ = weight_divisor(problem_.code);
    conclude(bounds_.lower - 1);
    searches_.emplace(problem_, WordPurpose::least_weight);
    effort_.on_exhausted = [this](int weight) { conclude(weight - 1); };
  }

  // Returns the weight up to which an exhaustive search would end the computation, while it is
  // undecided.
  int goal() const { return (at_least_.value_or(lightest_) - 1) / divisor_ * divisor_; }

  void take(std::span<const Element> word, int weight) {
    bounds_.upper = weight;
    lightest_ = std::min(lightest_, weight);
    std::ranges::copy(word, bounds_.word.begin());
  }

  LowWeightVisitor visitor() {
    return [this](std::span<const Element> word, int weight) {
      if (weight < bounds_.upper && problem_.seeks(word)) take(word, weight);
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
  void try_distribution(double most_work) {
    const LinearCode& code = problem_.code;
    if (problem_.subcode != nullptr || problem_.block_size > 1 || has_distribution_) return;
    if (2 * code.dimension() <= code.length() || work_to_list_smaller_side(code) > most_work)
      return;
    has_distribution_ = true;
    bounds_.lower = least_weight_in(weight_distribution(code, limit_));
  }

  std::string state() const {
    const bool is_plain = problem_.subcode == nullptr && problem_.block_size == 1;
    return text(is_plain ? text("[", problem_.blocks(), ",", problem_.code.dimension(), "] code")
                         : text("code of length ", problem_.blocks()),
                " with ", bounds_.lower, " <= d <= ", lightest_);
  }

  const WordProblem& problem_;
  std::optional<int> at_least_;
  const WorkLimit& limit_;
  WeightBounds& bounds_;
  int& lightest_;
  std::optional<WordSearches> searches_;
  RandomWords random_words_{problem_};
  WordEffort effort_{limit_};
  // This divides the weights of all words.
  int divisor_ = 1;
  bool has_distribution_ = false;
};

}  // namespace

void find_least_weight_of_all(std::span<const WordProblem> problems, std::optional<int> at_least,
                              const WorkLimit& limit, std::span<WeightBounds> bounds) {
  int lightest = std::numeric_limits<int>::max();
  std::deque<LeastWeightFinder> finders;
  for (const WordProblem& problem : problems) {
    ensure(problem.code.length() % problem.block_size == 0 &&
               saturated_power(problem.code.field().order(), problem.block_size) <= 1 << 16,
           "the blocks divide the columns, and have at most 2^16 values");
    finders.emplace_back(problem, at_least, limit, bounds[finders.size()], lightest).start();
  }
  for (LeastWeightFinder& finder : finders) finder.try_plain_search();
  for (double budget = first_budget; !std::ranges::all_of(finders, &LeastWeightFinder::is_decided);
       budget *= budget_growth) {
    for (LeastWeightFinder& finder : finders) {
      if (!finder.is_decided()) finder.run_round(budget);
    }
  }
}

void find_least_weight(const WordProblem& problem, std::optional<int> at_least,
                       const WorkLimit& limit, WeightBounds& bounds) {
  find_least_weight_of_all({&problem, 1}, at_least, limit, {&bounds, 1});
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
