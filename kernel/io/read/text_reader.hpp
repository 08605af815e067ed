// TextReader reads a file that has no fixed format. It decides whether each line is a row of a
// matrix, LaTeX, source code or prose, and hands the line to the reader for that kind.
#pragma once

#include "io/read/file_reader.hpp"
#include "io/read/latex_reader.hpp"
#include "io/read/source/comments.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {

// This matches a line up to the end of code parameters such as [7,4,3] or [[4,2,2]], which stand at
// its start or after words, as in "The [7,4,3] Hamming code". Such brackets must not be taken for a
// list in source code.
constexpr const char* parameters_in_prose =
    R"((?:[^[({]*[^[({=] )?\[\[?[1-9]\d*(?:, ?[\d.]+){1,2}\]\]?(?![,\]]))";
// This matches a line that looks like source code. Such a line starts with a bracket, "return",
// "print" or "for". Or else it contains an equals sign, a call or index such as "f(" or "G[", or
// the start of a list such as ": [", "[[" or "{{".
constexpr const char* sign_of_source_code =
    R"([[({]|(return|print|for) |.*?(=|\w[[(<]|: *[[{]|\[\[|\{\{))";

// This matches a ruled line inside one matrix, such as "----+----" or Markdown's "|---|---|", or a
// line of only bars and blanks. Such a line divides the matrix into blocks, or a header from the
// rows, and so does not start a new code.
constexpr const char* rule_between_blocks = R"([| ]*|(?=.*---)(?=.*[[+|])[-+|:[\] ]*)";

// Returns whether the line should be tried as source code. A wrong guess usually does no harm: if
// the line involves no matrix and is not understood as a statement, it is then read as prose after
// all.
inline bool may_be_statement(std::string_view line) {
  if (contains(line, ":=") || contains(line, "<-")) return true;
  if (line.ends_with(';')) return !line.ends_with("\\;");
  // A line with a backslash and without a string is LaTeX.
  if (contains(line, '\\') && !contains(line, '"')) return false;
  Scanner scanner(line);
  if (!take_match(scanner, parameters_in_prose))
    return bool(take_match(scanner, sign_of_source_code));
  return line[0] == '[' && !is_name_character(scanner.skip_blanks().peek());
}

// Returns how strongly this text, when it stands between two rows, suggests that a new matrix
// starts. A word such as "code" or "matrix" always starts one. So does a number, unless the text
// speaks of a row or a page.
inline Gap gap_of(std::string_view text, bool is_comment) {
  const std::string words = words_of(text);
  if (first_match(words, R"(\b(codes?|matrix|matrices|generator) )")) return Gap::title;
  if (first_match(words, R"(\b(rows?|page) )")) return is_comment ? Gap::none : Gap::divider;
  return std::ranges::any_of(text, is_digit) ? Gap::title : (is_comment ? Gap::comment : Gap::text);
}

class TextReader : public FileReader {
 public:
  using FileReader::FileReader;

  std::optional<ReadCode> read_next() override {
    std::optional<ReadCode> read;
    while (!(read = queue_.take(has_ended_)) && !has_ended_) {
      has_ended_ = !file_.advance(true);
      has_ended_ ? end_file() : read_line();
    }
    if (queue_.has_given_code() || (source_.has_seen_empty_list && queue_.added() == 0))
      return read;
    if (first_text_.line != 0) {
      file_.fail_at(first_text_.line, "found no matrix, only text such as ",
                    quotation(first_text_.text),
                    ". Nothing is computed: save the generator matrix, with one row in each line");
    }
    if (queue_.added() > 0) file_.fail_at(1, "found no matrix, only single lines of numbers");
    if (!has_seen_comment_) file_.fail_at(1, "the file is empty");
    return {};
  }

 private:
  void read_line() {
    const bool is_free =
        !source_.is_in_statement() && latex_.open_line() == 0 && splitter_.awaited.empty();
    if (is_free && file_.is_piece() && (skips_answer_ || !may_be_statement(file_.line())))
      file_.finish_line();
    std::string_view line = file_.line();
    if (is_free && skips_answer_ && skip_answer(line)) return;
    if (is_free && line.empty()) return table_.add_gap(Gap::blank);
    if (is_free && table_.read_digits(line)) return;

    if (is_free) {
      // If a digit or "[" follows the prompt, the line is no command. It is a row that was quoted
      // in an email, as in "> 1 0 1".
      is_in_command_ = remove_prompt(line, false) && line.find_first_of("[0123456789") != 0;
      if (is_in_command_) start_command();
    } else if (is_in_command_) {
      remove_prompt(line, true);
    }
    splitter_.split(line);
    const std::string_view code = trimmed(splitter_.code);
    if (splitter_.has_comment) read_comment(trimmed(splitter_.comment), is_free && code.empty());
    if (first_text_.line == 0 && !code.empty()) first_text_ = {std::string(code), file_.number()};
    if (splitter_.has_comment && splitter_.awaited.empty()) file_.finish_line();
    if (source_.is_in_statement()) {
      source_.read(code);
    } else if (!code.empty() && !latex_.read(code)) {
      read_free_line(code);
    }
    skips_answer_ =
        is_in_command_ && !code.empty() && source_.is_answer_known && !source_.is_in_statement();
  }

  // Starts a command that was typed at a prompt such as "gap>". The command describes the matrix
  // that may be printed in answer, so what earlier text in the file said about the next matrix is
  // discarded.
  void start_command() {
    queue_.is_transcript = true;
    table_.add_gap(Gap::title);
    queue_.titles.title = {.unread = std::move(queue_.titles.title.unread)};
    source_.is_answer_known = has_answer_begun_ = false;
  }

