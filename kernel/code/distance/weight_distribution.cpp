#include "code/distance/weight_distribution.hpp"

#include <algorithm>
#include <numeric>

#include <array>
#include "base/wording.hpp"
#include "code/distance/distribution_ends.hpp"
#include "code/distance/moments.hpp"
#include "code/distance/word_searches.hpp"
#include "code/form.hpp"
#include "code/words/low_weight_collector.hpp"
#include "code/words/weights.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// Refuses the work if it is beyond the limit, and otherwise tells `effort` to expect it.
void begin_weighing(const LinearCode& code, double work, const WorkLimit& limit, double max_work,
                    WordEffort& effort) {
  const std::string name =
      text("[", code.length(), ",", code.dimension(), "] code over GF(", code.field().order(), ")");
  if (!limit.is_unlimited && work > max_work) {
    throw WorkLimitError(
        "the weights of a ", name, " are beyond the limit of work: they would take ",
        work < 1e17 ? "about " + work_text(work) : "years",
        ". Ask for the distance alone or for fewer weights, or give a timeLimit to the "
        "command weights to lift the limit");
  }
  effort.expect(work, [name] { return "weighing the words of a " + name; });
}

// Returns the weight distribution by weighing every word. They all have level 0 in an information
// set whose rows are all taken as free.
std::vector<BigInt> distribution_by_listing(const LinearCode& code, WordEffort& effort) {
  if (is_quickly_weighed(code))
    return distribution_of_counts(code.field(), weights_of_all_words(code));
  InformationSet set = {{}, pivot_columns(code.generator()), code.dimension()};
  set.basis.assign(code.field(), code.generator());
  std::vector<std::uint64_t> counts(code.length() + 1);
  LevelSearch(set, 1).count(0, {}, counts, effort);
  return distribution_of_counts(code.field(), counts);
}

std::vector<BigInt> distribution_by_smaller_side(const LinearCode& code, WordEffort& effort) {
  if (2 * code.dimension() <= code.length()) return distribution_by_listing(code, effort);
  return macwilliams_transform(code.field().order(), distribution_by_listing(code.dual(), effort));
}

// This class finds a weight distribution. It counts the lightest words of the code and of its dual,
// called the two sides, and over GF(2) perhaps the heaviest too (distribution_ends.hpp). The
// MacWilliams identities give the rest. It weighs all words of the smaller side instead if that is
// cheaper.
class DistributionByEnds {
 public:
  explicit DistributionByEnds(const LinearCode& code)
      : code_(code), work_(work_to_list_smaller_side(code)) {
    if (work_ < planning_work(code)) return;
    sides_.emplace_back(code, work_);
    // A Hermitian self-dual code is the conjugate of its Euclidean dual, which has the same
    // weights.
    const Field& field = code.field();
    const auto is_self_dual = [&](Form form) {
      return 2 * code.dimension() == code.length() && gram_rank(field, form, code.generator()) == 0;
    };
    if (!is_self_dual(Form::euclidean) &&
        !(field.degree() % 2 == 0 && is_self_dual(Form::hermitian)))
      sides_.emplace_back(code.dual(), work_);
    const int kinds = field.order() == 2 ? 2 : 1;
    for (int solved = 0; solved < sides_.size(); ++solved) {
      for (int heavy = 0; heavy < kinds * kinds; ++heavy)
        try_plans(solved, heavy % 2 == 1, heavy / 2 == 1);
    }
  }

  // Setting up the searches and estimating their work takes about this much.
  static double planning_work(const LinearCode& code) {
    const double n = code.length();
    return n * n * (500 + n / 4);
  }

  double work() const { return work_; }

  std::vector<BigInt> run(WordEffort& effort) {
    if (!plan_) return distribution_by_smaller_side(code_, effort);
    const auto [index, own, other] = *plan_;
    DistributionEnds& solved = sides_[index];
    const bool is_self_dual = sides_.size() == 1;
    std::vector<BigInt> distribution = solved.count(own.reach, own.has_heavy, effort);
    const std::vector<BigInt> dual =
        is_self_dual ? distribution : sides_[1 - index].count(other.reach, other.has_heavy, effort);
    const std::vector<BigInt> light(dual.begin(), dual.begin() + other.reach + 1);
    const std::vector<BigInt> heavy(dual.rbegin(),
                                    dual.rbegin() + (other.has_heavy ? other.reach + 1 : 0));
    complete_by_moments(solved.code(), solved.weights_beyond(own.reach, own.has_heavy), light,
                        heavy, distribution);
    return index == 0 ? distribution : macwilliams_transform(code_.field().order(), distribution);
  }

 private:
  struct Reach {
    int reach;
    bool has_heavy;
  };
  // The distribution of sides_[solved] is completed from its `own` ends and from those of the other
  // side.
  struct EndsPlan {
    int solved;
    Reach own;
    Reach other;
  };

