#include "io/read/line_reader.hpp"

#include <iconv.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "base/stop.hpp"
#include "io/read/typography.hpp"

namespace codeclass {
namespace {

constexpr std::size_t max_line_size = std::size_t{1} << 28;
constexpr std::size_t least_upcoming = 256;

// Users sometimes give a file that is not text in a supported encoding. Each pattern here matches
// the first bytes of one such kind of file (gzip, zip, and so on). The text beside it completes the
// error message "the file is ...".
constexpr std::pair<const char*, std::string_view> foreign_signatures[] = {
    {R"(^\x1F\x8B)", "compressed: unpack it first"},
    {R"(^PK\x03\x04)", "a spreadsheet or an archive: save the matrix as text or CSV"},
    {R"(^\x93NUMPY)", "in NumPy's binary format: save the matrix with numpy.savetxt"},
    {R"(^MATLAB 5\.0 MAT)", "in Matlab's binary format: save the matrix with writematrix"},
    {R"(^%PDF-)", "a PDF document: copy the matrix into a text file"},
    {R"(^(\xFF\xFE\0\0|\0\0\xFE\xFF))", "in UTF-32: save it as UTF-8"},
};

// A very long line may be cut before a "[" or "{" that follows a blank or a comma and is not in a
// string. This matches the line up to the last such place, and matches the empty text if there is
// none. Each repetition of the outer group goes from one such place to the next.
constexpr const char* up_to_last_cut =
    R"(^(?:[[{]?+(?:[^"[{]++|"[^"]*+"?+|(?<![ ,])[[{])*+(?=[[{]))*+)";

// Returns whether the line goes on in the next one, as when GAP folds a long line with a final
// backslash. The backslash does not count if the line has another one (LaTeX or a Windows path), if
// it follows a colon (a Windows drive), or if the line has a comment sign # or %.
bool is_continued(std::string_view line) {
  return line.ends_with('\\') && whole_match(line, R"([^#%\\]*+(?<!:)\\)");
}

}  // namespace

// Everything that is understood in a file of codes is spelt in ASCII, which UTF-8 and the 8-bit
// code pages share. So only UTF-16 must be converted. It is recognised by its byte-order mark, or
// by the zero byte in its first character if that is an ASCII character.
LineReader::LineReader(FileHandle file, std::string name_in_messages)
    : name(std::move(name_in_messages)), file_(std::move(file)) {
  while (buffer_.size() < block_size && !is_at_end_) read_block();
  for (const auto& [signature, what] : foreign_signatures) {
    if (first_match(buffer_, signature)) throw InputError(name, ", line 1: the file is ", what);
  }
  // The pattern matches the first bytes of UTF-16. Group 1 is not empty if they are big-endian.
  const Match utf16 = first_match(buffer_, R"(^(?:(\xFE\xFF|\0)|\xFF\xFE|[^\0]\0))");
  if (!utf16) return;
  const char* const encoding = utf16[1].empty() ? "UTF-16LE" : "UTF-16BE";

  // Read the rest of the file, and turn all of it into UTF-8.
  while (!is_at_end_) read_block();
  std::string bytes = std::exchange(buffer_, std::string(2 * buffer_.size(), '\0'));
  std::pair from(bytes.data(), bytes.size());
  std::pair to(buffer_.data(), buffer_.size());
  const iconv_t converter = iconv_open("UTF-8", encoding);
  iconv(converter, &from.first, &from.second, &to.first, &to.second);
  iconv_close(converter);
  buffer_.resize(buffer_.size() - to.second);
  // If some bytes could not be converted, append a zero byte. take_physical_line() then reports an
  // error at the line where the conversion failed.
  if (from.second > 0) buffer_ += '\0';
}

void LineReader::read_block() {
  std::array<char, block_size> block;
  await_input(fileno(file_.get()));
  const ssize_t size = ::read(fileno(file_.get()), block.data(), block.size());
  if (size < 0 && errno != EAGAIN && errno != EINTR)
    throw InputError("cannot read ", name, ": ", std::strerror(errno));
  const std::string_view bytes(block.data(), std::max<ssize_t>(size, 0));
  is_at_end_ = size == 0;
  has_seen_typography_ = has_seen_typography_ || has_typography(bytes);
  buffer_ += bytes;
}

bool LineReader::take_physical_line(bool allows_pieces) {
  blamed_line = std::exchange(is_piece_, false) ? number_ : number_ + 1;
  // A long line is cut into pieces only once it has this many bytes. The threshold doubles whenever
  // no place to cut is found, so that all attempts together take linear time.
  std::size_t next_try = block_size;
  std::size_t size = 0;
  while (true) {
    size += std::strcspn(upcoming().data() + size, "\r\n");
    if (size + least_upcoming <= upcoming().size() || is_at_end_) break;
    if (size > max_line_size) throw InputError("the line is beyond the limit of 256 MB");
    if (allows_pieces && size >= next_try) {
      next_try *= 2;
      const std::size_t place = first_match(upcoming().substr(0, size), up_to_last_cut)[0].size();
      is_piece_ = place > 0;
      if (is_piece_) size = place;
      if (is_piece_) break;
    }
    buffer_.erase(0, std::exchange(position_, 0));
    read_block();
  }
  if (upcoming().empty()) return false;
  number_ = blamed_line;
  written_ = upcoming().substr(0, size);
  Scanner ending(upcoming().substr(size));
  if (ending.take('\0'))
    throw InputError("the file is cut off, or is not text: save the matrix as text in UTF-8");
  // Each careless conversion of the line ends of a file puts one more CR before LF.
  is_terminated_ = is_piece_ || ending.take_any({"\n", "\r\n"}) || take_match(ending, "\r+\n|\r");
  position_ = buffer_.size() - ending.rest().size();
  return true;
}

bool LineReader::advance(bool allows_pieces) {
  line_ = written_ = "";
  const bool has_line = take_physical_line(allows_pieces);
  for (joined_.clear(); is_continued(written_);) {
    joined_ += written_.substr(0, written_.size() - 1);
    if (!take_physical_line(allows_pieces))
      fail_at(number_, "the file is cut off after a backslash");
  }
  if (!joined_.empty()) written_ = joined_ += written_;
  line_ = written_;
  if (has_seen_typography_ && has_typography(line_))
    line_ = respelt_ = in_ascii(std::string(line_));
  line_ = trimmed(line_);
  blamed_line = number_;
  return has_line;
}

void LineReader::finish_line() {
  if (!is_piece_) return;
  const std::string start(line_);
  advance();
  line_ = written_ = joined_ = start + std::string(line_);
}

}  // namespace codeclass
