// The native canonical forms depend only on the set of low-weight words. But the searches
// "extension" and "subtraction" build bases from these words, and so number the children of a node
// by their order and their scalar multiples. Stored runs rely on that numbering.
#include "base/hash.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "search/subtraction/subtraction_tree.hpp"
#include "support/catch.hpp"
#include "support/problem_request.hpp"
#include "support/random_codes.hpp"

namespace codeclass {
namespace {

void add_to_digest(std::uint64_t& digest, const Matrix& matrix) {
  for (const Element entry : matrix.entries()) digest = scramble(digest + entry + 1);
}

// This is a digest of all codes of a tree, in the order in which they are found.
class CodeDigest final : public Visitor {
 public:
  explicit CodeDigest(const SearchTree& tree) {
    const auto expander = tree.make_expander();
    expander->visit_roots(*this);
    // Each visit may append to the list of nodes.
    for (std::size_t next = 0; next < nodes_.size();)
      expander->visit_children(Node(nodes_[next++]), *this);
  }

  std::uint64_t value = 0;

 private:
  void found(FoundClass& found) override {
    add_to_digest(value, found.code().generator());
    if (found.is_parent) nodes_.push_back(found.node());
  }
  void charge(Work /*work*/) override {}

  std::vector<Node> nodes_;
};

TEST_CASE("the words of low weight come in the order of release 1.1.0") {
  Random random(1);
  std::uint64_t digest = 0;
  for (const auto& [q, max_dimension] : {std::pair{2, 18}, {3, 10}, {4, 9}, {7, 6}, {9, 5}}) {
    for (int trial = 0; trial < 60; ++trial) {
      const int k = random.between(1, max_dimension);
      const int n = k + random.between(0, trial % 4 == 0 ? 100 : 2 * k);
      add_to_digest(digest, low_weight_words(random_code(random, Field::of(q), n, k), trial % 7));
    }
  }
  CHECK(digest == 0xbe40ee8cfd87fc11);
}

TEST_CASE("subtraction finds codes in the order of release 1.1.0 if light words restrict them") {
  const auto [q, n, k, d, expected] = GENERATE(table<int, int, int, int, std::uint64_t>({
      {2, 30, 15, 6, 0xeda885f59b683899},
      {2, 32, 16, 8, 0xc88e7f2929793699},
      {2, 27, 13, 6, 0x1278351b67002f2c},
      {3, 24, 12, 9, 0x70fe0e794cfe3cac},
      {3, 20, 10, 6, 0x514a07b1804d42b4},
      {3, 18, 8, 6, 0xc559b11e46431e44},
      {4, 18, 9, 6, 0xc41e18d4254d494b},
      {4, 15, 7, 6, 0x597d37cda0985813},
      {5, 12, 6, 5, 0xfc30fd471dc99e91},
      {7, 8, 4, 4, 0x2a8a0262c1171355},
  }));
  ProblemRequest request = cell_request(q, n, k, d);
  request.self_orthogonal = q == 4 ? Form::hermitian : Form::euclidean;
  const Problem problem = make_problem(request);
  CHECK(CodeDigest(*make_subtraction_tree(problem, CanonizerKind::native, 2)).value == expected);
}

}  // namespace
}  // namespace codeclass
