// MatrixQueue holds the matrices that have been found in a file but have not yet been turned into
// codes. A matrix with one row in each line waits until the next matrix starts. A matrix in source
// code, such as [[1,0],[0,1]], waits longer, because a later statement may give its field or take
// its dual.
#pragma once

#include <deque>

#include "io/read/written_matrix.hpp"

namespace codeclass {

class MatrixQueue {
 public:
  explicit MatrixQueue(InputFile& file) : titles(file), file_(file) {}

  // Appends a matrix without rows, and attaches to it what the file's text since the previous
  // matrix has said, such as its field or its length. Matrices are numbered from 0 as they are
  // added.
  WrittenMatrix& add();
  std::size_t added() const { return taken_ + waiting_.size(); }
  std::size_t taken() const { return taken_; }
  // Returns the matrix with this number, counted from 0 in the order of the file, or null if it has
  // left the queue or has not been added yet.
  WrittenMatrix* find(std::size_t number) {
    return number >= taken_ && number < added() ? &waiting_[number - taken_] : nullptr;
  }

  // Removes the oldest matrix and returns its code, skipping matrices that give no new code.
  // Returns nothing if the queue is empty, or if the file has not ended and later text may still
  // affect the oldest matrix.
  std::optional<ReadCode> take(bool has_ended);
  // Throws InputError if the user has named a format for the file (the option `from`) in which the
  // text at this line cannot occur. `formats` lists those in which it can, as in " magma sage ".
  void require_format(long line, std::string_view formats) const;
  int last_order() const { return last_.order; }
  bool has_given_code() const { return last_.length != 0; }

  TitleReader titles;
  // This becomes true at the first prompt, such as "gap>", which shows that the file is the record
  // of an interactive session.
  bool is_transcript = false;

 private:
  std::optional<ReadCode> code_of(WrittenMatrix& matrix);
  std::optional<ReadCode> code_of_lone_row(WrittenMatrix& matrix);
  void check_division(const WrittenMatrix& matrix);
  void check_unread_lines(const Title& title) const;
  void doubt(long line, bool is_serious, const std::string& message);

  InputFile& file_;
  std::deque<WrittenMatrix> waiting_;
  std::size_t taken_ = 0;

  // This is the last matrix of the file that was turned into a code.
  WrittenMatrix last_;
  // This is the last code that was read from the file, kept only if the next matrix may show it
  // again: in the record of an interactive session, or if just one of the two matrices is called a
  // parity-check matrix.
  std::optional<LinearCode> last_code_;
  bool has_only_single_rows_ = true;
  // This is true as long as the file is laid out exactly as CodeClass writes the format plain.
  bool is_as_we_write_ = true;
  // This is the message for the first ambiguous line of the file that drew only a warning, because
  // up to there the file looked like CodeClass's own output in the format plain. It becomes an
  // error if a later matrix is laid out differently.
  NumberedText first_doubt_;
};

}  // namespace codeclass