  // In the record of an interactive session, the output of a command that shows a known matrix or a
  // property of a code is not read. Returns whether the line still belongs to that output, and if
  // so reports it as not read. The output ends at the next prompt, at a heading of Magma such as
  // "[7, 4, 3] Linear Code over GF(2)", or at a blank line after its first rows.
  bool skip_answer(std::string_view line) {
    skips_answer_ = !remove_prompt(line, false) && !(line.empty() && has_answer_begun_) &&
                    !contains(line, "Code over GF(");
    has_answer_begun_ = !line.empty() && !line.ends_with('=');
    if (skips_answer_) file_.skip(file_.line());
    return skips_answer_;
  }

  void read_comment(std::string_view comment, bool stands_alone) {
    has_seen_comment_ = true;
    if (file_.is_own_comment(comment)) return;
    const std::string_view written = stands_alone ? file_.written() : comment;
    // A row that was commented out, such as "# 1 0 1", is reported as not read. It says nothing
    // about the next matrix, and does not end the current one.
    if (comment.size() > 2 && consists_of(comment, "0123456789 ,[]"))
      return file_.not_read(file_.number(), written);
    if (stands_alone) table_.add_gap(gap_of(comment, true));
    queue_.titles.read(comment, written);
  }

  // Reads a line that only separates or encloses matrices, such as a ruled line or a bracket around
  // a printed list. Returns false for any other line.
  bool read_frame(std::string_view code) {
    if (whole_match(code, rule_between_blocks)) return true;
    // Magma prints a list of matrices or codes between the lines "[" and "]". The line after "[" is
    // then a row such as "[1 0 1]", or a heading such as "[7, 4, 3] Linear Code over GF(2)".
    const bool opens_printed_list =
        (code == "[" || code == "[*") &&
        (is_printed_row(file_.next_line()) || first_match(file_.next_line(), R"(^\[.*ode over)"));
    if (std::ranges::all_of(code, is_cell_separator) ||
        (consists_of(code, "-=_*~|:`") && code.size() > 2)) {
      table_.add_gap(Gap::divider);
    } else if (opens_printed_list) {
      printed_list_line_ = file_.number();
    } else if (printed_list_line_ != 0 && consists_of(code, "*];")) {
      printed_list_line_ = 0;
      table_.add_gap(Gap::title);
    } else {
      return false;
    }
    return true;
  }

  // Reads a line that is outside every statement and LaTeX environment. `code` is the line without
  // its comment. It is tried as a separator of matrices, a line such as "GF(4)", a row of a matrix
  // and a statement of a program, in this order, and is otherwise read as prose.
  void read_free_line(std::string_view code) {
    // Remove the "Out[3]:" that a notebook puts before a result, or the dash of an item in a YAML
    // list, as in "- [1, 0, 1]".
    code.remove_prefix(first_match(code, R"(^(Out\[\d+\][:=] *|- (?=\[)))")[0].size());
    if (read_frame(code)) return;
    if (!is_in_command_ && queue_.titles.read_fixed_line(code)) return table_.add_gap(Gap::title);
    const bool may_be_latex = code.ends_with("\\\\") || contains(code, '&');
    if (!is_in_command_ &&
        table_.read(may_be_latex ? trimmed(without_latex(code, true)) : code, Style::bare))
      return;
    const bool is_title = file_.options.keeps_rows && is_additive_title(code, file_.options.field);
    if ((is_in_command_ || (may_be_statement(code) && !is_title)) && source_.read(code)) return;

    if (contains(code, "Code over GF(") && code.starts_with('[')) end_heading();
    table_.add_gap(gap_of(code, false));
    if (queue_.titles.read(code, splitter_.has_comment ? code : file_.written()) || is_title)
      return;
    // Lines of prose that were not understood are kept, so that they can be checked later for being
    // matrix rows with a mistake. Only the first 16 and the last 16 are kept, since they are the
    // ones next to a matrix.
    constexpr std::size_t most_kept = 32;
    std::vector<NumberedText>& unread = queue_.titles.title.unread;
    if (unread.size() == most_kept) unread.erase(unread.begin() + most_kept / 2);
    unread.push_back({std::string(code), file_.number()});
  }

  // Handles a heading of Magma, such as "[7, 0, 7] Linear Code over GF(2)", that no matrix has
  // followed. Magma prints no matrix for a zero code, so a matrix without rows is added. In the
  // record of an interactive session, this is done only if the heading gives the dimension 0.
  void end_heading() {
    Title& title = queue_.titles.title;
    if (title.heading_order == 0) return;
    if (title.dimension == 0 || !queue_.is_transcript) queue_.add();
    title = {};
  }

  void end_file() {
    const long line = std::max({source_.open_line(), latex_.open_line(), printed_list_line_});
    if (line != 0)
      throw InputError("the file is cut off: what line ", line, " opens is not closed");
    if (source_.is_in_statement()) throw InputError("the file is cut off in a statement");
    if (!splitter_.awaited.empty())
      throw InputError("the file is cut off: a comment is not closed");
    end_heading();
    source_.end_file();
  }

  MatrixQueue queue_{file_};
  TableReader table_{file_, queue_};
  SourceReader source_{file_, queue_, table_};
  LatexReader latex_{file_, queue_, table_};
  CommentSplitter splitter_;

  NumberedText first_text_;
  long printed_list_line_ = 0;
  bool has_seen_comment_ = false;
  // This is true if the current statement came after a prompt such as "gap>".
  bool is_in_command_ = false;
  bool skips_answer_ = false;
  bool has_answer_begun_ = false;
  bool has_ended_ = false;
};

}  // namespace codeclass
