#include "search/additive/subspace_tree.hpp"

#include <algorithm>

#include "base/integers.hpp"
#include "base/orbit.hpp"
#include "search/additive/additive_expander.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// The search lists the subspaces of dimension m of GF(p)^r, which are about p^(m (r - m)), and has
// a table with an entry for each packed column. Each may have about 2 to the power of this many.
constexpr int max_subspace_bits = 24;

int rows_of(const Problem& problem, AdditiveMatrix matrix) {
  const auto [n, k] = problem.cells.back();
  return matrix == AdditiveMatrix::checks ? problem.kind.digits * n - k : problem.kind.rank(n, k);
}

// An extension adds `new_rows` rows, and columns that span the subspace U of this dimension.
// `columns` is the reduced echelon basis of U, with one packed vector after another.
struct Extension {
  int new_rows = 0;
  int dimension = 0;
  Packed columns = 0;

  auto operator<=>(const Extension&) const = default;
};

class SubspaceExpander final : public AdditiveExpander {
 public:
  SubspaceExpander(const Problem& problem, AdditiveMatrix matrix)
      : AdditiveExpander(problem, local_maps(problem.kind)), matrix_(matrix) {}

 private:
  int coordinates_left() const { return last_length_ - child_.length; }

  void report_root() override {
    child_ = {};
    report();
  }

  void report() override {
    const int n = child_.length;
    const int k = matrix_ == AdditiveMatrix::generators ? rows_
                  : matrix_ == AdditiveMatrix::checks   ? digits_ * n - rows_
                                                        : n - rows_;
    cell = {n, k};
    is_parent = n < last_length_;
    int ensured = distance_ - (matrix_ == AdditiveMatrix::generators ? coordinates_left() : 0);
    // On the way to codes with logical qubits, light stabilizers are allowed. But for k = 0 they
    // count for the distance.
    if (k == 0 && !is_pure_) ensured = 1;
    is_result = child_.rank() == rows_ && is_wanted(distance_, ensured) &&
                (matrix_ != AdditiveMatrix::stabilizers || isotropic_dimension() == rows_);
    if (!is_result) cell.k = child_.rank();
    visitor_->found(*this);
  }

  LinearCode code() override {
    const LinearCode generated = AdditiveExpander::code();
    return matrix_ == AdditiveMatrix::checks ? generated.dual() : generated;
  }

  bool is_removal(int coordinate, Element /*symbol*/) const override {
    return (removable_ & packing_.coordinate_mask(coordinate)) != 0;
  }

  // A flag is a coordinate together with a map of its symbols.
  BigInt count_removals() const override {
    return packing_.weight(removable_) * problem_.kind.isometry_count(*problem_.field, 1);
  }

  void extend_parent() override {
    basis_ = systematic_basis(packing_, parent_.basis);
    std::ranges::transform(basis_.rows(), parent_.basis.begin(), &PackedRow::bits);
    find_conditions();
    extensions_.clear();
    BigInt codes = 0;
    for (int new_rows = 0; new_rows <= std::min(digits_, rows_ - parent_.rank()); ++new_rows) {
      const int missing = rows_ - parent_.rank() - new_rows;
      if (missing > digits_ * coordinates_left() || (missing == 0 && child_.length <= zeros_))
        continue;
      // A word that is zero so far has all its weight in the coordinates that are left.
      const bool leaves_light_word = (missing > 0 && coordinates_left() < distance_) ||
                                     (new_rows > 0 && coordinates_left() + 1 < distance_);
      if (matrix_ == AdditiveMatrix::generators && leaves_light_word) continue;
      // With fewer independent columns than digits, the dual has a word of weight 1.
      for (int dimension = is_barred_[0] ? digits_ - new_rows : 0; new_rows + dimension <= digits_;
           ++dimension) {
        const std::size_t known = extensions_.size();
        list_subspaces({new_rows, dimension}, 0, 0);
        if (visitor_->counts_flags() && extensions_.size() > known)
          codes += to_big(extensions_.size() - known) * codes_of(extensions_.back());
      }
    }
    count_extensions(codes);
    if (extensions_.size() > 1) keep_orbit_representatives();
    for (const Extension& extension : extensions_) {
      make_child(extension);
      find_removable_coordinates();
      offer({parent_.length});
    }
  }

