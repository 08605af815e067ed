#include "canon/equivalence.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/error.hpp"
#include "canon/invariant_words.hpp"
#include "canon/smaller_side.hpp"

namespace codeclass {
namespace {

std::vector<int> moved_colours(std::span<const int> colours, const Isometry& isometry) {
  std::vector<int> result(colours.size());
  for (std::size_t i = 0; i < colours.size(); ++i) result[isometry.permutation[i]] = colours[i];
  return result;
}

void check_in_group(const Isometry& isometry, const LinearCode& code, IsometryGroup group) {
  const int n = code.length();
  bool valid = isometry.permutation.size() == n && isometry.scalars.size() == n &&
               isometry.frobenius >= 0 && isometry.frobenius < group.field_automorphisms;
  std::vector<char> taken(n);
  for (int i = 0; valid && i < n; ++i) {
    const int target = isometry.permutation[i];
    valid = target >= 0 && target < n && !taken[target] &&
            group.has_scalar(code.field(), isometry.scalars[i]);
    if (valid) taken[target] = true;
  }
  if (!valid) throw Fault("the canonizer returned a map that is not an allowed isometry");
}

void check_maps(const Isometry& isometry, IsometryGroup group, const LinearCode& from,
                std::span<const int> from_colours, const LinearCode& to,
                std::span<const int> to_colours) {
  check_in_group(isometry, from, group);
  if (!maps_onto(isometry, from, to) ||
      !std::ranges::equal(moved_colours(from_colours, isometry), to_colours)) {
    throw Fault("the canonizer returned an isometry that does not map the code as it should");
  }
}

void check_colours(const LinearCode& code, std::span<const int> colours) {
  if (colours.empty() || colours.size() == code.length()) return;
  throw InputError("there are ", colours.size(), " colours for a code of length ", code.length());
}

bool have_same_shape(const LinearCode& a, const LinearCode& b) {
  return &a.field() == &b.field() && a.length() == b.length() && a.dimension() == b.dimension();
}

bool has_large_sides(const LinearCode& code) {
  return is_large(code.field(), code.length(), code.smaller_dimension());
}

std::optional<Isometry> isometry_between(const CanonicalForm& source, const CanonicalForm& target) {
  if (source.code != target.code || source.colours != target.colours) return std::nullopt;
  const Field& field = source.code.field();
  return compose(field, source.isometry, inverse(field, target.isometry));
}

}  // namespace

// The generator matrix is in reduced echelon form, and the entries that follow from the positions
// of its pivots are left out.
std::string packed_form(const CanonicalForm& form) {
  const Element* const entries = form.code.generator().entries().data();
  const int n = form.code.length();
  const int k = form.code.dimension();
  const unsigned largest_element = form.code.field().order() - 1;
  const int entry_bits = static_cast<int>(std::bit_width(largest_element));
  std::string bytes;
  std::uint64_t pending = 0;
  int pending_bits = 0;
  const auto flush = [&] {
    std::array<char, 8> whole;
    for (int i = 0; i < 8; ++i) whole[i] = static_cast<char>(pending >> (8 * i));
    bytes.append(whole.data(), pending_bits / 8);
    pending >>= pending_bits / 8 * 8;
    pending_bits %= 8;
  };
  const auto write = [&](std::uint64_t value, int bits) {
    pending |= value << pending_bits;
    pending_bits += bits;
    if (pending_bits >= 48) flush();
  };
  // This appends a number to the string `bytes`, three bits at a time. A fourth bit after each
  // three tells whether more follow.
  const auto write_number = [&](unsigned value) {
    for (; value >= 8; value >>= 3) write((value & 7) | 8, 4);
    write(value, 4);
  };

  write_number(largest_element);
  write_number(n);
  for (int column = 0, rank = 0; column < n; ++column) {
    const auto entry = [&](std::size_t row) { return entries[row * n + column]; };
    const bool is_pivot = rank < k && entry(rank) != 0;
    write(is_pivot, 1);
    for (int i = 0; i < rank && !is_pivot; ++i) write(entry(i), entry_bits);
    rank += is_pivot;
  }
  write(!form.colours.empty(), 1);
  for (const int colour : form.colours) write_number(colour);
  write(0, 7);  // This completes the last byte.
  flush();
  return bytes;
}

EquivalenceTester::EquivalenceTester(CanonizerKind kind, LabellingRules rules)
    : kind_(kind), rules_(std::move(rules)), canonizer_(make_canonizer(kind, rules_)) {}

const Labelling& EquivalenceTester::label(const LinearCode& code, IsometryGroup group,
                                          std::span<const int> colours) {
  check_colours(code, colours);
  try {
    return canonizer_->label(code, group, colours);
  } catch (const WorkLimitError& error) {
    throw WorkLimitError(
        "this [", code.length(), ",", code.dimension(), "] code over GF(", code.field().order(),
        ") is beyond the limit of work: ", error.what(), ". ",
        rules_.version < latest_canonical_form_version ? "Try canonicalForm 2, or give" : "Give",
        " a timeLimit to lift the limit");
  }
}

Labelling EquivalenceTester::label_all(std::span<const LinearCode> codes, IsometryGroup group,
                                       std::span<const int> colours) const {
  if (codes.empty()) throw InputError("together needs at least one code");
  check_colours(codes[0], colours);
  for (const LinearCode& code : codes) {
    if (&code.field() == &codes[0].field() && code.length() == codes[0].length()) continue;
    throw InputError("codes that are taken together must have one length and one field");
  }
  try {
    Labelling labelling = label_together(codes, group, colours, rules_);
    check_in_group(labelling.to_canonical, codes[0], group);
    return labelling;
  } catch (const WorkLimitError& error) {
    throw WorkLimitError("one of these codes of length ", codes[0].length(),
                         " is beyond the limit of work: ", error.what(),
                         ". Give a timeLimit to lift the limit");
  }
}

std::vector<CanonicalForm> EquivalenceTester::common_forms(std::span<const LinearCode> codes,
                                                           IsometryGroup group,
                                                           std::span<const int> colours) const {
  const Isometry isometry = label_all(codes, group, colours).to_canonical;
  std::vector<CanonicalForm> forms;
  for (const LinearCode& code : codes)
    forms.push_back({image(code, isometry), moved_colours(colours, isometry), isometry});
  return forms;
}

Labelling EquivalenceTester::common_group(std::span<const LinearCode> codes, IsometryGroup group,
                                          std::span<const int> colours) const {
  Labelling labelling = label_all(codes, group, colours);
  for (const Isometry& generator : labelling.generators) check_in_group(generator, codes[0], group);
  return labelling;
}

std::optional<Isometry> EquivalenceTester::common_isometry(std::span<const LinearCode> from,
                                                           std::span<const LinearCode> to,
                                                           IsometryGroup group,
                                                           std::span<const int> colours) const {
  if (!std::ranges::equal(from, to, have_same_shape)) return std::nullopt;
  // As in isometry(), large codes are first compared by the words that a random search finds.
  if (!rules_.guesses_words && std::ranges::any_of(from, has_large_sides)) {
    try {
      const EquivalenceTester guesser(kind_, {rules_.version, {}, true});
      if (auto result = guesser.common_isometry(from, to, group, colours)) return result;
    } catch (const LimitError&) {
      // The guessed words did not determine the codes, so the true ones must decide.
    }
  }
  const std::vector<CanonicalForm> sources = common_forms(from, group, colours);
  const std::vector<CanonicalForm> targets = common_forms(to, group, colours);
  std::optional<Isometry> result;
  for (std::size_t i = 0; i < from.size(); ++i) {
    result = isometry_between(sources[i], targets[i]);
    if (!result) break;
    check_maps(*result, group, from[i], colours, to[i], colours);
  }
  return result;
}

CanonicalForm EquivalenceTester::canonical_form(const LinearCode& code, IsometryGroup group,
                                                std::span<const int> colours) {
  const Isometry& isometry = label(code, group, colours).to_canonical;
  check_in_group(isometry, code, group);
  return {image(code, isometry), moved_colours(colours, isometry), isometry};
}

std::string EquivalenceTester::class_key(const LinearCode& code, IsometryGroup group,
                                         std::span<const int> colours) {
  return packed_form(canonical_form(code, group, colours));
}

Labelling EquivalenceTester::automorphism_group(const LinearCode& code, IsometryGroup group,
                                                std::span<const int> colours) {
  const Labelling& labelling = label(code, group, colours);
  const SmallerSide side(code);
  for (const Isometry& generator : labelling.generators)
    check_maps(side.translate(generator), group, side.code, colours, side.code, colours);
  return labelling;
}

std::optional<Isometry> EquivalenceTester::isometry(const LinearCode& from, const LinearCode& to,
                                                    IsometryGroup group,
                                                    std::span<const int> from_colours,
                                                    std::span<const int> to_colours) {
  if (from_colours.empty() != to_colours.empty()) {
    throw InputError("only one of the two codes has colours");
  }
  if (!have_same_shape(from, to)) return std::nullopt;
  const auto compare_by = [&](EquivalenceTester& tester) {
    const CanonicalForm source = tester.canonical_form(from, group, from_colours);
    std::optional<Isometry> result =
        isometry_between(source, tester.canonical_form(to, group, to_colours));
    if (result) check_maps(*result, group, from, from_colours, to, to_colours);
    return result;
  };
  if (kind_ == CanonizerKind::nauty || !has_large_sides(from)) return compare_by(*this);

  // The codes are large, so first compare forms that are computed from words of low weight found by
  // a quick random search. An isometry found in this way is checked, and so proves equivalence. A
  // failure proves nothing, so then the true canonical forms are compared.
  EquivalenceTester guesser(kind_, {rules_.version, {}, true});
  try {
    if (std::optional<Isometry> result = compare_by(guesser)) return result;
  } catch (const WorkLimitError&) {
    if (!rules_.work_limit.is_unlimited) throw;
  }
  return compare_by(*this);
}

}  // namespace codeclass
