// This file describes an option of the program: its name, the type of its value, and its line in
// --help. One description serves the command line, the JSON protocol and GAP.
#pragma once

#include <span>
#include <string_view>

namespace codeclass {

// These are the types that the value of an option of the program can have. No number in a value is
// negative. A list is written with commas between its items.
enum class ValueType {
  // The option's value is true or false.
  flag,
  // The option's value names an inner product: euclidean or hermitian. It may also be true, which
  // means euclidean, or false.
  form,
  integer,
  // The option's value lists integers and ranges, as in 3,5..8.
  integers,
  // The option's value is one integer of any size (big_integer), or a list of such integers
  // (big_integers).
  big_integer,
  big_integers,
  // The option's value lists the generators of a group of permutations of the coordinates, or of
  // isometries of GF(q)^n, in the notation that io/read/isometry_reader.hpp describes.
  permutations,
  isometries,
  // The option's value is a time in seconds, such as 0.5. "infinity" is the same as leaving the
  // option out.
  seconds,
  // The option's value is i/m, with 0 <= i < m. It selects share number i of a search that is split
  // into m independent shares, called shards.
  shard,
  // The option's value is one of the words in OptionSpec::choices (choice), or a list of different
  // such words (choices).
  choice,
  choices,
  // The option's value is any text that is not empty.
  text,
};

struct OptionSpec {
  // The option's name is written in camelCase.
  std::string_view name;
  ValueType type;
  // The placeholder is the word, such as SECONDS, that stands for the option's value in --help.
  std::string_view placeholder;
  // An option with an empty help text is left out of --help, such as one that is kept only for old
  // scripts.
  std::string_view help;
  std::span<const std::string_view> choices = {};
  // This is the letter of a short flag, such as -o for `output`, or 0 if there is none.
  char letter = 0;
  // This is set if the option took no value in release 1.1.0, but takes one now.
  bool was_flag = false;
};

}  // namespace codeclass
