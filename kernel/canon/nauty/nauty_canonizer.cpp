// This canonizer computes canonical forms of codes with nauty [MP14]. It shares no backtrack search
// with the other canonizer (canon/native/), so each is a check on the other. The graph that nauty
// gets has a vertex for each pair of a coordinate and a non-zero field element, and one for each
// word in a spanning set of words of low weight (word_graph.hpp).
#include <algorithm>
#include <set>

#include "canon/canonizer.hpp"
#include "canon/invariant_words.hpp"
#include "canon/nauty/word_graph.hpp"
#include "canon/smaller_side.hpp"
#include "code/words/brouwer_zimmermann.hpp"

namespace codeclass {
namespace {

// Applies the field automorphism x -> x^(p^frobenius) to each set of words words[i]. Returns the
// canonical labelling and the automorphism group of the resulting sets under monomial maps. The
// isometry to the canonical form includes that field automorphism.
Labelling label_conjugate(const Field& field, std::span<const Matrix> words, IsometryGroup group,
                          std::span<const int> colours, int frobenius) {
  WordGraph graph(field, group, words[0].columns(), colours);
  for (int i = 0; i < words.size(); ++i) graph.add_words(words[i], frobenius, i);
  Labelling result = graph.label();
  result.to_canonical.frobenius = frobenius;
  return result;
}

std::vector<Matrix> images_of(std::span<const LinearCode> codes, const Isometry& isometry) {
  std::vector<Matrix> images;
  for (const LinearCode& code : codes) images.push_back(image(code, isometry).generator());
  return images;
}

// Returns the canonical labelling and the common automorphism group of the codes, where the rows of
// words[i] represent codes[i] in the graph. nauty finds only monomial maps. So it is run on the
// image of the codes under each map x -> x^(p^f) that `group` allows, and the least of the
// resulting forms is kept. The least f > 0 that gives the same form as f = 0 yields one more
// generator of the group, and greater f only repeat earlier forms.
Labelling label_by_words(std::span<const LinearCode> codes, std::span<const Matrix> words,
                         IsometryGroup group, std::span<const int> colours) {
  const Field& field = codes[0].field();
  Labelling result = label_conjugate(field, words, group, colours, 0);
  if (group.field_automorphisms == 1) return result;

  const Isometry from_first = inverse(field, result.to_canonical);
  const std::vector<Matrix> first = images_of(codes, result.to_canonical);
  std::vector<Matrix> least = first;
  for (int frobenius = 1; frobenius < group.field_automorphisms; ++frobenius) {
    const Isometry to_form = label_conjugate(field, words, group, colours, frobenius).to_canonical;
    const std::vector<Matrix> form = images_of(codes, to_form);
    if (form == first) {
      result.generators.push_back(compose(field, to_form, from_first));
      result.group_order *= group.field_automorphisms / frobenius;
      break;
    }
    if (form < least) {
      least = form;
      result.to_canonical = to_form;
    }
  }
  return result;
}

// Returns, as rows, the words that represent the code in the graph for nauty. They may come from
// the dual code. An isometry that multiplies a coordinate of the code by a multiplies that of the
// dual by 1 / a, so the non-zero entries of a dual word are inverted to make it transform like a
// word of the code. No two rows are proportional, or the graph would have automorphisms that only
// exchange their vertices.
Matrix words_for_graph(const LinearCode& code, IsometryGroup group, const LabellingRules& rules) {
  const SmallerSide side(code);
  const Field& field = code.field();
  InvariantWords found = invariant_words(
      side.code, group, 0, {latest_canonical_form_version, rules.work_limit, rules.guesses_words});
  std::set<std::vector<Element>> known;
  Matrix words(0, code.length());
  for (int i = 0; i < found.words.rows(); ++i) {
    const std::span<Element> word = found.words.row(i);
    if (found.are_of_dual != side.is_dual) {
      for (Element& entry : word) entry = entry == 0 ? 0 : field.invert(entry);
    }
    scale(field, word, field.invert(word[leading_position(word)]));
    if (known.emplace(word.begin(), word.end()).second) words.append_row(word);
  }
  return words;
}

class NautyCanonizer final : public Canonizer {
 public:
  const Labelling& label(const LinearCode& code, IsometryGroup group,
                         std::span<const int> colours) override {
    const SmallerSide side(code);
    const Matrix words = low_weight_words(side.code, 0);
    result_ = label_by_words({&side.code, 1}, {&words, 1}, group, colours);
    result_.to_canonical = side.translate(result_.to_canonical);
    for (Isometry& generator : result_.generators) generator = side.translate(std::move(generator));
    result_.orbits = coordinate_orbits(code.length(), result_.generators);
    return result_;
  }

 private:
  Labelling result_;
};

}  // namespace

Labelling label_together(std::span<const LinearCode> codes, IsometryGroup group,
                         std::span<const int> colours, const LabellingRules& rules) {
  std::vector<Matrix> words;
  for (const LinearCode& code : codes) words.push_back(words_for_graph(code, group, rules));
  Labelling result = label_by_words(codes, words, group, colours);
  // The generators of the group that nauty found permute the words that represent the codes in its
  // graph. If those words span neither a code nor its dual, a generator need not map that code to
  // itself, so this is checked.
  for (const Isometry& generator : result.generators) {
    if (std::ranges::all_of(
            codes, [&](const LinearCode& code) { return maps_onto(generator, code, code); }))
      continue;
    throw LimitError(
        "the words that these large codes single out do not determine their common group: take the "
        "codes one at a time");
  }
  result.orbits = coordinate_orbits(codes[0].length(), result.generators);
  return result;
}

std::unique_ptr<Canonizer> make_nauty_canonizer() { return std::make_unique<NautyCanonizer>(); }

}  // namespace codeclass