  // Returns how many different codes one extension stands for. Each has a subspace T of the symbols
  // of dimension t, which its words that are zero on the old coordinates form. It then has a linear
  // map from P to the symbols modulo T, whose columns span U.
  BigInt codes_of(const Extension& extension) const {
    const int p = problem_.field->order();
    const int t = extension.new_rows;
    BigInt count = 1;
    for (int i = 0; i < t; ++i)
      divide_exactly(count *= big_power(p, digits_ - i) - 1, big_power(p, i + 1) - 1);
    for (int i = 0; i < extension.dimension; ++i)
      count *= big_power(p, digits_ - t) - big_power(p, i);
    return count;
  }

  // Works out what the distance asks of an extension of the parent P.
  void find_conditions() {
    is_barred_.assign(packing_.unit(parent_.rank()), false);
    light_words_.clear();
    if (matrix_ == AdditiveMatrix::generators) {
      // The words whose weight is one too low must not be zero on the new coordinate.
      const int weight = distance_ - coordinates_left() - 1;
      if (weight > 0)
        std::ranges::copy(analysis_.words_up_to(weight), std::back_inserter(light_words_));
      for (Packed& word : light_words_) word = coefficients_of(word);
    } else {
      bar_light_syndromes();
    }
    std::vector<Packed> units(parent_.rank());
    for (int i = 0; i < parent_.rank(); ++i) units[i] = packing_.unit(i);
    packing_.list_span(units, points_);
    work_.charge(price::listed_coset * points_.size());
    std::erase_if(points_, [&](Packed point) {
      return point == 0 || is_barred_[point] || packing_.digit(point, first_digit(point)) != 1;
    });
  }

  // If a vector of U is the syndrome of a word u with wt(u) <= d - 2, then u and a new symbol form
  // a dual word of the child of weight below d. So the syndrome is barred, unless u lies in P and
  // the word may yet become a stabilizer. Such words are kept in light_words_, and tested later.
  void bar_light_syndromes() {
    const bool is_quantum = matrix_ == AdditiveMatrix::stabilizers;
    if (!is_pure_ && distance_ > 1) {
      light_words_ = {0};
      std::ranges::copy(analysis_.words_up_to(distance_ - 1), std::back_inserter(light_words_));
    }
    syndrome_of_.assign(packing_, digits_ * parent_.length, [&](int j) {
      return packing_.column(parent_.basis, is_quantum ? j ^ 1 : j);
    });
    const auto bar = [&](Packed word, Packed syndrome, int /*weight*/) {
      if (std::ranges::count(light_words_, word) == 0) is_barred_[syndrome] = true;
    };
    work_.charge(price::light_vector *
                 for_each_light_word(packing_, parent_.length, distance_ - 2, syndrome_of_, bar));
  }

  int first_digit(Packed vector) const { return std::countr_zero(vector) / packing_.digit_bits(); }

  // Returns the coefficients of a word of the parent in its basis, which are its digits at the
  // pivots.
  Packed coefficients_of(Packed word) const {
    Packed coefficients = 0;
    for (int i = 0; i < basis_.rank(); ++i)
      coefficients |= packing_.unit(i, PackedRow{&packing_, word}.digit_at(basis_.pivots()[i]));
    return coefficients;
  }

  Packed column_of(const Extension& extension, int index) const {
    const int bits = parent_.rank() * packing_.digit_bits();
    return extension.columns >> index * bits & ((Packed{1} << bits) - 1);
  }
  void set_column(Extension& extension, int index, Packed column) const {
    extension.columns |= packing_.unit(index * parent_.rank(), column);
  }

  // Lists the allowed extensions whose first `chosen` columns are those of `extension`. The further
  // ones have their leading 1 at the digit `first` or later.
  void list_subspaces(const Extension& extension, int chosen, int first) {
    if (chosen == extension.dimension) {
      if (is_allowed(extension)) extensions_.push_back(extension);
      return;
    }
    std::array<Packed, 8> columns = {};
    Packed used = 0;
    for (int i = 0; i < chosen; ++i) used |= columns[i] = column_of(extension, i);
    std::vector<Packed>& span = spans_[chosen];
    packing_.list_span(std::span(columns).first(chosen), span);
    work_.charge(price::light_vector * points_.size());
    for (const Packed point : points_) {
      const int pivot = first_digit(point);
      if (pivot < first || packing_.digit(used, pivot) != 0) continue;
      const auto gives_barred = [&](Packed known) {
        return is_barred_[packing_.add(point, known)];
      };
      if (std::ranges::any_of(span, gives_barred)) continue;
      Extension longer = extension;
      set_column(longer, chosen, point);
      list_subspaces(longer, chosen + 1, pivot + 1);
    }
  }