  // Tries the reaches (distribution_ends.hpp) of the side that is solved for, the large ones in
  // steps of a 64th, with the least reach of the other side that suffices. A self-dual code is its
  // own other side, and is counted once.
  void try_plans(int solved, bool has_heavy, bool other_has_heavy) {
    const bool is_self_dual = sides_.size() == 1;
    if (is_self_dual && has_heavy != other_has_heavy) return;
    for (int reach = 0; reach <= code_.length(); reach += 1 + reach / 64) {
      double work = sides_[solved].work(reach, has_heavy);
      if (work >= work_) continue;
      std::array<int, 2> unknowns{};
      for (const int w : sides_[solved].weights_beyond(reach, has_heavy))
        ++unknowns[other_has_heavy ? w % 2 : 0];
      const int needed = std::max({unknowns[0], unknowns[1], 1}) - 1;
      if (is_self_dual && needed > reach) continue;
      if (!is_self_dual) work += sides_[1 - solved].work(needed, other_has_heavy);
      if (work >= work_) continue;
      work_ = work;
      plan_ = {solved, {reach, has_heavy}, {is_self_dual ? reach : needed, other_has_heavy}};
    }
  }

  const LinearCode& code_;
  double work_;
  // These are the code and, unless it is self-dual, its dual.
  std::deque<DistributionEnds> sides_;
  std::optional<EndsPlan> plan_;
};

}  // namespace

double work_to_list_smaller_side(const LinearCode& code) {
  const int q = code.field().order();
  const double n = code.length();
  const double digits = n / (q == 2 ? 4 : q <= 4 ? 2 : 1);
  const double words = std::min(std::pow(q, code.smaller_dimension()) / (q - 1), 1e100);
  // The MacWilliams transform takes n steps with numbers of n figures, for each weight that occurs.
  // In a long code, those lie within some multiples of sqrt(n) of their mean.
  const double transform =
      2 * code.dimension() > n ? std::min(words, 6 * std::sqrt(n)) * n * (50 + n / 20) : 0;
  return words * (0.5 + 0.01 * digits) + transform;
}

std::vector<BigInt> weight_distribution(const LinearCode& code, const WorkLimit& limit,
                                        double max_work) {
  WordEffort effort(limit);
  if (projective_word_count(code.field(), code.smaller_dimension()) <= 1 << 16)
    return distribution_by_smaller_side(code, effort);
  DistributionByEnds method(code);
  begin_weighing(code, method.work(), limit, max_work, effort);
  return method.run(effort);
}

std::vector<BigInt> weight_distribution_up_to(const LinearCode& code, int max_weight,
                                              const WorkLimit& limit, double max_work) {
  max_weight = std::min(max_weight, code.length());
  const auto cut_off = [&](std::vector<BigInt> distribution) {
    distribution.resize(max_weight + 1);
    return distribution;
  };
  const double listing_work = work_to_list_smaller_side(code);
  if (code.dimension() == 0 || max_weight == code.length() ||
      listing_work < 10 * pivoting_work(code))
    return cut_off(weight_distribution(code, limit, max_work));

  WordEffort effort(limit);
  const int weight = max_weight - max_weight % weight_divisor(code);
  WordSearches searches({code}, WordPurpose::counting);
  WordSearch& search = searches.prepared_for(weight);
  const double work = search.work(weight);
  if (work > std::min(listing_work, DistributionByEnds::planning_work(code))) {
    DistributionByEnds method(code);
    if (method.work() < work) {
      begin_weighing(code, method.work(), limit, max_work, effort);
      return cut_off(method.run(effort));
    }
  }
  begin_weighing(code, work, limit, max_work, effort);
  return cut_off(distribution_of_counts(code.field(), search.count(weight, effort)));
}

Matrix words_up_to_weight(const LinearCode& code, int max_weight, const WorkLimit& limit,
                          double max_work) {
  const Field& field = code.field();
  Matrix words(0, code.length());
  std::vector<int> weights;
  const auto keep = [&](std::span<const Element> word, int weight) {
    if (words.entries().size() > max_low_weight_entries) {
      throw LimitError("a code of length ", code.length(), " has too many words to write: over ",
                       words.rows(),
                       ", and their number times the length may be 2^27. Give a lower maxWeight");
    }
    words.append_row(word);
    scale(field, words.row(words.rows() - 1), field.invert(word[leading_position(word)]));
    weights.push_back(weight);
    return max_weight;
  };
  if (is_quickly_weighed(code)) {
    for_each_projective_word(code, [&](std::span<const Element> word) {
      if (weight_of(word) <= max_weight) keep(word, weight_of(word));
    });
  } else {
    max_weight = std::min(max_weight, code.length());
    max_weight -= max_weight % weight_divisor(code);
    WordEffort effort(limit);
    WordSearches searches({code}, WordPurpose::listing);
    WordSearch& search = searches.prepared_for(max_weight);
    begin_weighing(code, search.work(max_weight), limit, max_work, effort);
    search.list(max_weight, keep, effort);
  }

  std::vector<int> order(words.rows());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](int a, int b) {
    check_stop();
    return weights[a] != weights[b]
               ? weights[a] < weights[b]
               : std::ranges::lexicographical_compare(words.row(a), words.row(b));
  });
  Matrix sorted(0, code.length());
  for (const int i : order) sorted.append_row(words.row(i));
  return sorted;
}

}  // namespace codeclass
