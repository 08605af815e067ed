// This is the base of the searches for additive and stabilizer codes. Each adds one coordinate at a
// time. The base stores codes as nodes, makes the parent test, and reports the accepted codes.
#pragma once

#include "search/additive/short_code.hpp"
#include "search/tree.hpp"

namespace codeclass {

// Returns why the words of the problem's codes cannot be packed, or nothing if they can.
std::optional<std::string> why_too_long_to_pack(const Problem& problem);

class AdditiveExpander : public Expander, protected FoundClass {
 public:
  void visit_roots(Visitor& visitor) final;
  void visit_children(const Node& parent, Visitor& visitor) final;

 protected:
  // The search compares its codes under the permutations and the local maps `maps`.
  AdditiveExpander(const Problem& problem, LocalMaps maps);

  // Reports the root of the search tree, if there is one, by setting child_ and calling report().
  virtual void report_root() = 0;
  // Lists the extensions of parent_. It must call count_extensions() once, and then offer() for one
  // extension from each orbit.
  virtual void extend_parent() = 0;
  // Sets `cell` and is_result for child_, and passes it on to the visitor.
  virtual void report() = 0;
  // Returns whether the search could have made child_ by an extension that the removal at this
  // point undoes.
  virtual bool is_removal(int /*coordinate*/, Element /*symbol*/) const { return true; }
  // For the check by double counting, this returns the number of flags of child_ (see Flags).
  virtual BigInt count_removals() const = 0;

  // Returns generators of the automorphism group of parent_, as permutations of the points of the
  // canonizer. They are valid until the next call of offer().
  std::vector<std::span<const int>> parent_generators();
  // Returns the image of a word of parent_'s length under one of those generators.
  Packed image_of(Packed word, std::span<const int> generator);
  // For the check by double counting, this passes on the number of flags of parent_ to its
  // children.
  void count_extensions(const BigInt& count);
  // Reports child_ if it passes the parent test. `undo` is the removal that leads back to parent_.
  void offer(Removal undo);

  // Returns whether `cell` is wanted and child_ has the minimum distance `distance`. The search has
  // ensured the distance `ensured`.
  bool is_wanted(int distance, int ensured);

  Node node() override;
  LinearCode code() override { return packing_.expansion(child_.basis, child_.length); }
  const BigInt& group_order() override;
  const Flags& flags_to_parents() override;

  const Problem& problem_;
  // This is the greatest length that the problem asks for.
  const int last_length_ = problem_.cells.back().n;
  const Packing packing_{*problem_.field, problem_.kind.digits};
  WorkMeter work_;
  // This refers to parent_ until the first call of offer(), and then to child_.
  ShortCodeAnalysis analysis_;
  Visitor* visitor_ = nullptr;
  ShortCode parent_;
  ShortCode child_;

 private:
  BigInt order_of(const ShortCode& code);

  bool is_root_ = false;
  // These describe child_. The order is 0 until it is asked for.
  BigInt order_;
  Flags flags_;
};

}  // namespace codeclass
