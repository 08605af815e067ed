#pragma once

#include <atomic>

#include "base/listener.hpp"
#include "cli/options/conversions.hpp"
#include "io/write/output.hpp"

namespace codeclass {

struct Command;

// Reads standard input up to the character `end`, which may be EOF.
std::string read_input_until(int end);
// Returns whether a line of standard input is an answer to a question of Call::ask_about().
inline bool is_answer(std::string_view line) { return line == "true" || line == "false"; }

// A Call is one use of a command, such as `classify`. It comes either from the command line or from
// a "request", which is a JSON object that a program such as GAP sends (doc/protocol.xml). The
// answer to a request is its "reply", which consists of JSON objects, one a line, called "records".
// A Call holds the options and the input, and passes the results, the messages and the progress on
// to the user.
class Call final : public Listener, public CodeSource {
 public:
  const Command* command = nullptr;
  Options options;
  std::vector<std::string> files;

  // This is set if the call is a JSON request. Standard output then holds only the reply, which has
  // one JSON object a line, and the last of them says how the command ended.
  bool is_request = false;
  // This is set if the program that sent the request can answer questions on standard input
  // (ask_about).
  bool can_ask = false;
  // A JSON request may contain its input codes, instead of naming files.
  std::vector<LinearCode> codes;
  std::vector<AdditiveCode> additive_codes;
  // A JSON request may supply these numbers of classes by length and dimension, which the command
  // `table` then lays out as text.
  std::vector<CountRow> rows;

  // Reports a message. For a JSON request, it becomes a line of the JSON reply. On the command line
  // it goes to standard error: at level 0 always, at level 1 unless --quiet is given, and at level
  // 2 only with --verbose and without --quiet. Any thread may call this.
  void info(int level, const std::string& message) override;
  // Reports a warning, which does not stop the command. It is shown even with --quiet.
  void warn(const std::string& message) { info(0, "warning: " + message); }
  // For a JSON request, each report of progress becomes a line of the JSON reply. On a terminal, it
  // overwrites the previous report. If standard error is not a terminal that allows this, some
  // reports are written as lines of their own, at growing intervals.
  bool wants_progress() const override;
  void progress(const Progress& progress) override;

  // Sends the code in a record of the type "question", and returns the answer that the calling
  // program gives on standard input. Any thread may call this.
  bool ask_about(const LinearCode& code);

  // Appends the text to the buffer of standard output. Returns that output, so that the caller can
  // flush it.
  Output& print(std::string_view text);

  // Returns whether the option `output` names a file. The name "-" means standard output.
  bool writes_file() const { return options.text("output").value_or("-") != "-"; }
  // Returns the file that the option `output` names, or else standard output. The file is opened on
  // first use.
  Output& output();
  // Returns whether the call is a JSON request that names no output file. Its results then appear
  // only as lines of the JSON reply, whatever the option `format` says.
  bool only_replies() const { return is_request && !writes_file(); }
  // Appends whole lines to output().
  void write_lines(std::string_view lines);
  // Writes the text of a table to output() as its whole contents, and completes the file.
  void write_table(std::string_view table);

  // Returns the format in which codes are written: the one that the option `format` names, or jsonl
  // by default. For a JSON request without an output file, it is always CodeFormat::reply, which
  // has one JSON object for each code.
  CodeFormat code_format() const;
  // Appends codes to the list of codes that this call writes, and returns output(). The text must
  // consist of results of text_of_code() for code_format(). The first use also writes the text with
  // which a file of that format begins, even if `codes_text` is empty.
  Output& write_codes(std::string_view codes_text);
  // Writes the end of the list of codes. If the command is stopped by a time limit or a signal
  // before it calls this, cli/command.cpp does so. The output file gets its final name only if the
  // list is complete, or has as many codes as the option `limit` asks for.
  void close_list(const Ending& ending);
  bool has_open_list() const { return has_open_list_; }

  // Opens a file of codes for reading, under the call's options such as q and parityCheck.
  std::unique_ptr<CodeSource> open_file(const std::string& path);
  // Returns the next input code, or nothing at the end. The input is `codes`, or else the codes of
  // all the `files` in turn.
  std::optional<LinearCode> next() override;
  // Does the same if the options name another family of codes.
  std::optional<AdditiveCode> next_additive();

 private:
  // Erases the last progress report from the terminal, so that other text can be printed.
  void erase_progress();
  ReadingOptions reading_options();

  // Only one question may be open at a time.
  std::mutex asking_;
  // This is set from a question until its answer is read. A time limit may end the wait for that
  // answer, which must then be discarded before the next question.
  bool is_answer_owed_ = false;
  Output standard_output_;
  std::optional<Output> output_file_;
  std::atomic<bool> shows_progress_line_ = false;
  // If reports of progress are written as lines of their own, the next one is due when the call has
  // lasted this many seconds.
  double next_log_line_ = 0;

  bool has_open_list_ = false;
  bool has_listed_codes_ = false;
  // The format qext numbers its codes, and this is the last number that was used.
  std::uint64_t last_index_ = 0;

  // next(), which delivers the input codes, has opened this many of the input files, or has
  // returned this many of the codes that a JSON request contains.
  std::size_t inputs_taken_ = 0;
  // This is the input file from which next() is reading codes, or null if there is none.
  std::unique_ptr<CodeSource> source_;
  std::unique_ptr<Source<AdditiveCode>> additive_source_;
};

}  // namespace codeclass
