// This file describes an option: its name, the type of its value, and its line in --help. One
// description serves the command line, the JSON protocol and GAP.
#pragma once

#include <span>
#include <string_view>

namespace codeclass {

// No number in a value is negative. A list is written with commas between its items.
enum class ValueType {
  // The value is true or false.
  flag,
  // The value is euclidean or hermitian. It may also be true, which means euclidean, or false.
  form,
  integer,
  // The value lists integers and ranges, as in 3,5..8.
  integers,
  // The value is one integer of any size, or a list of such integers.
  big_integer,
  big_integers,
  // The value lists the generators of a group, as io/read/isometry_reader.hpp describes.
  permutations,
  isometries,
  // The value is a number such as 0.5. "infinity" is the same as leaving the option out.
  seconds,
  // The value is i/m, with 0 <= i < m.
  shard,
  // The value is one of OptionSpec::choices, or a list of several different ones.
  choice,
  choices,
  // The value is any text that is not empty.
  text,
};

struct OptionSpec {
  // The name is written in camelCase.
  std::string_view name;
  ValueType type;
  // The placeholder stands for the value in --help.
  std::string_view placeholder;
  // An option with an empty help text is hidden, such as one that is kept only for old scripts.
  std::string_view help;
  std::span<const std::string_view> choices = {};
  // This is the letter of a short flag, such as -o for `output`, or 0 if there is none.
  char letter = 0;
  // This is set if the option took no value in release 1.1.0, but takes one now.
  bool was_flag = false;
};

}  // namespace codeclass
