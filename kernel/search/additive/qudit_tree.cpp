#include "search/additive/qudit_tree.hpp"

#include <algorithm>
#include <map>

#include "base/orbit.hpp"
#include "canon/additive/additive_equivalence.hpp"
#include "search/additive/additive_expander.hpp"
#include "search/prices.hpp"

namespace codeclass {
namespace {

// The search has a table with an entry for each coset of a parent, whose index has this many bits.
constexpr int max_coset_bits = 24;

// This reports a CSS code as a member of its class under all local Clifford gates. The search has
// found its group under the monomial gates only, which give the same classes (css_local_maps).
class CliffordClass final : public FoundClass {
 public:
  CliffordClass(FoundClass& monomial, CodeKind kind) : monomial_(monomial), kind_(kind) {
    cell = monomial.cell;
    is_result = true;
  }

  Node node() override { return {}; }
  LinearCode code() override { return monomial_.code(); }
  const BigInt& group_order() override {
    if (order_ == 0) order_ = automorphism_group({kind_, code()}).order;
    return order_;
  }
  const Flags& flags_to_parents() override { return no_flags_; }

  // The images of a CSS code with s direct summands under the monomial gates are CSS codes if each
  // summand has X and Z exchanged on all its qudits or on none. So 2^s (p - 1)^n n! isometries keep
  // it a CSS code, out of (p (p^2 - 1))^n n! in all.
  const BigInt& mass_order() override {
    const LinearCode expansion = code();
    const int p = expansion.field().order();
    const std::vector<int> leaders = summand_leaders(expansion, 2);
    mass_order_ = monomial_.group_order() * big_power(p * (p + 1), cell.n);
    for (int i = 0; i < cell.n; ++i) divide_exactly(mass_order_, leaders[i] == i ? 2 : 1);
    return mass_order_;
  }

 private:
  FoundClass& monomial_;
  CodeKind kind_;
  BigInt order_;
  BigInt mass_order_;
  Flags no_flags_;
};

// A coset v + S of the parent S is named by the digits of its member that is 0 at the pivots of S.
class QuditExpander final : public AdditiveExpander {
 public:
  QuditExpander(const Problem& problem, LocalMaps maps)
      : AdditiveExpander(problem, maps), maps_(maps) {}

 private:
  // Returns the distance that a code of this length must have, to lead to a wanted one.
  int needed_distance(int length) const { return distance_ - (last_length_ - length); }

  void report_root() override {
    child_ = {k_};
    if (needed_distance(k_) <= 1 || k_ == 0) report();
  }

  void report() override {
    cell = {child_.length, k_};
    is_parent = child_.length < last_length_;
    is_result = is_wanted(distance_, needed_distance(child_.length));
    const bool is_reported_twice = is_result && maps_ == LocalMaps::monomial;
    is_result &= !is_reported_twice;
    visitor_->found(*this);
    if (!is_reported_twice) return;
    CliffordClass result(*this, problem_.kind);
    visitor_->found(result);
  }

  bool is_removal(int coordinate, Element symbol) const override {
    if (is_css_ && symbol % p_ != 0 && symbol / p_ != 0) return false;
    const Packed check = packing_.symplectic_check(packing_.word_with(coordinate, symbol));
    return std::ranges::any_of(child_.basis,
                               [&](Packed row) { return packing_.dot(row, check) != 0; });
  }

  BigInt count_removals() const override {
    int count = 0;
    for (int i = 0; i < child_.length; ++i) {
      for (int symbol = 1; symbol < p_ * p_; ++symbol) count += is_removal(i, symbol) ? 1 : 0;
    }
    return count;
  }

  void extend_parent() override {
    name_cosets();
    list_cosets();
    if (is_even_ && child_.length == last_length_) keep_cosets_of_even_codes();
    if (needed_distance(child_.length) > 1) keep_cosets_with_distance();

    // If the gates cannot act on the new qudit alone, the coset 0 gives two codes, in which that
    // qudit has the stabilizer X or Z. Nor can the gates scale v, so p - 1 removals lead to each
    // code.
    const bool has_second_zero = !has_local_gates_ && !cosets_.empty() && cosets_[0] == 0;
    count_extensions(to_big(cosets_.size() + has_second_zero) * (has_local_gates_ ? 1 : p_ - 1));
    const bool offers_second_zero = has_second_zero && !is_parent_symmetric();
    if (cosets_.size() > 1) keep_orbit_representatives();

    for (const Packed coset : cosets_) {
      const Packed word = word_of_(coset);
      Packed exchanged = 0;
      for (const Packed summand : summands_)
        exchanged |= packing_.z_part(word & summand) != 0 ? summand : 0;
      extend_by(word, exchanged);
    }
    if (offers_second_zero) extend_by(0, ~Packed{0});
  }

