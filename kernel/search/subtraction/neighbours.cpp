#include "search/subtraction/neighbours.hpp"

#include <algorithm>
#include <array>

#include "base/integers.hpp"
#include "code/words/words.hpp"
#include "field/echelon.hpp"
#include "search/prices.hpp"

namespace codeclass {

Neighbours::Neighbours(const SubtractionStep& step, Canonizer& canonizer, IsometryGroup group)
    : step_(step),
      field_(step.field),
      canonizer_(canonizer),
      group_(group),
      digits_(step.length - step.dimension),
      vectors_(field_, digits_ - 1),
      syndrome_(digits_, 1) {}

void Neighbours::for_each(const LinearCode& code, std::span<const Element> u, const Matrix& light,
                          Weights weights, const Visit& visit, WorkMeter& meter) {
  code_ = &code;
  weights_ = weights;
  visit_ = &visit;
  meter_ = &meter;
  choose_basis(u, light);
  find_dual_basis();
  conditions_.assign(digits_, {});
  last_conditioned_digit_ = 0;
  for (int i = 1; i < code.dimension(); ++i) add_condition(basis_.row(i));
  for (int i = 0; i < light.rows(); ++i) add_condition(light.row(i));
  meter.charge(price::syndrome_basis(code.length(), digits_ + light.rows()));

  is_marked_.clear();
  rows_ = basis_;
  rows_.resize_rows(code.dimension());
  std::ranges::fill(rows_.row(0), 0);
  y_syndrome_.assign(digits_, 0);
  choose_digit(0, 0);
}

// Sets basis_ to a basis of the dual of the self-orthogonal code *code_, with respect to which
// syndromes are taken. The basis starts with the code's isotropic vector u and the low-weight words
// in `light`. Each of those words v puts a condition on the syndrome of a vector y, namely that
// v - <v, y> u has an allowed weight. These conditions then involve the first entries alone, and so
// prune the search through the syndromes early.
void Neighbours::choose_basis(std::span<const Element> u, const Matrix& light) {
  const Matrix& rows = code_->generator();
  Matrix functionals(rows.rows(), step_.length);
  for (int i = 0; i < rows.rows(); ++i) step_.functional(rows.row(i), functionals.row(i));
  const Matrix dual = LinearCode(field_, functionals).dual().generator();
  ensure(dual.rows() == digits_, "a neighbour is a maximal self-orthogonal code");

  basis_.reset(0, step_.length);
  basis_.append_row(u);
  Echelon<LongWord> span;
  span.add({field_, basis_.row(0)});
  for (const Matrix* words : {&light, &rows, &dual}) {
    for (int i = 0; i < words->rows() && basis_.rows() < digits_; ++i) {
      if (span.add({field_, words->row(i)})) basis_.append_row(words->row(i));
    }
  }
}

// Sets dual_basis_ to vectors y_i with <y_i, b_j> = 1 if i = j and 0 otherwise, where b_j is row j
// of basis_. Let F be the matrix of the linear map y -> (<y, b_j>)_j, and let T F be its reduced
// echelon form. Then y_i has the entries of column i of T at the pivot positions, and is zero
// elsewhere.
void Neighbours::find_dual_basis() {
  const int n = step_.length;
  Matrix system(digits_, n + digits_);
  for (int i = 0; i < digits_; ++i) {
    step_.functional(basis_.row(i), system.row(i));
    system(i, n + i) = 1;
  }
  reduce_rows(field_, system);
  dual_basis_.reset(digits_, n);
  for (int row = 0; row < digits_; ++row) {
    const int pivot = leading_position(system.row(row));
    for (int i = 0; i < digits_; ++i) dual_basis_(i, pivot) = system(row, n + i);
  }
}

bool Neighbours::allows(std::span<const Element> word) const {
  const int weight = weight_of(word);
  return weight == 0 || (weight >= weights_.least && weight % weights_.divisor == 0);
}

// Let N be the given self-orthogonal code and u its isotropic vector. A coset y + N with <y, u> = 1
// gives neighbours of N, which are self-orthogonal codes that meet N in codimension 1. For each
// word v of N, such a neighbour has the word v - <v, y> u, which must have an allowed weight. This
// function records that requirement for v = `word`, as a condition on the syndrome of y.
void Neighbours::add_condition(std::span<const Element> word) {
  Condition condition;
  for (int i = 0; i < digits_; ++i)
    condition.coefficients.push_back(step_.product(dual_basis_.row(i), word));
  while (condition.coefficients.back() == 0) condition.coefficients.pop_back();
  std::vector<Element> lifted;
  for (int product = 0; product < field_.order(); ++product) {
    lifted.assign(word.begin(), word.end());
    add_multiple(field_, lifted, field_.negate(form_twist(field_, step_.form, product)),
                 basis_.row(0));
    condition.allows.push_back(allows(lifted) ? 1 : 0);
  }
  const auto allowed = std::ranges::count(condition.allows, 1);
  const std::size_t digit = allowed == 0 ? 0 : condition.coefficients.size() - 1;
  condition.coefficients.resize(digit + 1);
  if (allowed == field_.order()) return;
  conditions_[digit].push_back(std::move(condition));
  last_conditioned_digit_ = std::max(last_conditioned_digit_, static_cast<int>(digit));
}

// Searches by backtracking through the syndromes, with respect to the given code, whose entries
// 0, ..., `digit` are those in syndrome_. It calls visit_coset() for those that meet all conditions
// on the weights of the neighbouring code, one from each orbit of the code's automorphisms that fix
// the support of its isotropic vector u. `prefix` is the number whose base-q digits are the entries
// 1, ..., `digit`, so the syndromes that start with them have consecutive numbers.
void Neighbours::choose_digit(int digit, Vector prefix) {
  const auto holds = [&](const Condition& condition) {
    meter_->add(price::syndrome_condition(digit));
    const auto chosen = std::span(syndrome_).first(digit + 1);
    return condition
               .allows[inner_product(field_, Form::euclidean, condition.coefficients, chosen)] != 0;
  };
  meter_->charge(price::syndrome_digit);
  if (!std::ranges::all_of(conditions_[digit], holds)) return;
  if (digit < last_conditioned_digit_) {
    for (int value = 0; value < field_.order(); ++value) {
      syndrome_[digit + 1] = value;
      choose_digit(digit + 1, prefix * field_.order() + value);
    }
    return;
  }
  // Let u be the given code's vector of weight 2. The neighbouring code that a vector y gives
  // contains v + <v, y> u for each basis word v of the given code. If it must be doubly even, that
  // fixes the entry <v, y> of the syndrome of y, because exactly one of v and v + u has a weight
  // divisible by 4. So if every entry has a condition, this is the only syndrome that passes, and
  // the automorphisms of the code need not be computed.
  if (weights_.divisor == 4 && digit == digits_ - 1) return visit_coset(prefix, 1);
  if (is_marked_.empty()) find_symmetries();
  const auto count = static_cast<Vector>(saturated_power(field_.order(), digits_ - 1 - digit));
  const auto end = is_marked_.begin() + std::ptrdiff_t{prefix + 1} * count;
  meter_->charge(count / 2);
  for (auto next = end - count; (next = std::find(next, end, 0)) != end; ++next) {
    const auto unmarked = static_cast<Vector>(next - is_marked_.begin());
    visit_coset(unmarked, mark_orbit(unmarked));
  }
}

// Sets symmetries_ to the action on syndromes of the automorphisms of the code *code_ that fix the
// support of its isotropic vector u as a set. Such an automorphism maps u to a multiple of u. So,
// after division by a constant, it permutes the cosets of the vectors y with <y, u> = 1. That inner
// product is entry 0 of a syndrome, and on the other entries the automorphism acts as a semilinear
// affine map.
void Neighbours::find_symmetries() {
  std::vector<int> colours(step_.length);
  std::fill_n(colours.begin(), step_.block_size, 1);
  if (step_.has_negative_coordinate) colours[0] = 2;
  const Labelling& labelling = canonizer_.label(*code_, group_, colours);
  meter_->charge(
      price::self_dual_labelling(step_.length, code_->dimension(), labelling.search_nodes));
  symmetries_.clear();
  std::vector<Element> moved(step_.length);
  std::vector<Element> products(digits_);
  for (const Isometry& generator : labelling.generators) {
    std::vector<Element> shift(digits_ - 1);
    Matrix images(digits_ - 1, digits_ - 1);
    Element factor = 1;
    bool is_identity = generator.frobenius == 0;
    for (int i = 0; i < digits_; ++i) {
      map_word(field_, generator, dual_basis_.row(i), moved);
      for (int j = 0; j < digits_; ++j) products[j] = step_.product(moved, basis_.row(j));
      if (i == 0) factor = field_.invert(products[0]);
      scale(field_, products, factor);
      is_identity = is_identity && products[i] == 1 && weight_of(products) == 1;
      const std::span<Element> entries = i == 0 ? std::span(shift) : images.row(digits_ - 1 - i);
      std::reverse_copy(products.begin() + 1, products.end(), entries.begin());
    }
    if (is_identity) continue;
    symmetries_.emplace_back(vectors_, shift, images, generator.frobenius);
    meter_->charge(price::affine_map(symmetries_.back().table_size(), digits_, step_.length));
  }
  is_marked_.assign(saturated_power(field_.order(), digits_ - 1), 0);
  orbit_.resize(is_marked_.size() + 1);
  largest_orbit_ = 0;
}

// Applies `symmetry` to the syndromes orbit_[first], ..., orbit_[end - 1]. Each image that is not
// yet marked as seen is marked and appended to orbit_. The processor cannot predict whether an
// image is marked, so the loop has no branch for that. A batch of images is computed before any
// mark is read, so that the reads from memory overlap.
void Neighbours::append_images(const AffineMap& symmetry, std::size_t first, std::size_t end) {
  std::uint8_t* const is_marked = is_marked_.data();
  Vector* const orbit = orbit_.data();
  std::size_t size = orbit_size_;
  std::array<Vector, 64> images;
  for (std::size_t i = first; i < end; i += images.size()) {
    const std::size_t count = std::min(end - i, images.size());
    for (std::size_t j = 0; j < count; ++j) images[j] = symmetry(orbit[i + j]);
    for (const Vector image : std::span(images).first(count)) {
      orbit[size] = image;
      size += 1 - std::exchange(is_marked[image], 1);
    }
  }
  orbit_size_ = size;
  meter_->add(price::syndrome_image * (end - first));
}

// Marks as seen the orbit of a syndrome under the group that symmetries_ generates, or a subset of
// that orbit. Returns the number of syndromes that it has marked.
//
// Most orbits are regular (their stabilizers are trivial), and are listed as Dimino's algorithm
// lists a group [Butler91, Chapter 3]. Let O be the orbit under the first i generators. If the
// action is regular, the orbit under the first i + 1 generators is a disjoint union of images of O,
// so the first syndrome of an image shows whether all of it is new. That costs about one
// application of a generator for each syndrome, but may miss members of an orbit that is not
// regular. So the result is then closed under all generators, unless it has the size of the largest
// orbit so far. Syndromes that are still missed stay unmarked, and are visited later as if they
// formed another orbit.
std::uint64_t Neighbours::mark_orbit(Vector syndrome) {
  is_marked_[syndrome] = 1;
  orbit_[0] = syndrome;
  orbit_size_ = 1;
  for (std::size_t generators = 1; generators <= symmetries_.size(); ++generators) {
    const std::size_t size = orbit_size_;
    for (std::size_t first = 0; first + size <= orbit_size_; first += size) {
      for (std::size_t i = first == 0 ? generators - 1 : 0; i < generators; ++i) {
        if (is_marked_[symmetries_[i](orbit_[first])] == 0)
          append_images(symmetries_[i], first, first + size);
      }
    }
  }
  if (orbit_size_ == largest_orbit_) return orbit_size_;
  for (std::size_t first = 0; first < orbit_size_;) {
    const std::size_t end = orbit_size_;
    for (const AffineMap& symmetry : symmetries_) append_images(symmetry, first, end);
    first = end;
  }
  largest_orbit_ = std::max(largest_orbit_, orbit_size_);
  return orbit_size_;
}

// Let N be the given code, u its isotropic vector, and y + N the coset with this syndrome. Visits
// the neighbours of N that are spanned by an isotropic vector y + c u of allowed weight and the
// words v - <v, y> u for v in N.
void Neighbours::visit_coset(Vector syndrome, std::uint64_t copies) {
  for (int i = digits_ - 1; i > last_conditioned_digit_; --i, syndrome /= field_.order())
    syndrome_[i] = syndrome % field_.order();
  const std::span<const Element> u = basis_.row(0).first(step_.block_size);
  const std::span<Element> y = rows_.row(0);
  // This updates the vector y that has the current syndrome, and the other basis rows of the
  // neighbouring code that it gives, from their values for the previous syndrome. That is cheap,
  // since successive syndromes mostly differ in their last entries only.
  for (int i = 0; i < digits_; ++i) {
    const Element change =
        field_.subtract(syndrome_[i], std::exchange(y_syndrome_[i], syndrome_[i]));
    if (change == 0) continue;
    add_multiple(field_, y, change, dual_basis_.row(i));
    if (i > 0 && i < rows_.rows()) {
      add_multiple(field_, rows_.row(i).first(u.size()),
                   field_.negate(form_twist(field_, step_.form, change)), u);
    }
  }
  meter_->charge(price::coset_of_neighbour(digits_));

  // Let u be the given code's isotropic vector, and y the representative of a coset of that code.
  // Each scalar c for which y + c u is isotropic gives one neighbouring code, which has that vector
  // as its first row. In characteristic 2, u is (1, 1, 0, ..., 0), and swapping the first two
  // coordinates adds 1 to c. So there half the values of c suffice, and each stands for two
  // equivalent codes.
  const int stride = field_.characteristic() == 2 ? 2 : 1;
  const Element norm = step_.product(y, y);
  Element added = 0;
  for (int c = 0; c < field_.order(); c += stride) {
    if (field_.add(norm, field_.add(c, form_twist(field_, step_.form, c))) != 0) continue;
    add_multiple(field_, y.first(u.size()), field_.subtract(c, std::exchange(added, c)), u);
    if (allows(y)) (*visit_)(rows_, copies * stride);
  }
  add_multiple(field_, y.first(u.size()), field_.negate(added), u);
}

}  // namespace codeclass
