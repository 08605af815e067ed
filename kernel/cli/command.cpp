#include "cli/command.hpp"

#include <iostream>

#include "base/error.hpp"
#include "base/names.hpp"

namespace codeclass {
namespace {

class ListedCodes : public CodeSource {
 public:
  explicit ListedCodes(const std::vector<LinearCode>& codes) : codes_(codes) {}

  std::optional<LinearCode> next() override {
    if (position_ == codes_.size()) return std::nullopt;
    return codes_[position_++];
  }

 private:
  const std::vector<LinearCode>& codes_;
  std::size_t position_ = 0;
};

class CodesOfFiles : public CodeSource {
 public:
  explicit CodesOfFiles(Call& call) : call_(call) {}

  std::optional<LinearCode> next() override {
    for (; file_ < call_.files.size(); ++file_) {
      if (!source_) source_ = open_code_file(call_.files[file_], call_.named_field());
      if (std::optional<LinearCode> code = source_->next()) {
        ++count_;
        return code;
      }
      // A stray blank line makes two codes of one matrix, so the user should see the count.
      if (count_ != 1)
        call_.info(1, text("Read ", count_, " codes from ", call_.files[file_], '.'));
      source_.reset();
      count_ = 0;
    }
    return std::nullopt;
  }

 private:
  Call& call_;
  std::size_t file_ = 0;
  std::unique_ptr<CodeSource> source_;
  std::uint64_t count_ = 0;
};

}  // namespace

void Call::info(int level, const std::string& message) {
  if (is_request) {
    standard_output.write(
        record_of_type("info").add("level", level).add("message", message).line());
    standard_output.flush();
  } else if (!options.flag("quiet") && (level == 1 || options.flag("verbose"))) {
    std::cerr << message + '\n';
  }
}

bool Call::writes_file() const { return options.text("output").value_or("-") != "-"; }

CodeFormat Call::code_format() const {
  const CodeFormat format = code_format_named(options.text("format").value_or("jsonl"));
  return is_request && !writes_file() ? CodeFormat::reply : format;
}

Output& Call::output() {
  if (!writes_file()) return standard_output;
  if (!output_file) output_file = std::make_unique<Output>(*options.text("output"));
  return *output_file;
}

std::unique_ptr<CodeSource> Call::open_codes() {
  if (files.empty()) return std::make_unique<ListedCodes>(codes);
  return std::make_unique<CodesOfFiles>(*this);
}

const Field* Call::named_field() const {
  return options.has("q") ? &Field::of(*options.integer("q")) : nullptr;
}

OptionNames constraint_options() {
  return {"dualDistance",   "divisor",       "weights", "maxWeight",  "maxMultiplicity",
          "selfOrthogonal", "hullDimension", "form",    "equivalence"};
}

OptionNames joined(std::initializer_list<OptionNames> lists) {
  OptionNames names;
  for (const OptionNames& list : lists) names.insert(names.end(), list.begin(), list.end());
  return names;
}

const Command& command_named(std::string_view name, const std::vector<Command>& commands) {
  std::vector<std::string_view> names;
  names.reserve(commands.size());
  for (const Command& command : commands) names.push_back(command.name);
  return commands[position_of_name("command", name, names)];
}

Ending run_command(const Command& command, Call& call) {
  for (const std::string_view name : command.required) {
    if (call.options.has(name)) continue;
    throw InputError(command.name, " needs the option ",
                     call.is_request ? text(name) : flag_name(name));
  }
  if (!call.is_request && !command.files.empty() && call.files.empty()) {
    throw InputError(command.name, " needs a file to read (- is standard input)");
  }
  return command.run(call);
}

}  // namespace codeclass
