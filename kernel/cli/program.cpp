#include "cli/program.hpp"

#include <csignal>
#include <iomanip>

#include "base/names.hpp"
#include "cli/commands/commands.hpp"

namespace codeclass {
namespace {

std::string program_help() {
  std::string help =
      "Classifies linear codes over GF(q), and finds their canonical forms and groups.\n\n"
      "Usage: codeclass COMMAND [options]\n\nCommands:\n";
  for (const Command& command : all_commands) {
    help += text("  ", std::left, std::setw(12), command.name, command.summary, '\n');
  }
  return help +
         "\nSee codeclass COMMAND --help for the options, and codeclass --version.\n"
         "Exit status: 0 finished, 1 inequivalent or no code, 2 bad input, 3 stopped early, 4 a "
         "fault.\n";
}

// Prints a text such as that of --help, as the whole result of the call.
Ending show(Call& call, const std::string& page) {
  call.print(page);
  return {};
}

// Returns the lines of --help for one option: its flag, and then its description, all of whose
// lines start in the same column.
std::string help_lines(const OptionSpec& spec) {
  constexpr std::size_t column = 28;
  const std::string new_line = '\n' + std::string(column, ' ');
  std::string lines = text("  ", spec.letter != 0 ? text('-', spec.letter, ',') : "",
                           flag_name(spec.name), ' ', spec.placeholder);
  lines += lines.size() < column ? std::string(column - lines.size(), ' ') : new_line;
  for (const char c : spec.help) lines += c == '\n' ? new_line : std::string(1, c);
  return lines + '\n';
}

std::string command_help(const Command& command, const OptionNames& names) {
  std::string help = text(command.summary, "\n\nUsage: codeclass ", command.name);
  if (!command.files.empty()) help += text(' ', command.files);
  for (const std::string_view name : command.required)
    help += text(' ', flag_name(name), ' ', option_spec(name).placeholder);
  help += " [options]\n\nOptions:\n";
  help += help_lines({.name = "help", .help = "Print this help message and exit", .letter = 'h'});
  for (const std::string_view name : documented(names)) help += help_lines(option_spec(name));
  return text(help, '\n', command.details, '\n');
}

// Throws InputError for an argument that the command does not take. `names` are the options that it
// does take, of which the message may suggest one.
[[noreturn]] void refuse_argument(const Command& command, const OptionNames& names,
                                  const std::string& argument) {
  if (!argument.starts_with('-') || argument == "-") {
    throw InputError(command.name, " takes no file, but was given ", in_quotes(argument));
  }
  std::vector<std::string> flags = {"--help"};
  for (const std::string_view name : documented(names)) flags.push_back(flag_name(name));
  const std::string flag = argument.substr(0, argument.find('='));
  throw InputError(command.name, " has no option ", in_quotes(flag),
                   suggestion_for(flag, OptionNames(flags.begin(), flags.end())));
}

// Returns the value of an option that was written without "=VALUE". This is "true" for an option
// that needs no value. Otherwise it is the first of the `following` arguments, which is removed
// from them. An option such as --self-dual may be followed by the name of an inner product, but
// need not be, so in `--self-dual FILE` the file is not taken as its value.
std::string take_value(const Command& command, const OptionSpec& spec,
                       std::span<const std::string>& following) {
  const auto is_form = [&](const std::string& word) {
    return command.files.empty() ? !word.starts_with('-')
                                 : std::ranges::count(form_values, word) > 0;
  };
  if (spec.type == ValueType::flag) return "true";
  if (spec.type == ValueType::form && (following.empty() || !is_form(following[0]))) return "true";
  if (following.empty())
    throw InputError(flag_name(spec.name), ": 1 required ", spec.placeholder, " missing");
  return std::exchange(following, following.subspan(1))[0];
}

// Reads the arguments that follow the command's name, and runs the command or shows its help. A
// value may be given as in `--name VALUE`, `--name=VALUE`, `-n VALUE` or `-nVALUE`. No argument
// after `--` is read as an option. An unknown argument is refused only after all have been read,
// since --help may still follow.
Ending run_with_words(const Command& command, std::span<const std::string> words, Call& call) {
  const OptionNames names = joined({command.options, {"quiet", "verbose"}});
  std::multimap<std::string_view, std::string> values;
  std::vector<std::string> refused;
  for (bool flags_have_ended = false; !words.empty();) {
    const std::string& word = std::exchange(words, words.subspan(1))[0];
    if (word == "--" && !std::exchange(flags_have_ended, true)) continue;
    if (flags_have_ended || !word.starts_with('-') || word == "-") {
      (command.files.empty() ? refused : call.files).push_back(word);
      continue;
    }
    const bool is_long = word.starts_with("--");
    const std::string flag = word.substr(0, is_long ? word.find('=') : 2);
    if (flag == "-h" || flag == "--help") return show(call, command_help(command, names));
    const auto name = std::ranges::find_if(names, [&](std::string_view each) {
      return flag == flag_name(each) || (!is_long && flag[1] == option_spec(each).letter);
    });
    const std::string value = word.substr(std::min(flag.size() + (is_long ? 1 : 0), word.size()));
    if (name == names.end()) {
      refused.push_back(word);
    } else {
      values.emplace(*name, value.empty() ? take_value(command, option_spec(*name), words) : value);
    }
  }
  if (!refused.empty()) refuse_argument(command, names, refused.front());
  for (const std::string_view name : names) {
    if (values.count(name) > 1) throw InputError(flag_name(name), " is given more than once");
    if (values.contains(name)) call.options.set(name, values.find(name)->second);
  }
  return run_command(command, call);
}

Ending dispatch(std::span<const std::string> arguments, Call& call) {
  if (arguments.empty()) throw InputError("no command given\n\n", program_help());
  const std::string& first = arguments.front();
  if (first == "--version") return show(call, "codeclass " CODECLASS_VERSION "\n");
  if (first == "help" && arguments.size() > 1) {
    return dispatch(std::vector<std::string>{arguments[1], "--help"}, call);
  }
  if (first == "--help" || first == "-h" || first == "help") return show(call, program_help());
  return run_with_words(command_named(first, all_commands), arguments.subspan(1), call);
}

}  // namespace

int run_program(std::span<const std::string> arguments) {
  // By default, these signals end the process when it writes to a closed pipe or exceeds the limit
  // on the size of a file. If they are ignored, the write fails instead, and the error is reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);

  Call call;
  return static_cast<int>(run_to_end(call, [&] { return dispatch(arguments, call); }));
}

}  // namespace codeclass