  bool is_allowed(const Extension& extension) {
    work_.add(price::subspace);
    if (matrix_ == AdditiveMatrix::checks) return true;
    if (matrix_ == AdditiveMatrix::generators) {
      if (extension.new_rows + extension.dimension == 0 && problem_.constraints.dual_distance > 1)
        return false;
      return std::ranges::all_of(light_words_, [&](Packed coefficients) {
        int i = 0;
        while (i < extension.dimension && packing_.dot(coefficients, column_of(extension, i)) == 0)
          ++i;
        return i < extension.dimension;
      });
    }
    make_child(extension);
    // Any code has a self-orthogonal subcode of at least half its rank.
    const int needed = rows_ - coordinates_left();
    if (2 * needed > child_.rank() + 1 && isotropic_dimension() < needed) return false;
    return std::ranges::none_of(light_words_,
                                [&](Packed word) { return gives_light_logical(word); });
  }

  // Returns whether the word of the parent, with some new symbol, has a weight below d and lies in
  // the normalizer of the child but not in the child.
  bool gives_light_logical(Packed word) const {
    for (int symbol = 0; symbol < packing_.symbols(); ++symbol) {
      const Packed longer = word | packing_.word_with(parent_.length, symbol);
      if (longer == 0 || packing_.weight(longer) >= distance_) continue;
      const Packed check = packing_.symplectic_check(longer);
      const auto commutes = [&](Packed row) { return packing_.dot(row, check) == 0; };
      if (std::ranges::all_of(child_.basis, commutes) &&
          systematic_basis(packing_, child_.basis).reduce({&packing_, longer}).bits != 0)
        return true;
    }
    return false;
  }

  // Returns the greatest dimension of a self-orthogonal subcode of the child. That is its rank,
  // less half the rank of the matrix of the symplectic products of its rows.
  int isotropic_dimension() {
    work_.add(price::subspace * child_.rank());
    PackedEchelon products;
    for (const Packed row : child_.basis) {
      const Packed check = packing_.symplectic_check(row);
      Packed entries = 0;
      for (int i = 0; i < child_.rank(); ++i)
        entries |= packing_.unit(i, packing_.dot(child_.basis[i], check));
      products.add({&packing_, entries});
    }
    return child_.rank() - products.rank() / 2;
  }

  void make_child(const Extension& extension) {
    const int first = digits_ * parent_.length;
    child_.basis = parent_.basis;
    for (int j = 0; j < extension.dimension; ++j) {
      const Packed column = column_of(extension, j);
      for (int i = 0; i < parent_.rank(); ++i)
        child_.basis[i] |= packing_.unit(first + j, packing_.digit(column, i));
    }
    for (int j = 0; j < extension.new_rows; ++j)
      child_.basis.push_back(packing_.unit(first + digits_ - 1 - j));
  }

  // A child of rank r may be punctured at i if some word keeps at least z zeros without that
  // coordinate.
  void find_removable_coordinates() {
    Packed all = 0;
    for (int i = 0; i < child_.length; ++i) all |= packing_.coordinate_mask(i);
    removable_ = all;
    if (zeros_ <= 0 || child_.rank() < rows_) return;
    const int weight = child_.length - zeros_;
    removable_ = 0;
    analysis_.start(child_);
    for (const Packed word : analysis_.words_up_to(weight))
      removable_ |= packing_.weight(word) < weight ? all : word;
  }

