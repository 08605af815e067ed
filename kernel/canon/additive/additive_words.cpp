#include "canon/additive/additive_words.hpp"

#include <map>
#include <set>

#include "base/wording.hpp"
#include "canon/invariant_words.hpp"
#include "code/distance/random_words.hpp"
#include "code/distance/word_searches.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/hull_words.hpp"
#include "code/words/low_weight_collector.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// All words of a code are tried if there are at most this many, up to scalars.
constexpr std::uint64_t max_words_tried = 1 << 12;
// Before a listing of words that takes more than `random_search_work`, a random search of that
// length estimates the weight up to which words must be listed in the end. The code is refused if
// that last listing would take more than `max_spanning_work`.
constexpr double random_search_work = 0.2 * second;
constexpr double max_spanning_work = 60.0 * second;

// The next two numbers decide the canonical forms of large CSS codes, and must not be tuned. The
// hull of the X checks or Z checks is used only if listing their own light words has a greater
// formal cost than the first. The light words of the hull are used only if it has at most the
// second number of words. The first did best, of several values from 0.01 s to 30 s, on the codes
// of the qLDPC Challenge of the Unitary Foundation.
constexpr double quick_listing_work = 1.0 * second;
constexpr std::uint64_t max_words_of_hull = std::uint64_t{1} << 32;

// This collects words of symbols with their labels, with all their multiples and without repeats.
class WordSet {
 public:
  explicit WordSet(const AdditiveCode& code) : code_(code) {}

  // Adds the rows, which have the columns of the code's expansion.
  void add(const Matrix& rows, Element label) {
    const Field& alphabet = Field::of(code_.kind.symbols(code_.field()));
    const Matrix symbols = symbols_of_digits(code_.field(), code_.kind.digits, rows);
    for (int i = 0; i < symbols.rows(); ++i) {
      if (weight_of(symbols.row(i)) == 0) continue;
      for (int factor = 1; factor < code_.field().order(); ++factor) {
        std::vector<Element> word(code_.length() + 1, 0);
        add_multiple(alphabet, std::span(word).first(code_.length()), factor, symbols.row(i));
        word.back() = label;
        words_.insert(std::move(word));
      }
    }
  }

  LabelledWords words() const {
    LabelledWords list(0, code_.length() + 1);
    for (const std::vector<Element>& word : words_) list.append_row(word);
    return list;
  }

 private:
  const AdditiveCode& code_;
  std::set<std::vector<Element>> words_;
};

// Lists all words up to ever greater weights, until they span the code. Each listing starts afresh,
// and takes about twice the work of the one before.
Matrix list_spanning_words(const AdditiveCode& code, const WorkLimit& limit) {
  const WordProblem problem = {code.expansion, nullptr, code.kind.digits};
  // The words in `known` span the code, so no heavier ones need to be listed.
  WeightedSpan known(code.expansion);
  const auto note = [&](std::span<const Element> word, int weight) {
    known.add(word, weight);
    return known.spanning_weight() - 1;
  };
  for (int i = 0; i < code.rows().rows(); ++i)
    note(code.rows().row(i), block_weight(code.rows().row(i), code.kind.digits));

  WordSearches searches(problem, WordPurpose::listing);
  WordEffort effort(limit);
  const auto work_up_to = [&](int weight) { return searches.prepared_for(weight).work(weight); };
  for (int weight = 1;; ++weight) {
    const double work = std::max(2 * work_up_to(weight), 1.0 * millisecond);
    while (weight < known.spanning_weight() && work_up_to(weight + 1) < work) ++weight;
    if (work > random_search_work && !limit.is_unlimited &&
        work_up_to(known.spanning_weight()) > max_spanning_work) {
      RandomWords(problem).run(random_search_work, known.spanning_weight() - 1, note, effort);
      if (const double needed = work_up_to(known.spanning_weight()); needed > max_spanning_work) {
        throw WorkLimitError("to list its words of low weight would take ",
                             needed < 1e17 ? "about " + work_text(needed) : "years");
      }
    }
    LowWeightCollector collector(code.expansion, 0);
    const auto take = [&](auto word, int found) { return collector.take(word, found); };
    effort.expect(work_up_to(weight),
                  [weight] { return text("listing the words up to weight ", weight); });
    searches.cheapest(weight).list(weight, take, effort);
    if (collector.greatest_wanted_weight() <= weight) return collector.finish();
  }
}

