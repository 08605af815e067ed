// A change to any constant or order in this file changes the canonical forms that users have
// stored.
#include "canon/additive/symbol_canonizer.hpp"

#include <algorithm>
#include <cstring>

namespace codeclass {
namespace {

// The table of the words takes one bit for each word and point, and may take 256 MB.
constexpr std::uint64_t max_incidences = std::uint64_t{1} << 31;
// The set of the points of one coordinate has this label, which no word has.
constexpr std::uint32_t coordinate_label = 256;

}  // namespace

void SymbolCanonizer::label(const LabelledWords& words, const AdditiveCode* code) {
  code_ = code;
  words_ = &words;
  length_ = words.columns() - 1;
  if (std::uint64_t{1} * (words.rows() + length_) * length_ * units_ > max_incidences)
    throw LimitError("the code has too many words of low weight for its length");
  colours_.resize(length_ * units_);
  while (coordinates_.size() < colours_.size())
    coordinates_.push_back(coordinates_.size() / units_);
  for (int point = 0; point < colours_.size(); ++point)
    colours_[point] = group_.colour(symbol_of(point));
  // Every permutation of at most 3 non-zero symbols is linear.
  has_algebraic_hashes = units_ > 3 || group_.maps() == LocalMaps::common_hadamard;
  search_.run(*this, colours_, result_);
}

std::vector<std::span<const int>> SymbolCanonizer::generators() const {
  std::vector<std::span<const int>> list;
  for (std::size_t first = 0; first < result_.generator_images.size(); first += colours_.size())
    list.push_back(std::span(result_.generator_images).subspan(first, colours_.size()));
  return list;
}

BigInt SymbolCanonizer::group_order() const {
  BigInt order = 1;
  for (const int size : result_.orbit_sizes) order *= size;
  return order;
}

AdditiveIsometry SymbolCanonizer::canonical_isometry() {
  std::vector<int> points(colours_.size());
  for (int each = 0; each < points.size(); ++each) points[positions()[each]] = each;
  pick_isometry(points);
  return picked_isometry();
}

AdditiveIsometry SymbolCanonizer::picked_isometry() const {
  std::vector<int> points(colours_.size());
  for (int each = 0; each < points.size(); ++each) {
    const int i = coordinate_of(each);
    points[each] = point(targets_[i], symbol_images_(i, symbol_of(each)));
  }
  return isometry_of(points);
}

AdditiveIsometry SymbolCanonizer::isometry_of(std::span<const int> images) const {
  const Field& prime_field = Field::of(group_.alphabet().characteristic());
  AdditiveIsometry isometry;
  for (int i = 0; i < length_; ++i) {
    Matrix symbols(digits_, 1);
    for (int digit = 0, unit = 1; digit < digits_; ++digit, unit *= prime_field.order())
      symbols(digit, 0) = symbol_of(images[point(i, unit)]);
    isometry.permutation.push_back(coordinate_of(images[point(i, 1)]));
    isometry.matrices.push_back(digits_of_symbols(prime_field, digits_, symbols));
  }
  return isometry;
}

void SymbolCanonizer::list_blocks(Incidence& blocks) {
  const auto add_point = [&](int each) {
    blocks.add_points(each / Incidence::tile, 1U << each % Incidence::tile);
  };
  blocks.reset(length_ * units_);
  for (int i = 0; i < length_; ++i) {
    blocks.add_block(stir(coordinate_label));
    for (int symbol = 1; symbol <= units_; ++symbol) add_point(point(i, symbol));
  }
  for (int row = 0; row < words_->rows(); ++row) {
    check_stop();
    const std::span<const Element> word = words_->row(row);
    blocks.add_block(stir(word[length_]));
    for (int i = 0; i < length_; ++i) {
      if (word[i] != 0) add_point(point(i, word[i]));
    }
  }
}

// The hash of the point (i, b) is a sum over the non-zero symbols a. Each term depends on the cells
// of (i, a) and (i, a + b), and on the symplectic product of a and b. So once a basis of the
// symbols of a coordinate has cells of its own, all its symbols soon do. If all coordinates must
// get the same map, the hash also depends on the cells of all points with the symbol b.
Work SymbolCanonizer::hash_points(std::span<const int> cells, std::span<const int> /*sizes*/,
                                  std::span<std::uint32_t> hashes) {
  std::array<std::uint32_t, max_symbols> totals = {};
  for (int each = 0; each < cells.size() && group_.maps() == LocalMaps::common_hadamard; ++each)
    totals[symbol_of(each)] += stir(cells[each] + 1);
  std::array<std::uint32_t, max_symbols> keys = {};
  for (int i = 0; i < length_; ++i) {
    for (int a = 1; a <= units_; ++a) keys[a] = stir(cells[point(i, a)] + 1);
    for (int b = 1; b <= units_; ++b) {
      std::uint32_t hash = totals[b];
      for (int a = 1; a <= units_; ++a)
        hash += stir(stir(keys[a] + group_.product(a, b)) + keys[group_.alphabet().add(a, b)]);
      hashes[point(i, b)] = hash;
    }
  }
  return 3 * cells.size() * units_;
}

// Chooses an isometry by the order in which `points` lists all points. It sorts the coordinates as
// their first points are sorted, and maps the symbols of each as LocalGroup::pick_map() says.
void SymbolCanonizer::pick_isometry(std::span<const int> points) {
  targets_.resize(length_);
  symbols_seen_.assign(length_, 0);
  symbols_in_order_.reset(length_, units_);
  symbol_images_.reset(length_, units_ + 1);
  int coordinates_seen = 0;
  for (const int each : points) {
    const int i = coordinate_of(each);
    if (symbols_seen_[i] == 0) targets_[i] = coordinates_seen++;
    symbols_in_order_(i, symbols_seen_[i]++) = symbol_of(each);
  }
  const bool is_common = group_.maps() == LocalMaps::common_hadamard;
  for (int i = 0; i < length_; ++i) {
    group_.pick_map(symbols_in_order_.row(is_common ? coordinate_of(points[0]) : i),
                    symbol_images_.row(i));
  }
}

// The entries of the form are the images of the points in their order, and then the images of the
// words in lexicographic order, under the isometry that pick_isometry() chooses. If a code was
// given, the echelon basis of its image follows.
void SymbolCanonizer::normal_form(std::span<const int> points, int /*frobenius*/,
                                  NormalForm& form) {
  pick_isometry(points);
  constexpr int bytes_per_point = 4;
  form.positions.resize(points.size());
  form.entries.resize(bytes_per_point * points.size() + words_->entries().size());
  Element* entry = form.entries.data();
  for (int position = 0; position < points.size(); ++position) {
    form.positions[points[position]] = position;
    const int i = coordinate_of(points[position]);
    for (int byte = 0; byte + 1 < bytes_per_point; ++byte) *entry++ = targets_[i] >> 8 * byte;
    *entry++ = symbol_images_(i, symbol_of(points[position]));
  }

  // The first 8 bytes of a word, read as one number, decide most comparisons.
  const int n = length_;
  const int* const targets = targets_.data();
  const Element* const images = symbol_images_.entries().data();
  const int symbols = units_ + 1;
  moved_words_.reset(words_->rows(), std::max(n + 1, 8));
  word_order_.clear();
  for (int row = 0; row < words_->rows(); ++row) {
    const Element* const word = words_->row(row).data();
    Element* const moved = moved_words_.row(row).data();
    for (int i = 0; i < n; ++i) moved[targets[i]] = images[i * symbols + word[i]];
    moved[n] = word[n];
    std::uint64_t start = 0;
    for (int i = 0; i < 8; ++i) start = start << 8 | moved[i];
    word_order_.emplace_back(start, moved);
  }
  std::ranges::sort(word_order_, [n](const auto& a, const auto& b) {
    return a.first != b.first ? a.first < b.first : std::memcmp(a.second, b.second, n + 1) < 0;
  });
  for (const auto& [start, moved] : word_order_) entry = std::copy_n(moved, n + 1, entry);
  if (code_ == nullptr) return;
  const AdditiveCode moved_code = image(*code_, picked_isometry());
  std::ranges::copy(moved_code.expansion.generator().entries(), std::back_inserter(form.entries));
}

}  // namespace codeclass
