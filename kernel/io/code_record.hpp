// These functions read codes that are given as JSON objects, either in a request that a program
// such as GAP sends, or in a file of the format jsonl, which has one JSON object a line.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "io/read/matrix_builder.hpp"

namespace codeclass {

// These functions read parts of such an object, and throw InputError if a part has another type.
// The first returns a value that `what` names, and the second a member if the object has it. The
// third adds the rows of the member `name`, which is `rows`, to the matrix.
std::int64_t integer_in_record(const nlohmann::json& value, std::string_view what);
std::optional<std::int64_t> integer_member(const nlohmann::json& record, const char* name);
void read_json_rows(const nlohmann::json& rows, const char* name, MatrixBuilder& matrix);

// Returns the generator matrix of the code that the JSON object `record` describes, or throws
// InputError. `named` is the field that the user named, or null. The matrix is not yet reduced to
// echelon form, which may take long.
MatrixBuilder matrix_of_record(const nlohmann::json& record, const Field* named);

// Returns the code that a line of JSON describes, faster than by parsing it into an object. Returns
// nothing unless the line has just the members q, n, k and generator, in this order; n and k may be
// left out. `matrix` is a workspace.
std::optional<LinearCode> code_of_usual_line(std::string_view line, const Field* named,
                                             MatrixBuilder& matrix);

// Returns the message of an exception of the JSON library, without its identifier and without the
// text that was last read.
std::string json_error_cause(const std::exception& error);

}  // namespace codeclass