  void name_cosets() {
    const PackedEchelon basis = systematic_basis(packing_, parent_.basis);
    free_units_.clear();
    for (int j = 0; j < 2 * parent_.length; ++j) {
      const auto is_here = [&](int pivot) { return pivot / packing_.digit_bits() == j; };
      if (std::ranges::none_of(basis.pivots(), is_here)) free_units_.push_back(packing_.unit(j));
    }
    word_of_.assign(packing_, coset_digits(), [&](int j) { return free_units_[j]; });
    coset_of_.assign(packing_, 2 * parent_.length, [&](int j) {
      const Packed reduced = basis.reduce({&packing_, packing_.unit(j)}).bits;
      return products_with(free_units_, reduced);
    });
  }

  int coset_digits() const { return static_cast<int>(free_units_.size()); }

  // Returns the vector of the Euclidean products of the rows with `word`.
  Packed products_with(std::span<const Packed> rows, Packed word) const {
    Packed products = 0;
    for (int i = 0; i < rows.size(); ++i) products |= packing_.unit(i, packing_.dot(rows[i], word));
    return products;
  }

  // Lists all cosets, or for a CSS code those that have only x or only z digits on each of the sets
  // of qudits in summands_. The coset 0 comes first.
  void list_cosets() {
    std::vector<Packed> units;
    if (!is_css_) {
      for (int j = 0; j < coset_digits(); ++j) units.push_back(packing_.unit(j));
      packing_.list_span(units, cosets_);
      return work_.charge(price::listed_coset * cosets_.size());
    }
    find_summands();
    cosets_ = {0};
    for (const Packed summand : summands_) {
      const std::size_t known = cosets_.size();
      for (const bool is_z : {false, true}) {
        units.clear();
        for (const Packed unit : free_units_) {
          if ((unit & summand) != 0 && (packing_.z_part(unit) != 0) == is_z)
            units.push_back(coset_of_(unit));
        }
        packing_.list_span(units, orbit_);
        for (const Packed part : std::span(orbit_).subspan(1)) {
          for (std::size_t i = 0; i < known; ++i) cosets_.push_back(cosets_[i] | part);
        }
      }
    }
    work_.charge(price::listed_coset * cosets_.size());
  }

  void find_summands() {
    summands_ = {~Packed{0}};
    if (!has_local_gates_) return;
    const std::vector<int> leaders =
        summand_leaders(packing_.expansion(parent_.basis, parent_.length), 2);
    summands_.assign(leaders.size(), 0);
    for (int i = 0; i < leaders.size(); ++i) summands_[leaders[i]] |= packing_.coordinate_mask(i);
    std::erase(summands_, 0);
  }

  // Keeps the cosets v + S that give a code on qubits whose stabilizers all have even weights. The
  // weights of commuting operators add modulo 2, so it is enough to test the rows of extend_by().
  void keep_cosets_of_even_codes() {
    work_.charge(price::light_vector * cosets_.size());
    std::erase_if(cosets_, [&](Packed coset) {
      const Packed word = word_of_(coset);
      const Packed check = packing_.symplectic_check(word);
      const auto becomes_odd = [&](Packed row) {
        return (packing_.weight(row) + packing_.dot(row, check)) % 2 != 0;
      };
      return packing_.weight(word) % 2 == 0 || std::ranges::any_of(parent_.basis, becomes_odd);
    });
  }

  // Keeps the cosets v + S that give a code of the needed distance d. Let N be the normalizer of S.
  // That of the child has two kinds of words. A word w of N gets a non-zero new symbol exactly if
  // <w,v> != 0, so this must hold if w counts for the distance and has the weight d - 1. A word u
  // of v + N always gets one. So if wt(u) <= d - 2, then u must lie in v + S, where it is a
  // stabilizer. If the code is to be pure, stabilizers count for the distance too.
  void keep_cosets_with_distance() {
    const int d = needed_distance(child_.length);
    syndrome_of_.assign(packing_, coset_digits(), [&](int j) {
      return products_with(parent_.basis, packing_.symplectic_check(free_units_[j]));
    });
    constexpr std::uint32_t any = ~0U;
    constexpr std::uint32_t none = any - 1;
    allowed_coset_.assign(packing_.unit(parent_.rank()), any);
    std::vector<Packed> checks;
    const auto note = [&](Packed word, Packed coset, int weight) {
      const Packed syndrome = syndrome_of_(coset);
      if (weight < d - 1) {
        std::uint32_t& allowed = allowed_coset_[syndrome];
        allowed = !is_pure_ && (allowed == any || allowed == coset) ? coset : none;
      } else if (syndrome == 0 && (is_pure_ || coset != 0)) {
        checks.push_back(packing_.symplectic_check(word));
      }
    };
    work_.charge(
        price::light_vector *
        (for_each_light_word(packing_, parent_.length, d - 1, coset_of_, note) + cosets_.size()));
    std::erase_if(cosets_, [&](Packed coset) {
      const std::uint32_t allowed = allowed_coset_[syndrome_of_(coset)];
      if (allowed != any && allowed != coset) return true;
      const Packed word = word_of_(coset);
      return std::ranges::any_of(checks,
                                 [&](Packed check) { return packing_.dot(word, check) == 0; });
    });
  }

  // Returns whether an automorphism of the parent exchanges X and Z, if the gates do so for all
  // qudits or for none.
  bool is_parent_symmetric() {
    if (parent_.length == 0) return maps_ == LocalMaps::common_hadamard;
    return std::ranges::any_of(parent_generators(), [&](std::span<const int> generator) {
      return packing_.z_part(image_of(1, generator)) != 0;
    });
  }

