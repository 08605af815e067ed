// This classifies the functions of Magma, GAP, Sage, NumPy and the like by what they do to a
// matrix. A function that is applied to a matrix in an input file must be listed here, or else the
// file is refused.
#pragma once

#include "base/pattern.hpp"
#include "io/read/title.hpp"

namespace codeclass {

// A role says what a function that is called in an input file, such as Magma's Dual, does to a
// matrix. The functions of the first eight roles, up to `same`, take a matrix or its rows. Their
// other arguments give its field, its size or the type of its entries.
enum class Role {
  // The function makes a matrix, perhaps from a flat list of entries, as Matrix does.
  matrix,
  // The function returns the code that the rows span, as LinearCode does.
  code,
  // The function returns the dual code, as Dual does.
  dual,
  // The function returns a basis of the row space, as EchelonForm does.
  basis,
  // The function returns a basis of the dual code, as ParityCheckMatrix does.
  kernel,
  // Given a matrix A, the function returns a basis of the space of vectors x with xA = 0, as
  // NullspaceMat does.
  left_kernel,
  transpose,
  // The function leaves a row a row and a matrix a matrix, as copy and np.array do.
  same,
  // The functions of these three roles make a list (R's c), append to a list (GAP's Add), or print
  // their arguments (Display).
  list,
  append,
  show,
  // The function is not known to act on a matrix or a list. It may still make a field or an element
  // (see fields.cpp), or ask for a property of a code (see is_property).
  unknown,
};

// This lists the functions of GAP, Magma, Sage and the like by their role, which is what they do to
// a matrix. Three names are not written so in programs: "!" is Magma's conversion V![1,0], "()" is
// Sage's conversion V([1,0]), and "reshape-by-columns" is Matlab's reshape.
constexpr std::pair<Role, std::string_view> functions_by_role[] = {
    {Role::code,
     " LinearCode linearCode GeneratorMatCode GeneratorMatCodeNC sub subspace span row_space "
     "RowSpace VectorSpace "},
    {Role::matrix,
     " Matrix matrix Mat mat ImmutableMatrix structure rbind vstack reshape reshape-by-columns "},
    {Role::dual,
     " Dual DualCode dual dual_code CheckMatCode from_parity_check_matrix "
     "LinearCodeFromCheckMatrix "},
    {Role::basis,
     " EchelonForm echelon_form rref TriangulizedMat BaseMat Basis basis GeneratorMat "
     "GeneratorMatrix generator_matrix "},
    {Role::kernel,
     " right_kernel right_kernel_matrix CheckMat ParityCheckMatrix parity_check_matrix "},
    {Role::left_kernel, " NullspaceMat NullspaceMatrix left_kernel "},
    {Role::transpose, " Transpose transpose TransposedMat T t cbind "},
    {Role::same,
     " ! () array asarray tensor DataFrame tolist copy ShallowCopy MutableCopyMat vector Vector "
     "Codeword ChangeRing change_ring MatrixForm mod Mod gf GF GF2 astype double logical uint8 "
     "int8 int32 int64 float64 sparse full csr_matrix "},
    {Role::list, " c seq list tuple rec dict List "},
    {Role::append, " Append Add append "},
    {Role::show, " Print print Display display PrintArray show disp "},
};

inline Role role_of(std::string_view function) {
  for (const auto& [role, names] : functions_by_role) {
    if (is_one_of(names, function)) return role;
  }
  return Role::unknown;
}

constexpr std::string_view property_names =
    " len length wordlength dim dimension rank rankmat matrixrank size shape cardinality order"
    " nrows ncols numberofrows numberofcolumns dimensionsmat parameters distance minimumdistance"
    " minimumweight minimumwords coveringradius weights weightdistribution weightenumerator"
    " spectrum automorphismgroup permutationgroup permutationautomorphismgroup automorphisms"
    " permutations isselfdual isselfdualcode isselforthogonal isselforthogonalcode iseven"
    " isdoublyeven iscyclic isprojective isequivalent isisomorphic ispermutationequivalent ";

// Returns whether this name of a function, of a record's member or of a heading stands for a
// property of a code, as MinimumDistance does. Such a function leaves its argument unchanged. Case,
// blanks and underscores in the name are ignored.
inline bool is_property(std::string_view name) {
  return is_one_of(property_names, substituted(words_of(name), " ", ""));
}

}  // namespace codeclass
