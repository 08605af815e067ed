// A brute force for additive, stabilizer and CSS codes. It lists all codes as sets of words, and
// works from the definitions. It takes only plain data types from the kernel's additive folders.
//
// A matrix of rows has the digits of one coordinate after another, as an expansion has.
#pragma once

#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/hash.hpp"
#include "code/additive/additive_isometry.hpp"

namespace codeclass {

// A minimum over no words is 0.
struct OracleClass {
  int n = 0;
  int k = 0;
  // These generate one code of the class. In the family css they are X checks and Z checks.
  Matrix rows;
  long group_order = 0;
  int distance = 0;
  // These are the numbers of words of each weight in the code, and in its dual or normalizer.
  std::vector<long> weights;
  std::vector<long> dual_weights;
  bool is_indecomposable = false;
  // In the family css these are all CSS codes of the class, and their X and Z distances.
  std::vector<Matrix> css_codes;
  std::set<std::pair<int, int>> css_distances;
};

class AdditiveOracle {
 public:
  // Lists the codes of length n with at most p^max_rank words. There must be at most 2^16 words in
  // the whole space.
  AdditiveOracle(CodeKind kind, int p, int n, int max_rank);

  const std::vector<OracleClass>& classes() const { return classes_; }
  // Returns the position in classes() of the code that the rows generate, or -1 if it has none.
  int class_of(const Matrix& rows) const;
  std::pair<int, int> css_distances(const Matrix& rows) const;

 private:
  // A word is the number that has its digits in base p, and a code is the sorted list of its words.
  using Words = std::u16string;

  int sum(int u, int v) const;
  bool are_orthogonal(int word, const Words& basis) const;
  Words extended(const Words& code, int word) const;
  Words span_of(const Matrix& rows) const;
  Words basis_of(const Words& code) const;
  Matrix rows_of(const Words& code) const;
  bool is_css(const Words& code) const;
  bool splits(const Words& code, unsigned coordinates) const;
  void add_extensions(const Matrix& rows);
  void add_class(const Words& code);
  void measure(const Words& code, OracleClass& found) const;

  CodeKind kind_;
  int p_;
  int n_;
  long isometries_ = 1;
  Matrix all_words_;
  // Bit i of a support is set if coordinate i is not zero. A type has the bit 1 if the word has an
  // x digit, and the bit 2 if it has a z digit.
  std::vector<unsigned> supports_;
  std::vector<int> types_;
  // Each generator of the group is the list of the images of all words.
  std::vector<Words> generators_;
  std::unordered_map<Words, int> class_by_basis_;
  std::vector<OracleClass> classes_;
};

// Returns all matrices that an isometry of this kind may apply to one coordinate.
std::vector<Matrix> allowed_matrices(CodeKind kind, int p);
bool is_allowed_isometry(CodeKind kind, int p, const AdditiveIsometry& isometry);
// In the family css the result maps CSS codes to CSS codes.
AdditiveIsometry random_additive_isometry(CodeKind kind, int p, int n, Random& random);
Matrix moved_rows(int p, const Matrix& rows, const AdditiveIsometry& isometry);
// Returns the order of the group that the isometries generate, by listing it.
long generated_order(int p, const std::vector<AdditiveIsometry>& generators);

// Returns other generators of the same code, of which two are superfluous.
Matrix other_generators(int p, const Matrix& rows, Random& random);
// Returns the symplectic product of two words.
int commutator(int p, std::span<const Element> u, std::span<const Element> v);
int symbol_weight(std::span<const Element> word, int digits);

}  // namespace codeclass