  void keep_orbit_representatives() {
    std::size_t count = 0;
    const auto add_action = [&](const auto& image_of_unit) {
      if (actions_.size() == count) actions_.emplace_back();
      actions_[count++].assign(packing_, coset_digits(), image_of_unit);
    };
    for (const std::span<const int> generator : parent_generators()) {
      add_action([&](int j) {
        const Packed image = image_of(free_units_[j], generator);
        // A Hadamard gate on all qudits changes the sign of v and of its new symbol alike, which
        // leaves the code as it is. So the image, which has one digit, is taken with the digit 1.
        const int place = std::countr_zero(image) / packing_.digit_bits();
        return coset_of_(has_local_gates_ ? image : packing_.unit(place));
      });
    }
    // A gate on the new qudit can multiply v by any scalar.
    if (has_local_gates_ && p_ > 2)
      add_action([&](int j) { return packing_.unit(j, problem_.field->exp(1)); });
    work_.charge(count * (price::linear_action + price::moved_coset * cosets_.size()));
    if (count == 0) return;

    if (is_unseen_.size() < packing_.unit(coset_digits()))
      is_unseen_.resize(packing_.unit(coset_digits()));
    for (const Packed coset : cosets_) is_unseen_[coset] = 1;
    const auto is_new = [&](Packed coset) { return std::exchange(is_unseen_[coset], 0) != 0; };
    const auto act = [](Packed coset, const PackedMap& action) { return action(coset); };
    std::size_t kept = 0;
    for (const Packed coset : cosets_) {
      if (!is_new(coset)) continue;
      orbit(orbit_ = {coset}, std::span(actions_).first(count), act, is_new);
      cosets_[kept++] = coset;
    }
    cosets_.resize(kept);
  }

  // Offers the extension by the coset of `word`. For a CSS code, X and Z are first exchanged on the
  // qudits in the mask `exchanged`, so that the word has only x digits. If the gates do not allow
  // that freely, they are exchanged back on all qudits of the child.
  void extend_by(Packed word, Packed exchanged) {
    const int last = parent_.length;
    word = packing_.exchange_x_and_z(word, exchanged);
    const Packed check = packing_.symplectic_check(word);
    child_.basis.clear();
    for (Packed row : parent_.basis) {
      row = packing_.exchange_x_and_z(row, exchanged);
      child_.basis.push_back(row | packing_.unit(2 * last + 1, packing_.dot(row, check)));
    }
    child_.basis.push_back(word | packing_.unit(2 * last));
    const bool is_exchanged_back = exchanged != 0 && !has_local_gates_;
    for (Packed& row : child_.basis) row = is_exchanged_back ? packing_.exchange_x_and_z(row) : row;
    offer({last, static_cast<Element>(is_exchanged_back ? 1 : p_)});
  }

  const LocalMaps maps_;
  const bool has_local_gates_ = problem_.kind.gates == Gates::clifford;
  const bool is_css_ = problem_.kind.family == Family::css;
  const int p_ = problem_.field->order();
  const int k_ = problem_.cells.back().k;
  const int distance_ = problem_.constraints.distance;
  const bool is_even_ = p_ == 2 && problem_.constraints.divisor % 2 == 0;
  const bool is_pure_ = k_ == 0 || problem_.other_constraints.contains("pure");

  // The remaining members describe the parent. These are the unit vectors at its non-pivot digits.
  std::vector<Packed> free_units_;
  PackedMap word_of_;
  PackedMap coset_of_;
  // The syndrome of a coset lists its symplectic products with the rows of the parent.
  PackedMap syndrome_of_;
  // For a CSS code, these are the masks of the sets of qudits on which a gate may exchange X and Z.
  std::vector<Packed> summands_;
  std::vector<Packed> cosets_;
  // Entry s says which cosets with the syndrome s keep the distance: any, none, or just this one.
  std::vector<std::uint32_t> allowed_coset_;
  std::vector<PackedMap> actions_;
  // This has an entry for each coset, and is all zero outside keep_orbit_representatives().
  std::vector<std::uint8_t> is_unseen_;
  std::vector<Packed> orbit_;
};

}  // namespace

Reason qudit_tree_unsupported_reason(const Problem& problem) {
  if (!problem.kind.is_quantum()) return "it is for stabilizer codes";
  if (Reason reason = why_too_long_to_pack(problem)) return reason;
  const auto [n, k] = problem.cells.back();
  const int most = max_coset_bits / bits_per_digit(problem.field->order()) + 1;
  if (n + k > most) return text("it needs n + k <= ", most, " for this q");
  return std::nullopt;
}

std::unique_ptr<SearchTree> make_qudit_tree(const Problem& problem) {
  const LocalMaps maps =
      problem.kind.family == Family::css ? css_local_maps(problem.kind) : local_maps(problem.kind);
  return tree_from("qudits/1",
                   [problem, maps] { return std::make_unique<QuditExpander>(problem, maps); });
}

}  // namespace codeclass
