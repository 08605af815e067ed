#include "problem/bounds/cell_facts.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/check.hpp"
#include "base/integers.hpp"
#include "base/stop.hpp"
#include "base/wording.hpp"
#include "code/words/binary_words.hpp"
#include "problem/bounds/split_programme.hpp"
#include "problem/description.hpp"

namespace codeclass {
namespace {

// Trying to prove, for each weight w separately, that no word has weight w takes one linear
// programme for each weight. To save time, that is done only if the problem has at most
// max_cells_probed pairs (n, k), and for Delsarte's programme only if at most max_weights_probed
// weights are still possible.
constexpr std::size_t max_cells_probed = 2;
constexpr std::size_t max_weights_probed = 24;

// Let all weights of a code over GF(q), of characteristic p, be multiples of D = `divisor`, but not
// all be multiples of pD. This returns a lower bound on the fraction of the words whose weight is
// no multiple of pD, or nothing if none is known here. The reason is that wt(c) / D modulo p is a
// non-zero polynomial of low degree in the coefficients of the word c over a basis [Ward90]. Over
// GF(2) its degree is at most e = 1, 2 or 3 for D = 1, 2 or 4, so the fraction is at least 2^-e.
std::optional<WordShare> share_of_indivisible_words(int q, int divisor) {
  if (q == 2 && (divisor == 1 || divisor == 2 || divisor == 4))
    return {{2 * divisor, 1, 2 * divisor}};
  // On a ternary code, the weight modulo 3 is a quadratic form. Unless it is zero, it is non-zero
  // on at least 4/9 of the words, with equality if its zeros are a pair of hyperplanes.
  if (q == 3 && divisor == 1) return {{3, 4, 9}};
  // On a code over GF(4), the weight modulo 2 is a Hermitian form. Unless it is zero, it is
  // non-zero on at least 3/8 of the words, with equality if it has rank 2.
  if (q == 4 && divisor == 1) return {{2, 3, 8}};
  return std::nullopt;
}

}  // namespace

CellFacts::CellFacts(const Problem& problem, Cell cell, const Deductions* deductions)
    : problem_(problem),
      deductions_(problem.cells.size() <= max_cells_explained ? deductions : nullptr),
      n_(cell.n),
      k_(cell.k) {}

template <class... Phrases>
void CellFacts::record(const Phrases&... phrases) {
  if (deductions_) conclusions_.push_back(text(phrases...));
}

void CellFacts::record_narrowing(const Constraints& before, std::string_view reason) {
  if (asked_ == before) return;
  ensure(!reason.empty(), "a constraint that narrows the limits gives its reason");
  const std::vector<int> weights = allowed_weights(asked_, n_);
  if (weights != allowed_weights(before, n_))
    record("the non-zero weights lie in {", weights_text(weights), "}, ", reason);
  if (asked_.dual_distance != before.dual_distance)
    record("the dual distance is at least ", asked_.dual_distance, ", ", reason);
  if (asked_.max_multiplicity.value_or(n_) != before.max_multiplicity.value_or(n_))
    record("the multiplicities are at most ", *asked_.max_multiplicity, ", ", reason);
}

Reason CellFacts::apply_constraints() {
  check_stop();
  record_narrowing(problem_.constraints, "as the constraints say");
  for (const Constraint* constraint : all_constraints()) {
    const Numbers* const value = constraint->value_in(problem_);
    if (!value || !constraint->bound) continue;
    const Constraints before = asked_;
    if (Reason reason = constraint->bound(problem_, *value, {n_, k_}, asked_)) return reason;
    record_narrowing(before, constraint->narrowing_reason);
  }
  return std::nullopt;
}

Reason CellFacts::deduce() {
  if (Reason reason = apply_constraints()) return reason;
  if (k_ == 0) {
    if (asked_.dual_distance > 1) return "the zero code has only zero columns";
    if (asked_.hull_dimension.value_or(0) > 0) return "the zero code has a zero hull";
    return std::nullopt;
  }
  weights_ = allowed_weights(asked_, n_);
  dual_distance_ = asked_.dual_distance;
  if (Reason bound = violated_distance_bound(q_, n_, k_, asked_.distance)) {
    return text("distance ", asked_.distance, " is beyond ", *bound);
  }
  if (Reason reason = draw_conclusions()) return reason;
  // The caller may have supplied an "oracle", which decides by a search whether smaller codes
  // exist, such as residual and shortened codes. That is costly, so it is switched on only now that
  // the theorems alone give nothing new on the weights and the dual distance, and
  // draw_conclusions() is then repeated with it.
  asks_oracle_ = deductions_ && deductions_->oracle;
  if (!asks_oracle_) return std::nullopt;
  if (Reason reason = draw_conclusions()) return reason;
  if (Reason reason = why_no_shortened_code(n_, k_, distance(), k_ - 2)) return reason;
  return limit_dual_distance();
}

// Uses searches for [n, n - k] codes to restrict the dual code. It returns a contradiction if no
// such code has the dual distance that is already required. Otherwise it tries to bound the dual
// distance from above. That second step is taken only for short binary codes that are not known to
// be self-orthogonal, since only the search that builds codes from cliques of a graph
// (search/cliques/) prunes by such a bound.
Reason CellFacts::limit_dual_distance() {
  if (k_ == n_) return std::nullopt;
  const auto why_no_dual = [this](int distance) -> Reason {
    Reason reason =
        distance > 3 ? ask_oracle({{n_, n_ - k_}}, {.distance = distance}) : std::nullopt;
    if (!reason) return reason;
    return text("the dual would be a [", n_, ',', n_ - k_, ',', distance, "] code, but ", *reason);
  };
  if (Reason reason = why_no_dual(dual_distance_)) return reason;
  if (q_ != 2 || divisor() > 2 || orthogonal_form() || n_ >= max_binary_length) return std::nullopt;
  Reason last;
  for (int t = greatest_dual_distance(question({}, {.weights = weights_}), {n_, k_}, k_ + 1);
       t > dual_distance_; --t) {
    Reason reason = why_no_dual(t);
    if (!reason) break;
    last = std::move(reason);
    max_dual_distance_ = t - 1;
  }
  if (last) record("the dual distance is at most ", *max_dual_distance_, ": else ", *last);
  return std::nullopt;
}

// Narrows down the possible weights and raises the lower bound on the dual distance, by applying
// several arguments in turn until none gives anything new. Returns the contradiction if one arises.
// The functions probe_* solve many linear programmes, so they run only when the cheaper arguments
// have nothing new.
Reason CellFacts::draw_conclusions() {
  while (true) {
    const State before = state();
    apply_self_orthogonality();
    if (Reason reason = contradiction()) return reason;
    if (!uses_programme()) return std::nullopt;
    raise_dual_distance();
    apply_residual_codes();
    apply_ward_divisibility();
    if (before != state()) continue;
    if (problem_.cells.size() > max_cells_explained) return std::nullopt;
    limit_doubly_even_words();
    if (std::exchange(probed_, state()) != state()) {
      probe_divisibility();
      probe_weights();
    }
    if (before == state()) probe_split_weights();
    if (before == state()) return std::nullopt;
  }
}

// Returns a form under which the codes are self-orthogonal, if one is known. That may have been
// asked for, or may follow because their weights are divisible by 4 over GF(2), by 3 over GF(3) or
// by 2 over GF(4) [HP03, Section 1.4].
std::optional<Form> CellFacts::orthogonal_form() const {
  if (asked_.self_orthogonal) return asked_.self_orthogonal;
  if (asked_.hull_dimension == k_) return asked_.hull_form;
  return form_of_divisible_codes(q_, divisor());
}

// Returns a clause which says that the code is self-orthogonal under orthogonal_form(), and why.
std::string CellFacts::orthogonality_text() const {
  std::string fact =
      text("the code is ", form_prefix(field_, *orthogonal_form()), "self-orthogonal");
  if (asked_.self_orthogonal) return fact;
  if (asked_.hull_dimension == k_) return fact + ", being its own hull";
  return text(fact, ", its weights being multiples of ", divisor());
}

WeightFacts CellFacts::weight_facts() const {
  return {k_, weights_, dual_distance_, orthogonal_form().has_value(), 0, shares_};
}

Problem CellFacts::question(std::vector<Cell> cells, Constraints constraints) const {
  return {&field_, std::move(cells), std::move(constraints),
          IsometryGroup::of(field_, Equivalence::semilinear)};
}

Reason CellFacts::ask_oracle(std::vector<Cell> cells, Constraints constraints) const {
  if (!asks_oracle_) return std::nullopt;
  return deductions_->oracle->why_no_code(question(std::move(cells), std::move(constraints)));
}

// Returns a reason why no [n, k, d] code exists, if a search shows that there is no
// [n - k + j, j, d] code, to which it could be shortened, for some j with 3 <= j <= `most`. The
// least j is tried first, since small codes are the quickest to search for.
Reason CellFacts::why_no_shortened_code(int n, int k, int d, int most) const {
  for (int dimension = 3; asks_oracle_ && dimension <= most; ++dimension) {
    const int length = n - k + dimension;
    const Reason reason = ask_oracle({{length, dimension}}, {.distance = d});
    if (!reason) continue;
    if (dimension == k) return *reason;
    return text("it would shorten to a [", length, ',', dimension, ',', d, "] code, and ", *reason);
  }
  return std::nullopt;
}

// Returns a reason, if it finds one, why no [n, k] code has all its non-zero weights in the
// ascending list `weights`, and is self-orthogonal under the form if one is given. The code may
// have zero columns.
Reason CellFacts::why_no_code(int n, int k, std::span<const int> weights,
                              std::optional<Form> form) const {
  if (k == 0) return std::nullopt;
  if (weights.empty()) return "none of its weights is left";
  check_stop();
  const int d = weights.front();
  const int step = common_divisor(weights);
  if (Reason bound = violated_distance_bound(q_, n, k, d)) return "it is beyond " + *bound;
  if (form && k > self_orthogonal_dimension_bound(field_, *form, step, n)) {
    return "that is too large for a self-orthogonal code with the weights that are left";
  }
  const std::span fitting(weights.begin(), std::ranges::upper_bound(weights, n));
  if (DelsarteBound(q_, n).excludes({k, fitting, 1, form.has_value()})) {
    return text("the MacWilliams identities have no solution for ",
                form ? "a self-orthogonal" : "a", " code with the weights that are left");
  }
  if (Reason reason = why_no_shortened_code(n, k, d, k)) return reason;
  Reason reason = step > divisor() ? ask_oracle({{n, k}}, {d, 1, step}) : std::nullopt;
  if (!reason) return reason;
  return text("there is no ", code_text(question({}, {d, 1, step}), {n, k}), ": ", *reason);
}

// Returns a reason, if it finds one, why the code C can have no word of weight w because the
// residual code R would be impossible. R is C restricted to the n - w coordinates where the word is
// zero, so its dual distance is at least that of C. If all weights of C are multiples of D, those
// of R are multiples of D / gcd(D, q) [Ward98]. If C has minimum distance d and d - w + ceil(w / q)
// is positive, then R has at least that minimum distance, and dimension k - 1 [HP03, Section 2.7].
Reason CellFacts::why_no_residual(int weight) const {
  check_stop();
  const int length = n_ - weight;
  const int step = divisor() / std::gcd(divisor(), q_);
  const int d = distance() - weight + divide_up(weight, q_);
  const bool is_divisible = step > 1 && dual_distance_ >= 2;
  const auto because = [&](const std::string& cause) {
    return text(step > 1 ? text(step, "-divisible ") : "",
                d > 0 ? text('[', length, ',', k_ - 1, ',', d, "] code")
                      : text("code of length ", length, " and dimension below ", k_),
                is_divisible ? text(" with dual distance at least ", dual_distance_) : "", ", but ",
                cause);
  };
  if (is_divisible && !is_divisible_length(field_, step, length)) {
    return because(text("no ", step, "-divisible code has effective length ", length));
  }
  if (Reason bound = d > 0 ? violated_distance_bound(q_, length, k_ - 1, d) : std::nullopt) {
    return because("it is beyond " + *bound);
  }
  // Last, ask whether a search shows that the residual code does not exist. Unless it is known to
  // be divisible and without zero columns, the question states only its length, dimension and
  // minimum distance, so that the answer can be reused for many other codes.
  if (length == 0 || k_ == 1 || (d <= 1 && !is_divisible)) return std::nullopt;
  std::vector<Cell> cells;
  for (int k = d > 0 ? k_ - 1 : 1; k < k_ && k <= length; ++k) cells.push_back({length, k});
  const Constraints bare = {.distance = std::max(d, 1)};
  Reason cause =
      ask_oracle(cells, is_divisible ? Constraints{bare.distance, dual_distance_, step} : bare);
  return cause ? because(*cause) : cause;
}

Reason CellFacts::contradiction() {
  if (weights_.empty()) return "none of the allowed weights can occur";
  if (Reason bound = violated_distance_bound(q_, n_, k_, distance())) {
    return text("the least possible weight, ", distance(), ", is beyond ", *bound);
  }
  if (Reason bound = violated_distance_bound(q_, n_, n_ - k_, dual_distance_)) {
    if (dual_distance_ == asked_.dual_distance) {
      return text("dual distance ", dual_distance_, " is beyond ", *bound);
    }
    return text("the dual distance would be at least ", dual_distance_, ", beyond ", *bound);
  }
  if (Reason reason = column_contradiction()) return reason;
  if (Reason reason = form_contradiction()) return reason;
  if (k_ > divisible_dimension_bound(field_, divisor(), distance(), weights_.back())) {
    return text("the dimension is beyond Ward's bound for weights that are multiples of ",
                divisor(), " from ", distance(), " to ", weights_.back());
  }
  if (uses_programme() && programme_.excludes(weight_facts())) {
    return text(orthogonal_form() ? orthogonality_text() + ", and " : "",
                "the MacWilliams identities have no non-negative solution with the weights ",
                weights_text(weights_),
                shares_.empty() ? "" : " in the shares of Brouwer's argument",
                " and dual distance at least ", dual_distance_);
  }
  return std::nullopt;
}

Reason CellFacts::column_contradiction() const {
  const int step = divisor();
  if (dual_distance_ >= 2 && !is_divisible_length(field_, step, n_)) {
    return text("the weights are multiples of ", step, ", and no ", step,
                "-divisible code over GF(", q_, ") has effective length ", n_);
  }
  const int most = dual_distance_ >= 3 ? 1 : asked_.max_multiplicity.value_or(n_);
  const int p = field_.characteristic();
  // If a number m that is prime to q divides all weights, then each non-zero column of the
  // generator matrix occurs a multiple of m times, up to scalars [Ward81]. The greatest such m is
  // `repeats`.
  const int repeats = step / static_cast<int>(saturated_power(p, valuation(p, step)));
  if (repeats > most) {
    return text("the weights are multiples of ", step,
                ", and such a code repeats each column that is not zero at least ", repeats,
                " times, while the multiplicities are at most ", most);
  }
  const int points = capped_point_count(field_, k_);
  if (dual_distance_ >= 2 && divide_up(n_, points) > most) {
    return text(points, " points of multiplicity at most ", most, " do not make ", n_, " columns");
  }
  return std::nullopt;
}

Reason CellFacts::form_contradiction() const {
  const std::optional<Form> form = orthogonal_form();
  if (form) {
    const int most = self_orthogonal_dimension_bound(field_, *form, divisor(), n_);
    if (k_ > most)
      return text(orthogonality_text(),
                  q_ == 2 && divisor() % 4 == 0 ? ", and a doubly even" : ", and such a",
                  " code of length ", n_, " has dimension at most ", most);
  }
  if (!asked_.hull_dimension) return std::nullopt;
  const int hull = *asked_.hull_dimension;
  if (hull > std::min(k_, n_ - k_))
    return text("the hull lies in both the code and its dual, so its dimension is at most ",
                std::min(k_, n_ - k_));
  if (form == asked_.hull_form && hull != k_)
    return text(orthogonality_text(), ", so its hull has dimension ", k_);
  if (q_ == 2 && divisor() % 2 == 0 && (k_ - hull) % 2 != 0) {
    return "all weights are even, and the hull of an even binary code has even codimension";
  }
  return std::nullopt;
}

void CellFacts::keep_multiples_of(int divisor, const std::string& reason) {
  if (std::erase_if(weights_, [&](int weight) { return weight % divisor != 0; }) == 0) return;
  record("all weights are multiples of ", divisor, ", ", reason);
}

void CellFacts::apply_self_orthogonality() {
  const std::optional<Form> form = orthogonal_form();
  if (!form || weights_.empty()) return;
  if (2 * k_ == n_ && dual_distance_ < distance()) {
    dual_distance_ = distance();
    record("the dual distance is at least ", dual_distance_, ": ", orthogonality_text(),
           ", and n = 2k makes it self-dual");
  }
  // A self-orthogonal code lies in its dual, so no non-zero weight is below the dual distance. Nor
  // is there a word of weight 1, since it would not be orthogonal to itself.
  const int least = std::max(dual_distance_, 2);
  if (std::erase_if(weights_, [&](int weight) { return weight < least; }) > 0) {
    record("no weight is below ", least, ": ", orthogonality_text(),
           least > dual_distance_ ? ", and no word of weight 1 is orthogonal to itself"
                                  : ", and no dual word is lighter");
  }
  // For the Euclidean inner product over GF(2) and GF(3), and the Hermitian one over GF(4), each
  // non-zero entry of a word c adds 1 to <c, c>. So <c, c> = wt(c) modulo the characteristic p, and
  // all weights of a self-orthogonal code are multiples of p.
  if (scalars_preserving(field_, *form) == q_ - 1) {
    keep_multiples_of(field_.characteristic(), "because " + orthogonality_text());
  }
}

// If the code meets the Griesmer bound, this removes the weights that Ward's theorems exclude
// [Ward98]. Let d be the minimum distance and p the characteristic. Over GF(p), every power of p
// that divides d divides all weights. Over any GF(q), if q divides d, then p divides all weights.
void CellFacts::apply_ward_divisibility() {
  if (weights_.empty() || griesmer_length(q_, k_, distance()) != n_) return;
  const int p = field_.characteristic();
  const int exponent = q_ == p ? valuation(p, distance()) : distance() % q_ == 0;
  keep_multiples_of(static_cast<int>(saturated_power(p, exponent)),
                    "by Ward's theorem on codes that meet the Griesmer bound");
}

// Raises the lower bound s on the dual distance by Construction Y1 [MS77, Chapter 18]. If the dual
// code has a word of weight s, then the words that are zero on its support form a code of length
// n - s and dimension at least k - s + 1. While bounds exclude that code, s is increased.
void CellFacts::raise_dual_distance() {
  for (int& s = dual_distance_; s <= k_; ++s) {
    if (s == 2 && asked_.max_multiplicity == 1) {
      record("no dual word has weight 2, since no column is zero and no two are proportional");
      continue;
    }
    const Reason reason = why_no_code(n_ - s, k_ - s + 1, weights_, orthogonal_form());
    if (!reason) return;
    record("no dual word has weight ", s, ": shortening there would leave a [", n_ - s, ',',
           k_ - s + 1, ',', distance(), "] code, but ", *reason);
  }
}

void CellFacts::apply_residual_codes() {
  for (std::size_t i = weights_.size(); i-- > 0;) {
    const Reason reason = why_no_residual(weights_[i]);
    if (!reason) continue;
    record("no word has weight ", weights_[i], ": its residual would be a ", *reason);
    weights_.erase(weights_.begin() + i);
  }
}

void CellFacts::probe_divisibility() {
  const std::optional<WordShare> share = share_of_indivisible_words(q_, divisor());
  if (!share) return;
  WeightFacts facts = weight_facts();
  facts.shares.push_back(*share);
  if (!programme_.excludes(facts)) return;
  keep_multiples_of(
      share->modulus,
      text(
          "or else at least ", share->numerator, '/', share->denominator,
          " of the words would not have such a weight, which the MacWilliams identities rule out"));
}

// For an even binary code of dimension k, this bounds the fraction of the words whose weight is a
// multiple of 4, by Brouwer's argument [Brouwer93]. The map c -> wt(c) / 2 modulo 2 is a quadratic
// form on the code. If it has 2^(k-1) + 2^t zeros, it vanishes on a subcode of dimension t + 1, and
// if it has 2^(k-1) - 2^t zeros, on one of dimension t. So if bounds show that all doubly even
// subcodes are small, the fraction is close to 1/2.
void CellFacts::limit_doubly_even_words() {
  // The loop below proves that doubly even subcodes have codimension at least c, for growing c.
  // That puts the fraction of doubly even words within about 2^-c of 1/2, so a larger c adds
  // little.
  constexpr int max_codimension = 12;
  if (q_ != 2 || divisor() != 2) return;
  std::vector<int> doubly_even = weights_;
  std::erase_if(doubly_even, [](int weight) { return weight % 4 != 0; });
  const int known = doubly_even_codimension_;
  Reason reason;
  for (int& c = doubly_even_codimension_; c < std::min(k_, max_codimension); ++c) {
    Reason next = why_no_code(n_, k_ - c, doubly_even, Form::euclidean);
    if (!next) break;
    reason = std::move(next);
  }
  const int c = doubly_even_codimension_;
  if (c == known) return;
  shares_ = {{4, (1 << c) - 1, 2 << c}, {4, (1 << c) + 2, 2 << c, true}};
  record("the share of the words whose weight is no multiple of 4 is from ", (1 << c) - 1, '/',
         2 << c, " to ", (1 << c) + 2, '/', 2 << c,
         " by Brouwer's argument: else a doubly even subcode would have dimension ", k_ - c + 1,
         ", but ", *reason);
}

// Removes w from the possible weights if Delsarte's linear programme becomes infeasible when the
// code is assumed to have a word of weight w.
void CellFacts::probe_weights() {
  if (problem_.cells.size() > max_cells_probed || weights_.size() > max_weights_probed) return;
  std::vector<std::string> removed;
  for (std::size_t i = weights_.size(); i-- > 0;) {
    WeightFacts facts = weight_facts();
    facts.known_weight = weights_[i];
    if (!programme_.excludes(facts)) continue;
    removed.push_back(std::to_string(weights_[i]));
    weights_.erase(weights_.begin() + i);
  }
  if (removed.empty()) return;
  record("no word has weight ", listed(removed),
         ": with such a word the MacWilliams identities have no non-negative solution");
}

// Removes w from the possible weights if the MacWilliams identities, split at the support of a word
// of weight w, have no non-negative solution (split_programme.hpp). That method gets its strength
// from gaps among the possible weights, so it is tried only for even binary codes.
void CellFacts::probe_split_weights() {
  if (!asks_oracle_ || q_ != 2 || divisor() % 2 != 0 || n_ > max_split_length ||
      problem_.cells.size() > max_cells_probed)
    return;
  std::vector<std::string> removed;
  for (const int weight : deductions_->oracle->refuted_weights(
           question({{n_, k_}}, {.dual_distance = dual_distance_, .weights = weights_}))) {
    removed.push_back(std::to_string(weight));
    std::erase(weights_, weight);
  }
  if (removed.empty()) return;
  record("no word has weight ", listed(removed),
         ", in this order: split at the support of such a word, the MacWilliams identities have no "
         "non-negative solution");
}

// Returns an upper bound on the number m of columns of the generator matrix that are non-zero
// multiples of one vector. The words that are zero at m such columns form a code of dimension k - 1
// and length n - m. Bisection finds the greatest m for which no bound excludes that code.
CellFacts::MultiplicityBound CellFacts::max_multiplicity() const {
  if (dual_distance_ >= 3) return {1};
  const int asked = asked_.max_multiplicity.value_or(n_);
  const int by_griesmer = n_ - static_cast<int>(griesmer_length(q_, k_ - 1, distance()));
  int possible = 1;
  int impossible = std::min(by_griesmer, asked) + 1;
  std::string cause = "it is beyond the Griesmer bound";
  while (impossible - possible > 1) {
    const int middle = std::midpoint(possible, impossible);
    const Reason reason = why_no_code(n_ - middle, k_ - 1, weights_, orthogonal_form());
    (reason ? impossible : possible) = middle;
    cause = reason.value_or(cause);
  }
  if (possible >= asked) return {possible};
  return {possible, text("the multiplicities are at most ", possible, ": shortening at ",
                         possible + 1, " proportional columns would leave a [", n_ - possible - 1,
                         ',', k_ - 1, ',', distance(), "] code, but ", cause)};
}

}  // namespace codeclass
