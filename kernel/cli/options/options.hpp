// All commands share one vocabulary of options. A name is in camelCase in JSON and in this code,
// and in kebab-case as a flag.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/option_spec.hpp"

namespace codeclass {

using OptionNames = std::vector<std::string_view>;

// An option of the type `form` takes one of these values.
constexpr std::string_view form_values[] = {"false", "true", "euclidean", "hermitian"};

OptionNames joined(std::initializer_list<OptionNames> lists);

// Returns the description of the option of this name (see vocabulary.cpp).
const OptionSpec& option_spec(std::string_view name);
// Returns those of the names whose options have a help text.
OptionNames documented(OptionNames names);
// "dualDistance" gives "--dual-distance", and "q" gives "-q".
std::string flag_name(std::string_view name);

// This class holds the options of one call. Its functions return nothing for an absent option.
class Options {
 public:
  struct Value {
    // This is the value as it was given, but with each choice spelled in camelCase.
    std::string text;
    // These are the integers in the given order, with ranges written out. The shard i/m gives
    // {i, m}, and a choice gives its position in OptionSpec::choices.
    std::vector<std::int64_t> integers = {};
  };

  // Sets an option. `value` is written as on the command line. Throws InputError if it is invalid.
  void set(std::string_view name, const std::string& value);

  bool has(std::string_view name) const { return values_.contains(name); }
  bool flag(std::string_view name) const { return text(name) == "true"; }
  std::optional<std::string> text(std::string_view name) const;
  std::optional<double> seconds(std::string_view name) const;
  std::vector<std::int64_t> integers(std::string_view name) const;
  // Returns an integer, or a choice as a value of an enumeration that is in the same order.
  template <class Result = std::int64_t>
  std::optional<Result> integer(std::string_view name) const {
    return has(name) ? std::optional(static_cast<Result>(integers(name).at(0))) : std::nullopt;
  }
  // Returns the items of a list, which the value separates by commas.
  std::vector<std::string> words(std::string_view name) const;

  const std::map<std::string, Value, std::less<>>& given() const { return values_; }

 private:
  std::map<std::string, Value, std::less<>> values_;
};

}  // namespace codeclass
