// This file holds the values of options. An option has the same name and meaning in all the
// commands that take it. Its name is written as in "dualDistance" (camelCase) in JSON and in this
// source, and as in "--dual-distance" (kebab-case) on the command line.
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

// An option that may name an inner product, such as selfOrthogonal, takes one of these values.
// "true" means the Euclidean one, except that for a constraint on the hull, such as lcd, it means
// the one that the option `form` names.
constexpr std::string_view form_values[] = {"false", "true", "euclidean", "hermitian"};

// Returns the concatenation of the lists.
OptionNames joined(std::initializer_list<OptionNames> lists);

// Returns the description of the option of this name (see vocabulary.cpp).
const OptionSpec& option_spec(std::string_view name);
// Returns those of the options that --help shows, which are the ones with a help text.
OptionNames documented(OptionNames names);
// Returns the flag by which the command line gives an option: "--dual-distance" for "dualDistance",
// and "-q" for "q".
std::string flag_name(std::string_view name);

// This class holds the options of one use of a command. For an option that was not given, its
// functions return false, std::nullopt or an empty list.
class Options {
 public:
  struct Value {
    // This is the value as the user gave it, except that a name from the option's list of allowed
    // values (OptionSpec::choices) is always spelled as in that list.
    std::string text;
    // These are the integers that the value lists, in their order, so "7,2..4" gives {7, 2, 3, 4}.
    // The value "i/m" of the option shard gives {i, m}. A name from OptionSpec::choices gives its
    // position there.
    std::vector<std::int64_t> integers = {};
  };

  // Sets an option. `value` is written as on the command line. Throws InputError if it is invalid.
  void set(std::string_view name, const std::string& value);

  bool has(std::string_view name) const { return values_.contains(name); }
  bool flag(std::string_view name) const { return text(name) == "true"; }
  std::optional<std::string> text(std::string_view name) const;
  std::optional<double> seconds(std::string_view name) const;
  std::vector<std::int64_t> integers(std::string_view name) const;
  // Returns the value of an option that is one integer. If the value is one of several names
  // instead, `Result` may be an enumeration that lists them in the same order as
  // OptionSpec::choices.
  template <class Result = std::int64_t>
  std::optional<Result> integer(std::string_view name) const {
    return has(name) ? std::optional(static_cast<Result>(integers(name).at(0))) : std::nullopt;
  }
  // Returns the value of the option `name`, split at its commas.
  std::vector<std::string> words(std::string_view name) const;

  const std::map<std::string, Value, std::less<>>& given() const { return values_; }

 private:
  std::map<std::string, Value, std::less<>> values_;
};

}  // namespace codeclass
