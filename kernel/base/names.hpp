// These functions look up names that users type, such as those of options and file formats, and
// compose the error message for a name that is unknown.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace codeclass {

// Returns `name` in quotes, shortened if it is long, and with unprintable bytes replaced.
std::string in_quotes(std::string_view name);

// Returns "; did you mean 'x'?", where x is the one of `names` that is most like `name`. Returns
// the empty string if none is like it.
std::string suggestion_for(std::string_view name, std::span<const std::string_view> names);

// Returns the position of `name` among `names`. If it is not there, throws InputError with a
// message that lists `names`. In that message, the noun `what`, such as "format", says what kind of
// name was expected.
int position_of_name(std::string_view what, std::string_view name,
                     std::span<const std::string_view> names);

}  // namespace codeclass
