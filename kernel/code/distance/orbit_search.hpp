// An OrbitSearch lists all the words of low weight of a code, by a search that visits only some
// image of each word under a group of automorphisms. It applies the group to the words that this
// search finds.
#pragma once

#include <memory>
#include <string>
#include <unordered_set>

#include "base/orbit.hpp"
#include "code/distance/word_search.hpp"
#include "code/isometry.hpp"

namespace codeclass {

class OrbitSearch final : public WordSearch {
 public:
  OrbitSearch(const Field& field, std::unique_ptr<WordSearch> search,
              std::vector<Isometry> generators)
      : field_(field), search_(std::move(search)), generators_(std::move(generators)) {}

  double work(int weight) override { return search_->work(weight); }

  void list(int weight, const LowWeightVisitor& visit, WordEffort& effort) override {
    using Word = std::vector<Element>;
    const auto normalised = [&](Word word) {
      scale(field_, word, field_.invert(word[leading_position(word)]));
      return word;
    };
    const auto act = [&](const Word& word, const Isometry& generator) {
      Word image(word.size());
      map_word(field_, generator, word, image);
      return normalised(std::move(image));
    };
    std::unordered_set<std::string> visited;
    const auto is_new = [&](const Word& word) {
      return visited.emplace(word.begin(), word.end()).second;
    };

    int bound = weight;
    const auto visit_orbit = [&](std::span<const Element> word, int found) {
      std::vector<Word> images = {normalised({word.begin(), word.end()})};
      if (!is_new(images[0])) return bound;
      orbit(images, generators_, act, is_new);
      for (const Word& image : images) {
        if (found <= bound) bound = std::min(bound, visit(image, found));
      }
      return bound;
    };
    search_->list(weight, visit_orbit, effort);
  }

 private:
  const Field& field_;
  std::unique_ptr<WordSearch> search_;
  std::vector<Isometry> generators_;
};

}  // namespace codeclass
