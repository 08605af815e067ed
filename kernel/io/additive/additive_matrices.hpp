// These functions convert between additive or stabilizer codes and the matrices that users write
// for them. They throw an InputError with only a cause, to which a reader adds the file and the
// line.
#pragma once

#include <optional>

#include "code/additive/additive_code.hpp"

namespace codeclass {

// This is the order of the 2n columns of a symplectic matrix: all x digits and then all z digits,
// the reverse, or x and z for one qudit after another.
enum class Layout { xz, zx, interleaved };
constexpr std::array<std::string_view, 3> layout_names = {"xz", "zx", "interleaved"};

// Returns the code of the matrix over `field`. Its rows are words for an additive code, and for a
// stabilizer code they are symplectic vectors with this layout.
AdditiveCode code_of_matrix(CodeKind kind, const Field& field, const Matrix& rows, Layout layout);
// Does the reverse for words of the expansion of a code of this kind, with the layout xz.
Matrix written_rows(CodeKind kind, const Field& field, const Matrix& words);

// Returns the CSS code with these checks. An error names two checks that do not commute.
AdditiveCode code_of_checks(CodeKind kind, const Field& field, const Matrix& x_checks,
                            const Matrix& z_checks);

// Returns whether a row such as "[1 0|0 1]" has one bar inside it, with as many entries on its left
// as on its right.
bool has_bar_in_middle(std::string_view row);
// Returns whether the columns of a LaTeX array, such as {cc|cc}, are two equal blocks.
bool has_two_equal_blocks(std::string_view columns);

// Returns whether a line is a title such as "[[5,1,3]] quantum code", although its brackets make it
// look like a list in source code. `named` is the field that the user named, or null.
bool is_additive_title(std::string_view line, const Field* named);

// This ends the error message about such a title in a file that is read as linear codes.
constexpr const char* announces_family =
    " announces an additive or quantum code: give additive (--additive) or stabilizer "
    "(--stabilizer)";

// A matrix has a bar in the middle of each row, and was to be read as a linear code. This throws
// InputError if its rows commute as stabilizers, unless it has the standard form (I | A) or (A |
// I).
void refuse_stabilizer_matrix(const Field& field, const Matrix& rows);

// Returns advice to end an error message about a file that was read as linear codes, if its first
// bytes look like those of another family. Otherwise it returns an empty text.
std::string_view advice_on_family(std::string_view start);

}  // namespace codeclass
