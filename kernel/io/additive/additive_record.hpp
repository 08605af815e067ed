// This file reads an additive or stabilizer code from a JSON object, which stands in a file or in a
// request. The object has one of these members.
//
//   "basis"        the rows that generate an additive code
//   "stabilizers"  rows X|Z, or Pauli strings
//   "paulis"       Pauli strings
//   "checks"       an object whose members "X" and "Z" list the supports of the checks of a binary
//                  CSS code, with the qubits counted from 0. These two may also stand in the object
//                  itself.
//   "hx"           the matrix of the X checks of a CSS code, beside "hz". These names may also be
//                  spelt as "Hx", "HX" or "H_X".
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "io/additive/additive_matrices.hpp"

namespace codeclass {

// These are the user's options that say what the codes in a file or a request are.
struct AdditiveOptions {
  // The number of digits is left open, since the field of each code decides it.
  CodeKind kind;
  std::optional<Layout> layout = {};
};

// Returns whether a member with this name holds rows or checks of such a code.
bool is_member_for_rows(std::string_view name);
// Returns whether the object has one of the members that give such a code.
bool has_additive_code(const nlohmann::json& record);

// Returns the code of the object, or throws InputError. `named` is the field that the user named,
// or null. The order of the columns of "stabilizers" is known only if the object has the member
// "kind", as those of CodeClass do, or if the user has named a layout.
AdditiveCode additive_code_of_record(const nlohmann::json& record, const AdditiveOptions& options,
                                     const Field* named);

// Returns the codes of the JSON texts of a request. An error names the code that it is about.
std::vector<AdditiveCode> additive_codes_of_request(std::vector<std::string> records,
                                                    const AdditiveOptions& options);

}  // namespace codeclass