// Returns the lightest words that span the hull of the code, which is its intersection with its
// dual. Returns nothing if the hull has too many words, or if scaling a coordinate can change it.
std::optional<Matrix> lightest_words_of_hull(const LinearCode& code, const WorkLimit& limit) {
  if (code.field().order() > 3) return std::nullopt;
  Matrix both = code.dual().generator();
  for (int i = 0; i < code.dimension(); ++i) both.append_row(code.generator().row(i));
  const LinearCode hull = LinearCode(code.field(), std::move(both)).dual();
  if (hull.dimension() == 0 ||
      projective_word_count(code.field(), hull.dimension()) > max_words_of_hull)
    return std::nullopt;
  return LargeCodeWords(hull, 0, /*may_use_dual=*/false).find(limit).words;
}

// Returns words of a non-zero linear code, or of its dual, that its monomial automorphisms permute.
InvariantWords words_of_checks(const LinearCode& code, bool must_span, const WorkLimit& limit) {
  if (!is_large(code.field(), code.length(), code.dimension())) return {low_weight_words(code, 0)};
  LargeCodeWords search(code, 0, /*may_use_dual=*/true);
  if (std::optional<InvariantWords> words = search.find_within(quick_listing_work))
    return std::move(*words);
  if (!must_span) {
    std::optional<Matrix> words =
        hull_words(code, IsometryGroup::of(code.field(), Equivalence::monomial));
    if (words || (words = lightest_words_of_hull(code, limit))) return {std::move(*words)};
  }
  return search.find(limit);
}

// Adds the words for the X checks (`digit` = 0) or the Z checks (`digit` = 1) of one direct summand
// of a CSS code, which has these coordinates. A word that is orthogonal to the X checks is a word
// of the normalizer with only z digits, and likewise for the Z checks. It gets the label 1.
void add_summand_words(const AdditiveCode& code, const Matrix& checks, int digit,
                       const std::vector<int>& coordinates, bool must_span, const WorkLimit& limit,
                       WordSet& words) {
  Matrix rows(checks.rows(), static_cast<int>(coordinates.size()));
  for (int i = 0; i < rows.rows(); ++i) {
    for (int j = 0; j < rows.columns(); ++j) rows(i, j) = checks(i, coordinates[j]);
  }
  const LinearCode span(code.field(), std::move(rows));
  if (span.dimension() == 0) return;
  // The smaller of the code and its dual is the quicker to search, but the zero code has no words.
  const bool takes_dual =
      span.dimension() > span.smaller_dimension() && span.smaller_dimension() > 0;
  const InvariantWords found = words_of_checks(takes_dual ? span.dual() : span, must_span, limit);
  const bool are_of_dual = found.are_of_dual != takes_dual;
  Matrix expanded(found.words.rows(), code.expansion.length());
  for (int i = 0; i < expanded.rows(); ++i) {
    for (int j = 0; j < coordinates.size(); ++j)
      expanded(i, 2 * coordinates[j] + (are_of_dual ? 1 - digit : digit)) = found.words(i, j);
  }
  words.add(expanded, are_of_dual ? 1 : 0);
}

}  // namespace

LabelledWords lightest_spanning_words(const AdditiveCode& code, const WorkLimit& limit) {
  WordSet words(code);
  const LinearCode& expansion = code.expansion;
  if (projective_word_count(code.field(), expansion.dimension()) > max_words_tried) {
    words.add(list_spanning_words(code, limit), 0);
  } else if (expansion.dimension() > 0) {
    LowWeightCollector collector(expansion, 0);
    for_each_projective_word(expansion, [&](std::span<const Element> word) {
      const int weight = block_weight(word, code.kind.digits);
      if (weight <= collector.greatest_wanted_weight()) collector.take(word, weight);
    });
    words.add(collector.finish(), 0);
  }
  return words.words();
}

LabelledWords css_words(const AdditiveCode& code, bool must_span, const WorkLimit& limit) {
  const std::vector<int> leaders = summand_leaders(code.expansion, 2);
  std::map<int, std::vector<int>> summands;
  for (int i = 0; i < leaders.size(); ++i) summands[leaders[i]].push_back(i);
  const std::array<Matrix, 2> checks = css_checks(code.expansion.generator());
  WordSet words(code);
  for (const auto& [leader, coordinates] : summands) {
    for (const int digit : {0, 1})
      add_summand_words(code, checks[digit], digit, coordinates, must_span, limit, words);
  }
  return words.words();
}

LabelledWords given_words(const AdditiveCode& code) {
  WordSet words(code);
  words.add(code.rows(), 0);
  return words.words();
}

}  // namespace codeclass
