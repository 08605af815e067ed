// A ShortCode is an additive code whose words are packed (packed_words.hpp). This file finds its
// light words and its automorphism group, and makes the parent test of canonical augmentation.
#pragma once

#include <functional>

#include "canon/additive/symbol_canonizer.hpp"
#include "search/additive/packed_words.hpp"

namespace codeclass {

struct ShortCode {
  int length = 0;
  // These rows are independent.
  std::vector<Packed> basis;

  int rank() const { return static_cast<int>(basis.size()); }
};

// A search makes a code smaller at a pair (i, a) of a coordinate and a non-zero symbol, which is a
// point of the canonizer. The smaller code depends on the multiples of a only, or on i alone.
struct Removal {
  int coordinate = 0;
  // This is 0 if the smaller code does not depend on the symbol.
  Element symbol = 0;
};

class ShortCodeAnalysis {
 public:
  ShortCodeAnalysis(const Packing& packing, LocalMaps maps, WorkMeter& work)
      : packing_(packing), canonizer_(packing.field(), packing.digits(), maps), work_(work) {}

  // The other functions refer to this code, which must not change until the next call.
  void start(const ShortCode& code) {
    code_ = &code;
    listed_weight_ = -1;
    is_labelled_ = false;
  }

  // Returns the non-zero words of at most this weight. The list is valid until the next call.
  std::span<const Packed> words_up_to(int weight);

  // Returns the canonizer, with the results for the code, whose length must not be 0.
  const SymbolCanonizer& labelling();

  // The code has just been made from a smaller one, to which the removal `undo` leads back. Returns
  // whether that is the canonical way to make it smaller, up to its automorphisms. The other ways
  // are the removals at the points (i, a) for which is_removal(i, a) holds.
  bool is_canonical(Removal undo, const std::function<bool(int, Element)>& is_removal);

 private:
  int first_weight();
  void score_points(std::span<const Packed> words, bool is_first_round, bool scores_symbols);

  const Packing& packing_;
  SymbolCanonizer canonizer_;
  WorkMeter& work_;
  // This caches first_weight() by the length and the rank.
  std::array<std::array<std::uint8_t, 65>, 65> first_weights_ = {};

  const ShortCode* code_ = nullptr;
  bool is_labelled_ = false;
  // Every word is the difference of an entry of the first list and one of the second.
  std::array<std::vector<Packed>, 2> spans_;
  // The first `listed_` entries of `words_` are the non-zero words up to the weight listed_weight_.
  std::vector<Packed> words_;
  std::size_t listed_ = 0;
  int listed_weight_ = -1;
  LabelledWords spanning_words_;

  // These have an entry at i 2^b + a for each coordinate i and each symbol a in its b packed bits.
  // `scores_` holds invariants of the points, and `sums_` is scratch space.
  std::vector<std::uint32_t> scores_;
  std::vector<std::uint32_t> sums_;
  std::vector<Removal> rivals_;
};

}  // namespace codeclass
