// Stored runs rely on each rule's nodes and on the order of siblings (SearchTree::rule).
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/node_digest.hpp"
#include "support/problem_request.hpp"

namespace codeclass {
namespace {

// The digests are those of the release that first had the rule. If one changes, the search needs a
// new version of its rule.
TEST_CASE("each rule gives the nodes that it gave when it was released, in the same order") {
  const std::map<std::string, std::uint64_t> released = {
      {"check-points/1", 0x15fd61c47f3b1687},
      {"cross-ratio-columns/1", 0xf57fa30ca0dcfad6},
      {"multiplicities/1", 0x3bed9f65b0f941bc},
      {"subtraction/1", 0x18edc2b93303c681},
      {"subtraction/2", 0x5a3a05370bdbbecf},
      {"cliques/1+lengthen/1", 0x2d4fe2c95c80fef4},
      {"generator-points/1", 0x6093db4ec6d4982},
      {"heavy-lattice/1", 0x8e2840880741a284},
      {"heavy-lattice/2", 0x8e2840880741a284},
      {"heavy-lengthen/1", 0xadbbee399cc028cb},
      {"heavy-lengthen/2", 0x23becfc10850dfad},
      {"lattice/1", 0xaa3b8b0a093b39b1},
      {"lengthen/1", 0x4c5b7bc2d84149ff},
      {"parity/1+check-points/1", 0xfd5b7150d4a166ed},
      {"parity/1+heavy-lengthen/1", 0xe3a356b37c9d1504},
      {"parity/1+heavy-lengthen/2", 0xe3a356b37c9d1504},
      {"parity/1+lengthen/1", 0x53353ed8978fb841},
      {"parity/1+propagation-max-multiplicity/1", 0x7d775d8442ba79b7},
      {"parity/1+propagation-max-multiplicity/2", 0x3d80c151dfa1ac02},
      {"parity/1+propagation-min-multiplicity/1", 0xb9bd2054e3e483ee},
      {"propagation-max-multiplicity/1", 0x9699109cfc536555},
      {"propagation-max-multiplicity/2", 0x9942798eeac53d92},
      {"propagation-min-multiplicity/1", 0x25373cd970af0a7f},
  };
  const std::vector<ProblemRequest> for_all = {
      {.q = 2, .lengths = {{15, 15}}, .dimensions = {{6, 6}}, .distance = 5},
      {.q = 2, .lengths = {{15, 15}}, .dimensions = {{4, 4}}, .distance = 6},
      {.q = 4, .lengths = {{9, 9}}, .dimensions = {{4, 4}}, .distance = 4}};
  // Here the costs decide the order of columns, the ranges of the backtracking, and what is cached.
  const std::vector<ProblemRequest> for_backtracking = {
      {.q = 2, .lengths = {{28, 28}}, .dimensions = {{7, 7}}, .distance = 12},
      {.q = 3, .lengths = {{21, 21}}, .dimensions = {{6, 6}}, .distance = 12},
      {.q = 3,
       .lengths = {{16, 16}},
       .dimensions = {{6, 6}},
       .distance = 6,
       .self_orthogonal = Form::euclidean}};
  std::map<std::string, NodeDigest> digests;
  for (const Search& search : plain_searches()) {
    std::vector<ProblemRequest> requests = for_all;
    if (search.uses("backtracking")) {
      requests.insert(requests.end(), for_backtracking.begin(), for_backtracking.end());
    }
    // Here subspaces are chosen.
    if (search.uses("propagation")) requests.push_back(for_backtracking[0]);
    for (const ProblemRequest& request : requests) {
      const Problem problem = make_problem(request);
      for (const ServedPart& part : trees_for(problem, search, CanonizerKind::native, false, "/1"))
        digests[part.tree->rule()].add(*part.tree);
      for (const ServedPart& part : trees_for(problem, search)) {
        if (!part.tree->rule().ends_with("/1")) digests[part.tree->rule()].add(*part.tree);
      }
    }
  }
  const auto add = [&](const char* name, const ProblemRequest& request, const char* version = "") {
    const ServedPart part = std::move(
        trees_for(make_problem(request), *search_named(name), CanonizerKind::native, false, version)
            .at(0));
    digests[part.tree->rule()].add(*part.tree);
  };
  for (const auto& [q, n] : {std::pair{2, 24}, {3, 16}}) {
    ProblemRequest request = cell_request(q, n, n / 2, 1);
    request.self_orthogonal = Form::euclidean;
    add("subtraction", request, "/1");
    add("subtraction", request);
  }
  // Here parents are judged by their children.
  add("subtraction", {.q = 2, .lengths = {{24, 24}}, .dimensions = {{12, 12}}, .divisor = 4});
  // The parents of the last are searched in parts.
  for (const auto& [n, k, d] : {std::tuple{25, 12, 8}, {24, 7, 10}, {31, 10, 12}, {33, 8, 14}})
    add("cliques", {.lengths = {{n, n}}, .dimensions = {{k, k}}, .distance = d, .divisor = 2});
  add("cross-ratio-columns",
      {.q = 16, .lengths = {{8, 8}}, .dimensions = {{3, 3}}, .dual_distance = 4});
  add("multiplicities", {.q = 2, .lengths = {{20, 20}}, .dimensions = {{3, 3}}, .distance = 8});
  // Here the squares of the multiplicities are bounded, and the collinear triples are limited.
  add("rows-max-multiplicity",
      {.q = 2, .lengths = {{31, 31}}, .dimensions = {{5, 7}}, .dual_distance = 3, .divisor = 8});
  add("propagation-max-multiplicity", cell_request(5, 15, 4, 10));
  CHECK(digests.size() == released.size());
  for (const auto& [rule, digest] : released) {
    INFO(rule << " has the digest " << std::hex << digests[rule].value);
    CHECK(digests[rule].value == digest);
  }
}

}  // namespace
}  // namespace codeclass
