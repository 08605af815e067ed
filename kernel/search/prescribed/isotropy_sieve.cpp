#include "search/prescribed/isotropy_sieve.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "search/prices.hpp"

namespace codeclass {
namespace {

// This holds the inner products of a word with itself and with its first few images under the
// prescribed group. Each inner product is written as its coordinates over the prime field, and
// there are as many as fit into one vector register.
using Products = std::array<Element, 16>;

class IsotropySieve {
 public:
  IsotropySieve(const Field& field, const Lifts& lifts, Form form, WorkMeter& meter)
      : field_(field), lifts_(lifts), form_(form), meter_(meter), p_(field.characteristic()) {}

  std::vector<std::uint64_t> run(LiftRange range) {
    const std::vector<Element> origin = lifts_.lift(range.first);
    const Products at_origin = products_at(origin, {});
    differences_.assign(range.digits + 1, std::vector<Products>(range.digits));
    std::vector<Products>& first = differences_.back();
    second_differences_.resize(range.digits);
    for (int i = 0; i < range.digits; ++i) {
      const Products at_neighbour = products_at(origin, {i});
      first[i] = difference(at_neighbour, at_origin);
      for (int j = 0; j <= i; ++j) {
        second_differences_[i].push_back(
            difference(difference(products_at(origin, {i, j}), at_neighbour), first[j]));
      }
    }
    next_ = range.first;
    vary_digits(range.digits, at_origin);
    return std::move(found_);
  }

 private:
  Products products_at(const std::vector<Element>& origin, std::initializer_list<int> directions) {
    const int count =
        std::min<int>(lifts_.factor().dimension(), Products().size() / field_.degree());
    meter_.charge(count * price::lift_row(origin.size()));
    Matrix rows(count, static_cast<int>(origin.size()));
    std::ranges::copy(origin, rows.row(0).begin());
    for (const int i : directions) add_multiple(field_, rows.row(0), 1, lifts_.directions().row(i));
    Products digits = {};
    for (int i = 0; i < count; ++i) {
      if (i > 0) lifts_.make_row(rows, i);
      int product = inner_product(field_, form_, rows.row(0), rows.row(i));
      for (int j = i * field_.degree(); product != 0; product /= p_) digits[j++] = product % p_;
    }
    return digits;
  }

  Products sum(Products a, const Products& b) const {
    const Element p = p_;
    for (std::size_t i = 0; i < a.size(); ++i) {
      const Element gap = p - b[i];
      a[i] = a[i] >= gap ? a[i] - gap : a[i] + b[i];
    }
    return a;
  }
  Products difference(const Products& a, Products b) const {
    for (Element& digit : b) digit = (p_ - digit) % p_;
    return sum(a, b);
  }

  // Appends to found_ the indices of the candidate words (lifts) whose inner products with
  // themselves and with their first few images under the prescribed group vanish. It runs through
  // all values of the lowest `digits` base-p digits of the index, and keeps the higher digits
  // fixed. On entry, `products` holds the inner products for the word in which the lowest digits
  // are 0, and differences_[digits] holds their first differences.
  void vary_digits(int digits, Products products) {
    const int top = digits - 1;
    std::vector<Products>& own = differences_[digits];
    if (digits == 2) meter_.charge(price::isotropy_test * p_ * p_);
    for (int value = 0; value < p_; ++value) {
      if (top > 0) {
        std::copy_n(own.begin(), top, differences_[top].begin());
        vary_digits(top, products);
      } else {
        if (products == Products()) found_.push_back(next_);
        ++next_;
      }
      if (value + 1 == p_) break;
      products = sum(products, own[top]);
      for (int i = 0; i <= top; ++i) own[i] = sum(own[i], second_differences_[top][i]);
    }
  }

  const Field& field_;
  const Lifts& lifts_;
  Form form_;
  WorkMeter& meter_;
  int p_;
  // The candidate words for extending a code form an affine space with the direction vectors b_0,
  // b_1, and so on. differences_[d][i] is the amount by which the inner products of a word with its
  // images under the prescribed group change when b_i is added to it. The word is the one that the
  // call vary_digits(d, ...) has reached.
  std::vector<std::vector<Products>> differences_;
  std::vector<std::vector<Products>> second_differences_;
  std::uint64_t next_ = 0;
  std::vector<std::uint64_t> found_;
};

}  // namespace

std::vector<std::uint64_t> isotropic_lifts(const Field& field, const Lifts& lifts, Form form,
                                           LiftRange range, WorkMeter& meter) {
  return IsotropySieve(field, lifts, form, meter).run(range);
}

}  // namespace codeclass
