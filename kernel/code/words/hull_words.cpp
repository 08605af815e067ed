// Canonical forms of version 2 depend on every number in this file.
#include "code/words/hull_words.hpp"

#include <algorithm>
#include <map>

#include "base/integers.hpp"
#include "code/form.hpp"
#include "code/words/words.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {
namespace {

constexpr std::uint64_t max_hull_words = 4096;
constexpr double max_entries_weighed = 3e10;

std::optional<Form> preserved_form(const Field& field, IsometryGroup group) {
  if (group.preserves(field, Form::euclidean)) return Form::euclidean;
  if (field.degree() % 2 == 0 && group.preserves(field, Form::hermitian)) return Form::hermitian;
  return std::nullopt;
}

Matrix twisted(const Field& field, Form form, Matrix matrix) {
  for (int i = 0; i < matrix.rows() && form == Form::hermitian; ++i) {
    for (Element& entry : matrix.row(i)) entry = field.conjugate(entry);
  }
  return matrix;
}

class HullWords {
 public:
  // Let G be the generator matrix and M its Gram matrix. Row reduction of (M | G) leaves a basis of
  // the hull in the rows whose left half becomes zero. In the other rows, the right half gives the
  // coefficients of the word that belongs to each coordinate.
  HullWords(const LinearCode& code, Form form)
      : code_(code), field_(code.field()), form_(form), hull_(0, code.length()) {
    const int k = code.dimension();
    const Matrix& basis = code.generator();
    const Matrix gram = product(field_, basis, transpose(twisted(field_, form, basis)));
    Matrix system(0, k + code.length());
    for (int i = 0; i < k; ++i) {
      system.append_row(gram.row(i));
      std::ranges::copy(basis.row(i), system.row(i).begin() + k);
    }
    PaddedMatrix reduced;
    reduced.assign(field_, system);
    coefficients_.reset(k, code.length());
    std::vector<int> pivots;
    for (int column = 0; column < k; ++column) {
      if (reduced.try_pivot(static_cast<int>(pivots.size()), column)) pivots.push_back(column);
    }
    for (int i = 0; i < k; ++i) {
      const std::span<const Element> right = reduced.row(i).subspan(k);
      if (i < pivots.size()) std::ranges::copy(right, coefficients_.row(pivots[i]).begin());
      if (i >= pivots.size()) hull_.append_row(right);
    }
  }

  std::optional<Matrix> lightest() {
    const int n = code_.length();
    if (saturated_power(field_.order(), hull_.rows()) > max_hull_words) return std::nullopt;
    list_hull();
    sort_coordinates();
    double cosets = free_.size();
    for (const auto& [column, coordinates] : classes_)
      cosets += coordinates.size() * (coordinates.size() - 1.0) / 2;
    if (cosets * hull_words_.rows() * n > max_entries_weighed) return std::nullopt;

    std::vector<std::size_t> counts(n + 1);
    for_each_word([&](std::span<const Element> /*word*/, int weight) { ++counts[weight]; });
    int bound = 0;
    std::size_t count = 0;
    while (bound < n && count < 2 * n) count += counts[++bound];
    if (count > 16 * n) return std::nullopt;
    Matrix words(0, n);
    for_each_word([&](std::span<const Element> word, int weight) {
      if (0 < weight && weight <= bound) words.append_row(word);
    });
    if (2 * LinearCode(field_, words).dimension() < code_.dimension()) return std::nullopt;
    return words;
  }

 private:
  void list_hull() {
    Matrix words(1, code_.length());
    for (int i = 0; i < hull_.rows(); ++i) {
      const int earlier = words.rows();
      words.resize_rows(earlier * field_.order());
      for (int j = earlier; j < words.rows(); ++j) {
        std::ranges::copy(words.row(j % earlier), words.row(j).begin());
        add_multiple(field_, words.row(j), j / earlier, hull_.row(i));
      }
    }
    hull_words_.assign(field_, words);
  }

  // Sorts the coordinates into free_ and classes_. The word of each coordinate is scaled along with
  // its column of the hull. So for i and j in one class, the difference of their words belongs to
  // the function c[i] - a c[j] of hull_words.hpp, up to a scalar.
  void sort_coordinates() {
    Matrix words =
        product(field_, transpose(twisted(field_, form_, coefficients_)), code_.generator());
    Matrix columns = transpose(hull_);
    for (int i = 0; i < code_.length(); ++i) {
      const std::span<Element> column = columns.row(i);
      if (weight_of(column) == 0) {
        free_.push_back(i);
        continue;
      }
      const Element factor = field_.invert(column[leading_position(column)]);
      scale(field_, column, factor);
      scale(field_, words.row(i), form_twist(field_, form_, factor));
      classes_[{column.begin(), column.end()}].push_back(i);
    }
    words.resize_rows(code_.length() + 2);
    words_.assign(field_, words);
  }

  template <class Visit>
  void for_each_word(const Visit& visit) {
    const int difference = code_.length();
    const int sum = difference + 1;
    const auto visit_coset = [&](int row) {
      check_stop();
      for (int i = 0; i < hull_words_.rows(); ++i) {
        words_.assign_sum(sum, row, hull_words_, i);
        visit(words_.row(sum), words_.count_nonzero(sum));
      }
    };
    for (const int i : free_) visit_coset(i);
    for (const auto& [column, coordinates] : classes_) {
      for (std::size_t a = 0; a < coordinates.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
          words_.assign_sum(difference, coordinates[a], hull_words_, 0);
          words_.add_multiple(difference, field_.negate(1), coordinates[b]);
          visit_coset(difference);
        }
      }
    }
  }

  const LinearCode& code_;
  const Field& field_;
  Form form_;
  Matrix hull_;
  // Column i expresses the word of coordinate i in the basis, conjugated if the form is Hermitian.
  Matrix coefficients_;
  // These rows are all the words of the hull, starting with zero.
  PaddedMatrix hull_words_;
  // Row i is the word of coordinate i. Two further rows serve as workspace.
  PaddedMatrix words_;
  // These are the coordinates at which the hull vanishes.
  std::vector<int> free_;
  // This maps each non-zero column of the hull, scaled to start with 1, to the coordinates that
  // have a multiple of that column.
  std::map<std::vector<Element>, std::vector<int>> classes_;
};

}  // namespace

std::optional<Matrix> hull_words(const LinearCode& code, IsometryGroup group) {
  const std::optional<Form> form = preserved_form(code.field(), group);
  return form ? HullWords(code, *form).lightest() : std::nullopt;
}

}  // namespace codeclass
