#include "cli/call.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>

#include "io/additive/additive_reader.hpp"

namespace codeclass {
namespace {

// When standard error is not a terminal, the interval between two progress reports grows, but not
// beyond this many seconds.
constexpr double max_log_interval = 600;
constexpr std::string_view clear_to_end_of_line = "\x1b[K";

// Returns whether standard error is a terminal on which a line can be overwritten.
bool can_redraw() {
  const char* const terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) && terminal && std::string_view(terminal) != "dumb";
}

// Returns the greatest length of a progress report on the terminal. A longer line would wrap, and
// could then not be overwritten.
std::size_t line_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col - 1 : 79;
}

}  // namespace

std::string read_input_until(int end) {
  std::string bytes;
  for (int c = 0; (c = getc_unlocked(stdin)) != EOF && c != end;) bytes += static_cast<char>(c);
  return bytes;
}

void Call::info(int level, const std::string& message) {
  erase_progress();
  if (is_request) {
    print(record_of_type("info").add("level", level).add("message", message).line()).flush();
  } else if (level == 0 || (!options.flag("quiet") && (level == 1 || options.flag("verbose")))) {
    std::cerr << message + '\n';
  }
}

bool Call::wants_progress() const {
  return is_request ? options.flag("progress") : !options.flag("quiet");
}

void Call::progress(const Progress& progress) {
  if (is_request) {
    JsonObject record = record_of_type("progress").add("message", progress.message);
    record.add("count", to_big(progress.count))
        .add("permille", static_cast<int>(1000 * progress.fraction));
    print(record.line()).flush();
  } else if (can_redraw()) {
    std::cerr << '\r' + progress.message.substr(0, line_width()).append(clear_to_end_of_line);
    shows_progress_line_ = true;
  } else if (progress.seconds >= next_log_line_) {
    std::cerr << progress.message + '\n';
    next_log_line_ = progress.seconds + std::min(2 * progress.seconds, max_log_interval);
  }
}

bool Call::ask_about(const LinearCode& code) {
  std::string record = text_of_code(CodeFormat::reply, code);
  record.pop_back();
  const std::lock_guard lock(asking_);
  const auto read_answer = [&] {
    await_input(STDIN_FILENO);
    const std::string answer = read_input_until('\n');
    is_answer_owed_ = false;
    if (!is_answer(answer))
      throw InputError("the answer to a question must be the line true or false");
    return answer == "true";
  };
  check_stop();
  if (is_answer_owed_) read_answer();
  is_answer_owed_ = true;
  print(record_of_type("question").add_json("code", record).line()).flush();
  return read_answer();
}

void Call::erase_progress() {
  if (shows_progress_line_.exchange(false)) std::cerr << '\r' << clear_to_end_of_line;
}

Output& Call::print(std::string_view text) {
  erase_progress();
  standard_output_.write(text);
  return standard_output_;
}

Output& Call::output() {
  if (!writes_file()) return standard_output_;
  return output_file_ ? *output_file_ : output_file_.emplace(*options.text("output"));
}

void Call::write_lines(std::string_view lines) {
  erase_progress();
  output().write(lines);
}

void Call::write_table(std::string_view table) {
  write_lines(table);
  output().commit();
}

CodeFormat Call::code_format() const {
  const CodeFormat format = code_format_named(options.text("format").value_or("jsonl"));
  return only_replies() ? CodeFormat::reply : format;
}

Output& Call::write_codes(std::string_view codes_text) {
  const CodeFormat format = code_format();
  Output& list = output();
  if (shows_progress_line_ && !writes_file() && isatty(STDOUT_FILENO)) erase_progress();
  if (!std::exchange(has_open_list_, true)) list.write(file_opening(format));
  has_listed_codes_ |= !codes_text.empty();
  list.write(format == CodeFormat::qext ? number_qext_codes(codes_text, last_index_) : codes_text);
  return list;
}

void Call::close_list(const Ending& ending) {
  Output& list = write_codes("");
  has_open_list_ = false;
  list.write(file_closing(code_format(), ending, /*is_empty=*/!has_listed_codes_));
  // The reply to a JSON request is not flushed here, so that the codes and the last line of the
  // reply can be sent by one system call.
  if (only_replies()) return;
  !ending.stop || ending.stop->reason == Stop::limit ? list.commit() : list.flush();
}

ReadingOptions Call::reading_options() {
  ReadingOptions reading = reading_options_of(options);
  reading.on_message = [this](int level, const std::string& message) { info(level, message); };
  return reading;
}

std::unique_ptr<CodeSource> Call::open_file(const std::string& path) {
  return open_code_file(path, reading_options());
}

std::optional<LinearCode> Call::next() {
  if (inputs_taken_ < codes.size()) return codes[inputs_taken_++];
  while (source_ || inputs_taken_ < files.size()) {
    if (!source_) source_ = open_file(files[inputs_taken_++]);
    if (std::optional<LinearCode> code = source_->next()) return code;
    source_.reset();
  }
  return std::nullopt;
}

std::optional<AdditiveCode> Call::next_additive() {
  if (inputs_taken_ < additive_codes.size()) return std::move(additive_codes[inputs_taken_++]);
  if (!additive_source_)
    additive_source_ = open_additive_files(files, additive_options_of(options), reading_options());
  return additive_source_->next();
}

}  // namespace codeclass
