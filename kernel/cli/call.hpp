#pragma once

#include <atomic>

#include "base/listener.hpp"
#include "cli/options/conversions.hpp"
#include "io/write/output.hpp"

namespace codeclass {

struct Command;

// A call is one use of a command. It holds the options and the input, and takes the results, the
// messages and the progress to the user.
class Call final : public Listener, public CodeSource {
 public:
  const Command* command = nullptr;
  Options options;
  std::vector<std::string> files;

  // Whether the call came through the JSON protocol. Standard output then holds only the records of
  // the reply, and the command's Ending becomes the last of them.
  bool is_request = false;
  // A request may give codes directly, in place of files.
  std::vector<LinearCode> codes;
  // A request for the command `table` gives the rows of the table here.
  std::vector<CountRow> rows;

  // Reports a message. For a request it becomes a record of the reply. On the command line it goes
  // to standard error: at level 0 always, at level 1 unless --quiet is given, and at level 2 only
  // with --verbose. Any thread may call this.
  void info(int level, const std::string& message) override;
  // Reports a warning, which does not stop the command. It is shown even with --quiet.
  void warn(const std::string& message) { info(0, "warning: " + message); }
  // Progress is a record in a reply, a line that is redrawn on a terminal, or lines at growing
  // intervals in a log.
  bool wants_progress() const override;
  void progress(const Progress& progress) override;

  // Appends the text to standard output, and returns that so that it can be flushed.
  Output& print(std::string_view text);

  // Whether the option `output` names a file; "-" is standard output.
  bool writes_file() const { return options.text("output").value_or("-") != "-"; }
  // Returns the file that the option `output` names, or else standard output. The file is opened on
  // first use.
  Output& output();
  // Whether the results go only into the records of a reply, so that the option `format` is unused.
  bool only_replies() const { return is_request && !writes_file(); }
  // Writes a whole table to output().
  void write_table(std::string_view table);

  // Returns the format that the option `format` names, or jsonl by default. A request that writes
  // no file always gets the format `reply`.
  CodeFormat code_format() const;
  // Appends codes to the list that the call writes. They must come from text_of_code(). The first
  // use writes the opening of the list, even if there are no codes.
  Output& write_codes(std::string_view codes_text);
  // Closes the list. If the call is stopped before that, run_command() does so. The output file
  // gets its final name only if the list is complete, or has as many codes as were asked for.
  void close_list(const Ending& ending);
  bool has_open_list() const { return has_open_list_; }

  // Opens the codes of one file, to be read under the call's options.
  std::unique_ptr<CodeSource> open_file(const std::string& path);
  // Returns the next of the request's codes, or of the codes of all the files in turn.
  std::optional<LinearCode> next() override;

 private:
  // Erases the line of progress from the terminal, so that other text can be printed.
  void erase_progress();

  Output standard_output_;
  std::optional<Output> output_file_;
  std::atomic<bool> shows_progress_line_ = false;
  // In a log, the next line of progress is due when the call has lasted this many seconds.
  double next_log_line_ = 0;

  bool has_open_list_ = false;
  bool has_listed_codes_ = false;
  // The format qext numbers its codes, and this is the last number that was used.
  std::uint64_t last_index_ = 0;

  // next() has begun on this many of the files, or has returned this many of the codes.
  std::size_t inputs_taken_ = 0;
  std::unique_ptr<CodeSource> source_;
};

}  // namespace codeclass
