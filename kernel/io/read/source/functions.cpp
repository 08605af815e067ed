#include "io/read/source/functions.hpp"

#include "base/pattern.hpp"
#include "io/read/title.hpp"

namespace codeclass {
namespace {

// This lists the names of the functions of each role. Three names are not written so in programs:
// "!" is Magma's conversion V![1,0], "()" is Sage's conversion V([1,0]), and "reshape-by-columns"
// is Matlab's reshape.
constexpr std::pair<Role, std::string_view> functions[] = {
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

constexpr std::string_view properties =
    " len length wordlength dim dimension rank rankmat matrixrank size shape cardinality order"
    " nrows ncols numberofrows numberofcolumns dimensionsmat parameters distance minimumdistance"
    " minimumweight minimumwords coveringradius weights weightdistribution weightenumerator"
    " spectrum automorphismgroup permutationgroup permutationautomorphismgroup automorphisms"
    " permutations isselfdual isselfdualcode isselforthogonal isselforthogonalcode iseven"
    " isdoublyeven iscyclic isprojective isequivalent isisomorphic ispermutationequivalent ";

}  // namespace

Role role_of(std::string_view function) {
  for (const auto& [role, names] : functions) {
    if (is_one_of(names, function)) return role;
  }
  return Role::unknown;
}

bool is_property(std::string_view name) {
  return is_one_of(properties, substituted(words_of(name), " ", ""));
}

}  // namespace codeclass
