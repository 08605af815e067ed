// This file splits a module W for a group of isometries by the MeatAxe [HR94]. Let A be a random
// element of the group algebra, acting on W. A maps every non-zero submodule to itself, so the
// submodule contains a non-zero word (vector) w with f(A) w = 0, for some irreducible polynomial f.
// Words with f(A) w = 0 are therefore likely to generate proper submodules, if there are any. If
// the minimal polynomial of A has degree dim W, then for each of its irreducible factors f these
// words form a single minimal A-invariant subspace. So if, for each f, one such word generates all
// of W, then W is simple.
#include "code/composition_series.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "field/echelon.hpp"
#include "field/polynomial.hpp"

namespace codeclass {
namespace {

using Entries = std::vector<Element>;

constexpr int max_meataxe_attempts = 2000;

// This is a growing list of words that are linearly independent modulo a fixed subspace of GF(q)^n,
// the code `modulus`.
class IndependentWords {
 public:
  explicit IndependentWords(const LinearCode& modulus)
      : field_(modulus.field()), length_(modulus.length()), words_(0, length_) {
    for (int i = 0; i < modulus.dimension(); ++i) echelon_.add(padded(modulus.generator().row(i)));
  }

  const Matrix& words() const { return words_; }

  // If the word is a linear combination of the words in the list, modulo the subspace that was
  // given to the constructor, returns the coefficients. Otherwise appends the word to the list and
  // returns nothing.
  std::optional<Entries> express_or_add(std::span<const Element> word) {
    LongWord row = echelon_.reduce(padded(word));
    const auto right = row.entries.begin() + length_;
    if (leading_position(row.entries) >= length_) return Entries(right, right + words_.rows());
    right[words_.rows()] = field_.negate(1);
    echelon_.add_reduced(std::move(row));
    words_.append_row(word);
    return std::nullopt;
  }

 private:
  LongWord padded(std::span<const Element> word) const {
    LongWord row(field_, word);
    row.entries.resize(2 * word.size());
    return row;
  }

  const Field& field_;
  int length_;
  Matrix words_;
  // This echelon form serves to express new words in the rows of words_. Each of its rows has
  // length 2n. The left half is a linear combination of the rows of words_, modulo the subspace
  // that was given to the constructor, and the right half holds the negated coefficients of that
  // combination.
  Echelon<LongWord> echelon_;
};

class MeatAxe {
 public:
  MeatAxe(const Field& field, const std::vector<Isometry>& generators)
      : field_(field),
        generators_(generators),
        length_(static_cast<int>(generators.front().permutation.size())),
        reached_(field, Matrix(0, length_)),
        random_elements_(generators) {
    random_elements_.insert(random_elements_.end(), 3, Isometry::identity(length_));
  }

  std::vector<CompositionFactor> series() {
    extend_series_to(reached_.dual());
    return std::move(factors_);
  }

 private:
  using AlgebraElement = std::vector<std::pair<Element, Isometry>>;

  // Extends the composition series from its last term so far, reached_, up to `module`, which must
  // be a submodule that contains reached_. The new simple factors are appended to factors_.
  void extend_series_to(const LinearCode& module) {
    for (int failures = 0; reached_.dimension() < module.dimension();) {
      if (failures > max_meataxe_attempts) {
        throw LimitError("the MeatAxe found no composition series for the prescribed group in ",
                         max_meataxe_attempts, " attempts: give other generators, or a subgroup");
      }
      const int before = reached_.dimension();
      try_to_split(module, random_algebra_element(std::min(3 + failures, 2 * length_)));
      failures = reached_.dimension() > before ? 0 : failures + 1;
    }
  }

