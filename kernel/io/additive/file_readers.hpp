// This file declares a reader for each of the three kinds of file of additive, stabilizer and CSS
// codes, and what those readers share.
#pragma once

#include <memory>
#include <optional>

#include "io/additive/additive_record.hpp"
#include "io/read/file_reader.hpp"

namespace codeclass {

// This is a code that was read from a file, with the place of its start and the origin of its
// field.
struct ReadAdditive {
  AdditiveCode code;
  long line;
  FieldSource field_source;
};

// Each of the three kinds of file has a reader of this type.
struct AdditiveReader {
  virtual ~AdditiveReader() = default;
  virtual InputFile& file() = 0;
  // Returns the next code of the file, or nothing at its end.
  virtual std::optional<ReadAdditive> read_next() = 0;
};

// Reads JSON objects, or lists of them. Each may take one line or many.
std::unique_ptr<AdditiveReader> object_reader(LineReader lines, const AdditiveOptions& options,
                                              const ReadingOptions& reading);

// Reads Pauli strings that stand one in a line, or in lists as JSON and Python write them. A code
// ends at a blank or ruled line, at the end of a list, or at a title or comment that has the word
// "code" or "example", or parameters such as [[5,1,3]].
std::unique_ptr<AdditiveReader> pauli_reader(LineReader lines, CodeKind kind,
                                             const ReadingOptions& reading);

// Reads matrices by the readers for linear codes. `x_checks` holds the first matrix of a CSS code
// until the second has been read.
std::unique_ptr<AdditiveReader> matrix_reader(LineReader lines, const AdditiveOptions& options,
                                              const ReadingOptions& reading,
                                              std::optional<ReadCode>& x_checks);

// Returns whether a title or a label announces operators that are not stabilizers, as "Logical Z",
// "Lx" and "X_L =" do. It is given as words_of() returns it.
bool names_logicals(std::string_view words);

constexpr const char* logicals_are_no_stabilizers =
    "these seem to be logical operators: remove them, or their title if they are stabilizers";

// Warns if the text above a code, as words_of() returns it, gives other parameters than the code's.
void check_title(std::string_view words, const ReadAdditive& read, InputFile& file);

}  // namespace codeclass
