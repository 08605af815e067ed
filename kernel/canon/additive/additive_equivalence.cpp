#include "canon/additive/additive_equivalence.hpp"

#include "base/hash.hpp"
#include "canon/additive/additive_words.hpp"
#include "code/additive/additive_weights.hpp"
#include "code/words/words.hpp"
#include "field/echelon.hpp"

namespace codeclass {
namespace {

// For a code with at most this many words up to scalars, no shortcut is quicker than the general
// method. The number affects no result.
constexpr std::uint64_t max_words_of_small_code = 1 << 12;

// This number decides the canonical forms of large CSS codes (label_css), and must not be tuned.
constexpr int max_order_of_small_group = 1 << 16;

bool is_small(const AdditiveCode& code) {
  return projective_word_count(code.field(), code.expansion.smaller_dimension()) <=
         max_words_of_small_code;
}

struct AdditiveLabelling {
  AdditiveIsometry to_canonical;
  AdditiveGroup group;
};

// Labels the words, and with them the code if `compares_codes` is set (SymbolCanonizer::label).
AdditiveLabelling label_words(const AdditiveCode& code, LocalMaps maps, const WorkLimit& limit,
                              const std::function<LabelledWords()>& words,
                              bool compares_codes = false) try {
  SymbolCanonizer canonizer(code.field(), code.kind.digits, maps, limit);
  const LabelledWords chosen = words();
  canonizer.label(chosen, compares_codes ? &code : nullptr);
  AdditiveLabelling labelling = {canonizer.canonical_isometry(), {{}, canonizer.group_order()}};
  for (const std::span<const int> images : canonizer.generators())
    labelling.group.generators.push_back(canonizer.isometry_of(images));
  return labelling;
} catch (const WorkLimitError& error) {
  throw WorkLimitError("this ", code.parameters_text(),
                       " code is beyond the limit of work: ", error.what(),
                       ". Give a timeLimit to lift the limit");
}

// Labels any code by the lightest words that span it, or its dual if that is smaller.
AdditiveLabelling label_by_lightest_words(const AdditiveCode& code, const WorkLimit& limit) {
  const bool takes_dual = code.expansion.dimension() > code.expansion.smaller_dimension();
  AdditiveLabelling labelling = label_words(code, local_maps(code.kind), limit, [&] {
    return lightest_spanning_words(takes_dual ? additive_dual(code) : code, limit);
  });
  if (!takes_dual) return labelling;
  labelling.to_canonical = on_duals(code.field(), labelling.to_canonical);
  for (AdditiveIsometry& generator : labelling.group.generators)
    generator = on_duals(code.field(), generator);
  return labelling;
}

AdditiveLabelling label_tanner_graph(const AdditiveCode& code, const WorkLimit& limit) {
  return label_words(code, local_maps(code.kind), limit, [&] { return given_words(code); });
}

// The monomial gates of `isometry` may exchange X and Z on only some qudits of a direct summand of
// the CSS code, so that the image is no CSS code. This adds Hadamard gates, so that each qudit
// follows the one of its summand that comes first in the image.
void keep_css(const AdditiveCode& code, AdditiveIsometry& isometry) {
  const std::vector<int> leaders = summand_leaders(code.expansion, 2);
  std::vector<int> firsts = leaders;
  for (int i = 0; i < code.length(); ++i) {
    int& first = firsts[leaders[i]];
    if (isometry.permutation[i] < isometry.permutation[first]) first = i;
  }
  const auto exchanges = [&](int i) { return isometry.matrices[i](0, 0) == 0; };
  for (int i = 0; i < code.length(); ++i) {
    if (exchanges(i) == exchanges(firsts[leaders[i]])) continue;
    isometry.matrices[i] =
        product(code.field(), isometry.matrices[i], hadamard_matrix(code.field()));
  }
}

// Labels a CSS code under css_local_maps(). The canonical form is a CSS code.
//
// The words that are quickest to find need not determine the code. They give its labelling if their
// group fixes it. If not, the canonizer compares the codes too if that group is small, and
// otherwise gets words that span. Which of the three happens is the same for equivalent codes.
AdditiveLabelling label_css(const AdditiveCode& code, const WorkLimit& limit) {
  const LocalMaps maps = css_local_maps(code.kind);
  LabelledWords words;
  AdditiveLabelling labelling = label_words(
      code, maps, limit, [&] { return words = css_words(code, /*must_span=*/false, limit); });
  const auto fixes_code = [&](const AdditiveIsometry& generator) {
    return image(code, generator).expansion == code.expansion;
  };
  if (!std::ranges::all_of(labelling.group.generators, fixes_code)) {
    const bool is_group_small = labelling.group.order <= max_order_of_small_group;
    const auto other_words = [&] {
      return is_group_small ? words : css_words(code, /*must_span=*/true, limit);
    };
    labelling = label_words(code, maps, limit, other_words, /*compares_codes=*/is_group_small);
  }
  keep_css(code, labelling.to_canonical);
  return labelling;
}

// Returns true only if no diagonal matrix D other than 0 maps the code `from` into the code `to`.
// Such a D is orthogonal to the coordinatewise products of a word of `from` and a word of the dual
// of `to`. So there is none if random such products span the whole space.
bool has_no_diagonal_map(const LinearCode& from, const LinearCode& to) {
  constexpr int spare_products = 64;
  const Field& field = from.field();
  const LinearCode dual = to.dual();
  Random random(0);
  const auto random_word = [&](const LinearCode& code) {
    std::vector<Element> word(code.length());
    for (int i = 0; i < code.dimension(); ++i)
      add_multiple(field, word, random.below(field.order()), code.generator().row(i));
    return word;
  };
  Echelon<LongWord> span;
  for (int i = 0; i < from.length() + spare_products && span.rank() < from.length(); ++i) {
    std::vector<Element> word = random_word(from);
    std::ranges::transform(word, random_word(dual), word.begin(),
                           [&](Element a, Element b) { return field.multiply(a, b); });
    span.add({field, word});
  }
  return span.rank() == from.length();
}

// Returns true only if all automorphisms of the CSS code lie in css_local_maps(). An automorphism
// is a monomial one followed by Clifford gates that move no qudit. Unless those are monomial too,
// their entries off the diagonal map the X checks into the Z checks, or the reverse.
bool has_only_monomial_automorphisms(const AdditiveCode& code) {
  if (code.kind.gates != Gates::clifford) return true;
  const auto [x_checks, z_checks] = css_checks(code.expansion.generator());
  const LinearCode x_code(code.field(), x_checks);
  const LinearCode z_code(code.field(), z_checks);
  return has_no_diagonal_map(x_code, z_code) && has_no_diagonal_map(z_code, x_code);
}

AdditiveGroup checked_group(const AdditiveCode& code, AdditiveLabelling labelling) {
  for (const AdditiveIsometry& generator : labelling.group.generators)
    check_isometry(generator, code, code);
  return std::move(labelling.group);
}

bool is_large_css(const AdditiveCode& code) {
  return code.kind.is_quantum() && !is_small(code) && is_css(code.expansion);
}

}  // namespace

AdditiveForm canonical_form(const AdditiveCode& code, const WorkLimit& limit) {
  const auto label = code.kind.family == Family::css ? label_css : label_by_lightest_words;
  AdditiveIsometry isometry = label(code, limit).to_canonical;
  AdditiveCode form = image(code, isometry);
  check_isometry(isometry, code, form);
  return {std::move(form), std::move(isometry)};
}

AdditiveGroup automorphism_group(const AdditiveCode& code, const WorkLimit& limit) {
  const bool takes_css = is_large_css(code) && has_only_monomial_automorphisms(code);
  return checked_group(code, (takes_css ? label_css : label_by_lightest_words)(code, limit));
}

AdditiveGroup tanner_group(const AdditiveCode& code, const WorkLimit& limit) {
  return checked_group(code, label_tanner_graph(code, limit));
}

std::optional<AdditiveIsometry> isometry_between(const AdditiveCode& from, const AdditiveCode& to,
                                                 const WorkLimit& limit) {
  const Field& field = from.field();
  if (&field != &to.field() || from.kind != to.kind || from.length() != to.length() ||
      from.dimension() != to.dimension())
    return std::nullopt;
  const auto compare_by = [&](const auto& label) -> std::optional<AdditiveIsometry> {
    const AdditiveIsometry back = inverse(field, label(to, limit).to_canonical);
    AdditiveIsometry isometry = compose(field, label(from, limit).to_canonical, back);
    if (image(from, isometry).expansion != to.expansion) return std::nullopt;
    check_isometry(isometry, from, to);
    return isometry;
  };
  // An isomorphism of the Tanner graphs is quick to find, and proves equivalence. If there is none,
  // that proves nothing.
  if (!is_small(from)) {
    if (std::optional<AdditiveIsometry> isometry = compare_by(label_tanner_graph)) return isometry;
  }
  return is_large_css(from) && is_large_css(to) ? compare_by(label_css)
                                                : compare_by(label_by_lightest_words);
}

}  // namespace codeclass
