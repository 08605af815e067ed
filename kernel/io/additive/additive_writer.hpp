// These functions write additive, stabilizer and CSS codes, their isometries and their groups.
#pragma once

#include "canon/additive/additive_equivalence.hpp"
#include "io/write/code_writer.hpp"

namespace codeclass {

// Throws InputError unless codes of this kind over the prime field `field` can be written in the
// format.
void check_format(CodeFormat format, CodeKind kind, const Field& field);

// Returns the text of one code, with the rows by which it was given if it has those. As for a
// linear code, only the formats jsonl and reply write the JSON members `further`.
std::string text_of_code(CodeFormat format, const AdditiveCode& code,
                         const JsonObject& further = {});

// Returns the text of the code of this kind that has this expansion. The kind may be linear.
std::string text_of_code(CodeFormat format, CodeKind kind, const LinearCode& expansion,
                         const JsonObject& further = {});

// Returns the JSON members q, n, k and kind of a code.
JsonObject parameter_members(const AdditiveCode& code);
// Returns a word of the code's expansion as JSON, in the notation of the rows of the format jsonl.
std::string json_word(const AdditiveCode& code, std::span<const Element> word);

// Describes the group of isometries under which codes of this kind are compared.
JsonObject group_record(CodeKind kind);
// Describes an isometry of codes like `code` by its permutation, with coordinates counted from 1,
// and its matrices. For qubits it also names the gates, as Stim does.
JsonObject isometry_record(const AdditiveCode& code, const AdditiveIsometry& isometry);
// Describes a group of automorphisms by its generators and its orbits on the coordinates. If
// `is_logical` is set, it also lists logical operators, and the action of each generator on them.
JsonObject generator_members(const AdditiveCode& code, const AdditiveGroup& group, bool is_logical);

}  // namespace codeclass