  void try_to_split(const LinearCode& module, const AlgebraElement& map) {
    const int before = reached_.dimension();
    IndependentWords powers(reached_);
    const Polynomial minimal = minimal_polynomial(map, random_word(module), powers);
    std::optional<CompositionFactor> whole;
    for (const Polynomial& f : irreducible_factors(field_, minimal)) {
      Polynomial remainder = minimal;
      const Polynomial cofactor = divide_with_remainder(field_, remainder, f);
      Entries word(length_);
      for (int i = 0; i <= degree_of(cofactor); ++i) {
        add_multiple(field_, word, cofactor[i], powers.words().row(i));
      }
      CompositionFactor generated = generated_by(word);
      if (reached_.dimension() + generated.dimension() < module.dimension()) {
        extend_series_to(reached_with(generated.basis));
      } else {
        whole = std::move(generated);
      }
    }
    if (whole && reached_.dimension() == before && degree_of(minimal) == whole->dimension()) {
      factors_.push_back(std::move(*whole));
      reached_ = module;
    }
  }

  // Let A be the linear map `map` and w the word. Returns the monic polynomial f of least degree
  // for which f(A) w lies in reached_, the last term of the composition series so far. The words
  // A^i w for i < deg f are left in `powers`.
  Polynomial minimal_polynomial(const AlgebraElement& map, Entries word, IndependentWords& powers) {
    Entries moved(length_);
    while (true) {
      if (std::optional<Entries> coefficients = powers.express_or_add(word)) {
        scale(field_, *coefficients, field_.negate(1));
        coefficients->push_back(1);
        return *coefficients;
      }
      Entries next(length_);
      for (const auto& [coefficient, isometry] : map) {
        map_word(field_, isometry, word, moved);
        add_multiple(field_, next, coefficient, moved);
      }
      word = std::move(next);
    }
  }

  // Returns a basis and relations for the submodule of GF(q)^n / V that the word generates under
  // the group, where V = reached_ is the last term of the composition series so far. That submodule
  // need not be simple.
  CompositionFactor generated_by(const Entries& word) const {
    CompositionFactor factor;
    IndependentWords basis(reached_);
    basis.express_or_add(word);
    Entries moved(length_);
    for (int i = 0; i < basis.words().rows(); ++i) {
      for (int g = 0; g < generators_.size(); ++g) {
        map_word(field_, generators_[g], basis.words().row(i), moved);
        if (std::optional<Entries> coefficients = basis.express_or_add(moved)) {
          factor.relations.push_back({{i, g}, std::move(*coefficients)});
        } else {
          factor.definitions.push_back({i, g});
        }
      }
    }
    factor.basis = basis.words();
    return factor;
  }

  LinearCode reached_with(Matrix words) const {
    for (int i = 0; i < reached_.dimension(); ++i) words.append_row(reached_.generator().row(i));
    return {field_, std::move(words)};
  }

  Entries random_word(const LinearCode& code) {
    Entries word(length_);
    for (int i = 0; i < code.dimension(); ++i) {
      add_multiple(field_, word, random_.below(field_.order()), code.generator().row(i));
    }
    return word;
  }

  // Returns a random element of the group algebra of the given group of isometries: a linear
  // combination of the identity and of random elements of the group that involve no field
  // automorphism. These are made by product replacement: in a list of generators, a random entry is
  // multiplied by another again and again.
  AlgebraElement random_algebra_element(int terms) {
    AlgebraElement sum = {{random_.below(field_.order()), Isometry::identity(length_)}};
    const std::size_t count = random_elements_.size();
    while (sum.size() < terms) {
      const std::size_t i = random_.below(count);
      const Isometry& other = random_elements_[(i + 1 + random_.below(count - 1)) % count];
      random_elements_[i] = compose(field_, random_elements_[i], other);
      if (random_elements_[i].frobenius != 0) continue;
      sum.emplace_back(random_.below(field_.order()), random_elements_[i]);
    }
    return sum;
  }

  const Field& field_;
  const std::vector<Isometry>& generators_;
  int length_;
  // This is the largest submodule in the part of the composition series that has been found so far.
  LinearCode reached_;
  std::vector<CompositionFactor> factors_;
  std::vector<Isometry> random_elements_;
  Random random_{0};
};

}  // namespace

std::vector<CompositionFactor> composition_series(const Field& field,
                                                  const std::vector<Isometry>& generators) {
  return MeatAxe(field, generators).series();
}

}  // namespace codeclass
