// These commands exist only in the JSON protocol. They do the algebra that a calling program
// without finite fields of its own, such as the Python package, would otherwise have to repeat.
#pragma once

#include "cli/command.hpp"

namespace codeclass {

// Replies with the tables of the arithmetic of GF(q).
Ending run_field(Call& call);

// Replies with the reduced echelon basis of each additive, stabilizer or CSS code, so that equal
// codes get equal rows. With the option `logical` it also lists their logical operators.
Ending run_basis(Call& call);

// Replies with a circuit in Stim's text format that maps the first of two qubit codes onto the
// second, with the signs of their stabilizers. `circuit` is the JSON text of the request's member
// of that name, which gives the permutation, the gates and the signs.
Ending run_circuit(Call& call, const std::string& circuit);

}  // namespace codeclass