  // An automorphism maps the basis B of the parent to A B for a matrix A, and a new column x to A
  // x. Column j of A is the column of A B at pivot j.
  void keep_orbit_representatives() {
    std::vector<PackedMap> actions;
    std::vector<Packed> images(parent_.rank());
    for (const std::span<const int> generator : parent_generators()) {
      for (int i = 0; i < parent_.rank(); ++i) images[i] = image_of(parent_.basis[i], generator);
      actions.emplace_back().assign(packing_, parent_.rank(), [&](int j) {
        return packing_.column(images, basis_.pivots()[j] / packing_.digit_bits());
      });
    }
    work_.charge(actions.size() *
                 (price::linear_action + price::moved_subspace * extensions_.size()));
    if (actions.empty()) return;

    const auto act = [&](const Extension& extension, const PackedMap& action) {
      std::array<Packed, 8> columns = {};
      for (int i = 0; i < extension.dimension; ++i) columns[i] = action(column_of(extension, i));
      const auto used = std::span(columns).first(extension.dimension);
      const PackedEchelon reduced = systematic_basis(packing_, used);
      std::ranges::transform(reduced.rows(), used.begin(), &PackedRow::bits);
      std::ranges::sort(used, {}, [](Packed column) { return std::countr_zero(column); });
      Extension image = {extension.new_rows, extension.dimension};
      for (int i = 0; i < extension.dimension; ++i) set_column(image, i, columns[i]);
      return image;
    };
    std::ranges::sort(extensions_);
    std::vector<char> is_seen(extensions_.size());
    const auto is_new = [&](const Extension& extension) {
      const auto place = std::ranges::lower_bound(extensions_, extension);
      ensure(place != extensions_.end() && *place == extension,
             "an automorphism maps an allowed extension to an allowed one");
      return std::exchange(is_seen[place - extensions_.begin()], 1) == 0;
    };
    std::vector<Extension> representatives;
    std::vector<Extension> members;
    for (const Extension& extension : extensions_) {
      if (!is_new(extension)) continue;
      orbit(members = {extension}, actions, act, is_new);
      representatives.push_back(extension);
    }
    extensions_ = std::move(representatives);
  }

  const AdditiveMatrix matrix_;
  const int rows_ = rows_of(problem_, matrix_);
  const int digits_ = problem_.kind.digits;
  const int distance_ = problem_.constraints.distance;
  const bool is_pure_ = matrix_ != AdditiveMatrix::stabilizers || problem_.cells.back().k == 0 ||
                        problem_.other_constraints.contains("pure");
  // This is the number z of subspace_tree.hpp, or at most 0 if there is no such bound.
  const int zeros_ = matrix_ == AdditiveMatrix::generators || rows_ == 0
                         ? 0
                         : last_length_ - stated_number(problem_, "maxDualDistance", last_length_);
  // This word is not zero at the coordinates at which the child may be punctured.
  Packed removable_ = 0;

  // The remaining members describe the parent.
  PackedEchelon basis_;
  PackedMap syndrome_of_;
  // Entry x says that the subspace of an extension must not contain the column x.
  std::vector<char> is_barred_;
  // These are the columns that are not barred and whose first non-zero digit is 1.
  std::vector<Packed> points_;
  // These are the words of the parent against which each extension is tested. If the matrix has
  // generators, they are given by their coefficients.
  std::vector<Packed> light_words_;
  // While subspaces are listed, entry i is the span of their first i columns.
  std::array<std::vector<Packed>, 8> spans_;
  std::vector<Extension> extensions_;
};

}  // namespace

Reason subspace_tree_unsupported_reason(const Problem& problem, AdditiveMatrix matrix) {
  const int p = problem.field->order();
  if (matrix != AdditiveMatrix::stabilizers && problem.kind.family != Family::additive)
    return "it is for additive codes";
  if (matrix == AdditiveMatrix::stabilizers &&
      (problem.kind.family != Family::stabilizer || p != 2))
    return "it is for stabilizer codes on qubits, without css";
  if (Reason reason = why_too_long_to_pack(problem)) return reason;
  const int m = problem.kind.digits;
  const auto fits = [&](int r) {
    const int bits = r * bits_per_digit(p);
    const int dimension = std::min(m, r / 2);
    return bits <= max_subspace_bits && std::min(m, r) * bits <= 64 &&
           saturated_power(p, dimension * (r - dimension)) <= 1U << max_subspace_bits;
  };
  int most = 0;
  while (fits(most + 1)) ++most;
  if (rows_of(problem, matrix) <= most) return std::nullopt;
  return text("its matrix would have ", rows_of(problem, matrix), " rows, and may have ", most);
}

std::unique_ptr<SearchTree> make_subspace_tree(const Problem& problem, AdditiveMatrix matrix) {
  return tree_from("subspaces/1", [problem, matrix] {
    return std::make_unique<SubspaceExpander>(problem, matrix);
  });
}

}  // namespace codeclass
