#include "code/words/large_code_words.hpp"

#include <cmath>

#include "base/wording.hpp"
#include "code/distance/word_searches.hpp"
#include "code/words/low_weight_collector.hpp"
#include "code/words/row_combiner.hpp"
#include "code/words/weights.hpp"
#include "code/words/word_probe.hpp"

namespace codeclass {
namespace {

// This number, elimination_work(), Side::raise_weight() and Side::work_up_to(), with all that it
// calls, decide whether the words of low weight are taken from the code or from its dual. So a
// change to them can change the canonical forms of version 2. They need not match the real running
// time, and must not be tuned.
constexpr int max_information_sets = 64;

// Before find() starts a listing of words whose formal cost exceeds `unchecked_work`, and whose
// real work is not small, it spends `probing_work` on a random search in the code, and as much in
// its dual. This estimates the weight up to which words must be listed before they span, and so the
// total work.
constexpr double unchecked_work = 0.2 * second;
constexpr double probing_work = 0.2 * second;
// guess() searches at random for words of low weight. It spends `work_on_both_sides` on the code
// and as much on its dual, and then continues with the one that has the lighter words, up to a
// total of `max_guessing_work`.
constexpr double work_on_both_sides = 0.03 * second;
constexpr double max_guessing_work = 0.8 * second;
constexpr double max_listing_work = 60.0 * second;

double elimination_work(const LinearCode& code) {
  return 1.0 * code.dimension() * code.dimension() * code.length() / 32;
}

}  // namespace

// A Side searches either the code or its dual for a spanning set of words of low weight. Each step
// lists all words up to a greater weight than the step before.
class LargeCodeWords::Side {
 public:
  Side(LinearCode code, int quota) : code_(std::move(code)), quota_(quota), sets_(code_) {
    while (sets_.size() < max_information_sets && sets_.add(/*exchanges=*/true)) {
    }
    raise_weight();
  }

  double next_work() const { return work_up_to(weight_); }
  double work_up_to(int weight) const {
    return std::min(work_with_one_set(weight), work_with_all_sets(weight));
  }

  // Estimates the work that listing the words up to this weight really takes. That depends on how
  // the code was given, so it decides only whether the work is refused.
  double real_work(int weight) {
    return searches_.prepared_for(possible(weight)).work(possible(weight));
  }
  bool has_short_step() { return real_work(weight_) < unchecked_work / 4; }

  // Lists the words of weight at most weight_. If they include the whole spanning set that
  // low_weight_words() defines, it returns that set. Otherwise it raises weight_ for the next call
  // and returns nothing.
  std::optional<Matrix> take_step(const WorkLimit& work_limit) {
    LowWeightCollector collector(code_, quota_);
    WordEffort effort(work_limit);
    effort.expect(real_work(weight_),
                  [&] { return text("listing the words up to weight ", weight_); });
    const auto take = [&](auto word, int found) { return collector.take(word, found); };
    // If divisibility leaves no new weight, the step would fail as the one before did. The
    // exception is weight_ >= n, where a code with fewer words than the quota is accepted.
    const int weight = possible(weight_);
    if (weight > std::exchange(listed_weight_, weight) || weight_ >= code_.length())
      searches_.cheapest(weight).list(weight, take, effort);
    if (collector.greatest_wanted_weight() <= weight_) return collector.finish();
    raise_weight();
    return std::nullopt;
  }

  WordProbe& probe() {
    if (!probe_) probe_.emplace(code_, sets_[0], quota_);
    return *probe_;
  }

 private:
  int dimension() const { return code_.dimension(); }
  // Returns the greatest weight up to this one that divisibility allows.
  int possible(int weight) const { return weight - weight % divisor_; }

  // Raises weight_, the weight up to which the next step lists all words. Every step starts from
  // scratch, so weights are skipped until the step does about twice the work of the one before. All
  // the steps together then cost only a few times as much as the final one.
  void raise_weight() {
    const double work = std::max(2 * work_up_to(++weight_), elimination_work(code_) / 8);
    while (weight_ < code_.length() && work_up_to(weight_ + 1) < work) ++weight_;
  }

  // These two functions return the work of listing all words up to this weight by the
  // Brouwer-Zimmermann algorithm, with the first information set alone and with all the information
  // sets.
  double work_with_one_set(int weight) const {
    return work_of({std::min(weight, dimension())}, weight);
  }
  double work_with_all_sets(int weight) const {
    std::vector<int> levels(sets_.size());
    int least_missed = 0;
    for (int level = 0; level <= dimension(); ++level) {
      for (int i = 0; i < sets_.size(); ++i) {
        if (level < sets_[i].shared) continue;
        levels[i] = level;
        if (++least_missed > weight) return work_of(levels, weight);
      }
    }
    return HUGE_VAL;
  }

  // Returns the work of finding the words of at most this weight among the combinations of up to
  // levels[i] rows of the generator matrix of information set i, summed over i.
  double work_of(const std::vector<int>& levels, int weight) const {
    double work = 0;
    for (int rows = 1, most = *std::ranges::max_element(levels); rows <= most; ++rows) {
      work += std::min(work_by_coefficients(rows, weight), work_by_zeros(rows, weight)) *
              std::ranges::count_if(levels, [rows](int level) { return level >= rows; });
    }
    return work;
  }

  // Returns the work, in nominal nanoseconds, of trying all linear combinations of `rows` rows of a
  // generator matrix, one by one, for words of at most this weight. Over GF(2) and for
  // a small weight it does not grow with the length, because the first 64 columns already show that
  // nearly every combination is too heavy.
  double work_by_coefficients(int rows, int weight) const {
    const int q = code_.field().order();
    const bool adds_in_blocks =
        code_.field().characteristic() == 2 || (code_.field().degree() == 1 && q < 128);
    const double per_word = q > 2         ? 2 + code_.length() / (adds_in_blocks ? 16.0 : 1.0)
                            : weight < 24 ? 2
                                          : 2 + code_.length() / 64.0;
    return row_combinations(q, code_.dimension(), rows) * per_word;
  }
  double work_by_zeros(int rows, int weight) const {
    return row_combinations(2, code_.dimension(), rows) *
           rough_binomial(std::max(weight, rows) - 1, rows - 1) * (30 + 4 * code_.length());
  }

  LinearCode code_;
  int quota_;
  InformationSets sets_;
  // The next call of take_step() lists all words up to this weight.
  int weight_ = 0;
  int listed_weight_ = 0;
  int divisor_ = weight_divisor(code_);
  WordSearches searches_{{code_}, WordPurpose::listing};
  std::optional<WordProbe> probe_;
};

LargeCodeWords::LargeCodeWords(const LinearCode& code, int quota, bool may_use_dual)
    : code_(code), quota_(quota), may_use_dual_(may_use_dual) {
  sides_.push_back(std::make_unique<Side>(code, quota));
}

LargeCodeWords::~LargeCodeWords() = default;

void LargeCodeWords::add_dual() {
  if (!std::exchange(may_use_dual_, false)) return;
  LinearCode dual = code_.dual();
  // The words of the dual are listed in competition with those of the code, unless the two are
  // equal. The code itself wins ties in work, so an equal dual would never finish first.
  if (dual != code_ && dual.dimension() > 0)
    sides_.push_back(std::make_unique<Side>(std::move(dual), quota_));
}

std::optional<InvariantWords> LargeCodeWords::find_within(double work,
                                                          const WorkLimit& work_limit) {
  while (true) {
    if (sides_[0]->next_work() > elimination_work(code_)) add_dual();
    const auto cheapest = std::ranges::min_element(sides_, {}, &Side::next_work);
    if ((*cheapest)->next_work() > work) return std::nullopt;
    if (std::optional<Matrix> words = (*cheapest)->take_step(work_limit))
      return {{std::move(*words), cheapest != sides_.begin()}};
  }
}

InvariantWords LargeCodeWords::find(const WorkLimit& work_limit) {
  for (double work = unchecked_work; !work_limit.is_unlimited; work *= 4) {
    if (std::optional<InvariantWords> words = find_within(work, work_limit))
      return std::move(*words);
    if ((*std::ranges::min_element(sides_, {}, &Side::next_work))->has_short_step()) continue;
    for (const std::unique_ptr<Side>& side : sides_) side->probe().run(probing_work);
    Side& first = **std::ranges::min_element(sides_, {}, [](const std::unique_ptr<Side>& side) {
      return side->work_up_to(side->probe().weight());
    });
    const double needed = first.real_work(first.probe().weight());
    if (needed <= max_listing_work) break;
    throw WorkLimitError("to list its words of low weight would take ",
                         needed < 1e17 ? "about " + work_text(needed) : "years");
  }
  return find_within(HUGE_VAL, work_limit).value();
}

InvariantWords LargeCodeWords::guess() {
  add_dual();
  for (const std::unique_ptr<Side>& side : sides_) side->probe().run(work_on_both_sides);
  const auto lightest = std::ranges::min_element(sides_, {}, [](const std::unique_ptr<Side>& side) {
    return side->probe().mean_weight_of_basis();
  });
  WordProbe& probe = (*lightest)->probe();
  probe.run_until_saturated(max_guessing_work);
  return {probe.finish(), lightest != sides_.begin()};
}

}  // namespace codeclass
