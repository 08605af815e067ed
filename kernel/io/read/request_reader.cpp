#include "io/read/request_reader.hpp"

#include <nlohmann/json.hpp>

#include "base/hex.hpp"
#include "base/names.hpp"
#include "base/pattern.hpp"
#include "base/wording.hpp"
#include "io/additive/additive_record.hpp"
#include "io/code_record.hpp"

namespace codeclass {
namespace {

using nlohmann::json;

constexpr std::string_view request_members[] = {"protocol", "command", "options", "codes",
                                                "files",    "rows",    "circuit"};

// This matches the next piece of a JSON text: a byte outside ASCII (group 1), a backslash escape,
// or a stretch of other text. The escapes \udc80 to \udcff stand for bytes outside ASCII, and group
// 2 has their last two digits. Other escapes match as a whole, so that the second half of a
// surrogate pair is not taken for an escaped byte, nor the second backslash of a pair for the start
// of an escape.
constexpr const char* piece_of_request =
    R"(([\x80-\xFF])|\\u(?i:dc([89a-f][\da-f])|d[89ab].{0,8}|0000)|\\.?|[^\\\x80-\xFF]+)";

// A file name may consist of any bytes, but the JSON library takes only UTF-8. So each byte outside
// ASCII, whether raw or escaped as \udc80 to \udcff [PEP383], is rewritten here as a null character
// and two hexadecimal digits. bytes_of_string() restores it after parsing.
std::string with_bytes_escaped(std::string_view source) {
  std::string escaped;
  Scanner scanner(source);
  for (scanner.take("\uFEFF"); !scanner.at_end();) {
    const Match piece = take_match(scanner, piece_of_request);
    if (piece[0] == "\\u0000") throw InputError("the request holds a null character");
    std::string digits = to_hex(piece[1]) += piece[2];
    for (char& digit : digits) digit = static_cast<char>(std::tolower(digit));
    escaped += digits.empty() ? piece[0] : "\\u0000" + digits;
  }
  return escaped;
}

// Returns the bytes of a JSON string. Each null character with two hexadecimal digits after it,
// which with_bytes_escaped() wrote for a byte outside ASCII, is turned back into that byte.
std::string bytes_of_string(const json& value, std::string_view what) {
  if (!value.is_string()) throw InputError(what, " must be a string");
  std::string string = value;
  for (std::size_t at = 0; (at = string.find('\0', at)) != std::string::npos; ++at)
    string.replace(at, 3, from_hex(string.substr(at + 1, 2)));
  return string;
}

// Parses a JSON request. Each code in its list "codes" is moved to `request` as soon as it is
// parsed, and is left out of the returned JSON, so that a long list takes little memory.
json parse_taking_codes(std::string_view source, Request& request) try {
  bool in_codes = false;
  const auto on_event = [&](int depth, json::parse_event_t event, json& parsed) {
    if (depth == 1 && event == json::parse_event_t::key) in_codes = parsed == "codes";
    check_stop();
    if (!in_codes || depth != 2 || event != json::parse_event_t::object_end) return true;
    request.holds_checks.push_back(parsed.contains("checkMatrix") && !parsed.contains("generator"));
    if (request.holds_checks.back()) parsed["generator"] = std::move(parsed["checkMatrix"]);
    try {
      has_additive_code(parsed) ? request.additive_records.push_back(parsed.dump())
                                : request.matrices.push_back(matrix_of_record(parsed, nullptr));
    } catch (const InputError& error) {
      throw InputError("code ", request.matrices.size() + 1, " of the request: ", error.what());
    }
    return false;
  };
  return json::parse(with_bytes_escaped(source), on_event);
} catch (const json::exception& error) {
  throw InputError("the request is not valid JSON: ", json_error_cause(error));
}

// Returns the items of a JSON list. Any other value is taken as a list of one item.
std::span<const json> items_of(const json& value) {
  return value.is_array() ? std::span(value.get_ref<const json::array_t&>()) : std::span(&value, 1);
}

// Returns the value of an option as it would be written on the command line.
std::string as_flag_value(const std::string& option, const json& value) {
  const std::span<const json> items = items_of(value);
  if (option == "automorphisms" && (items.empty() || items[0].is_object())) return value.dump();
  std::vector<std::string> words;
  for (const json& item : items) {
    if (item.is_null() || item.is_structured()) {
      throw InputError("the option ", in_quotes(option),
                       " must be a number, a string, true, false, or a list of those");
    }
    words.push_back(item.is_string() ? bytes_of_string(item, option) : item.dump());
  }
  return listed(words, option == "shard" ? "/" : ",");
}

BigInt number_in_row(const json& value, const std::string& name) {
  const std::string digits = value.is_string() ? value.get<std::string>() : "";
  if (value.is_number_unsigned()) return BigInt(value.dump());
  if (!digits.empty() && std::ranges::all_of(digits, is_digit)) return BigInt(digits, 10);
  throw InputError("each row needs a whole number for ", in_quotes(name));
}

CountRow row_of(json record, const std::vector<std::string>& by) {
  if (!record.is_object()) record = json::object();
  const auto small_number = [&](const std::string& name) {
    const BigInt number = number_in_row(record[name], name);
    if (!number.fits_sint_p()) throw InputError("a row's ", name, " is too large");
    return static_cast<int>(number.get_si());
  };
  CountRow row = {
      {small_number("n"), small_number("k")}, {}, number_in_row(record["count"], "count")};
  for (const std::string& name : by) {
    if (record[name].empty()) record[name] = nullptr;  // An empty list is refused, as null is.
    InvariantValue& value = row.values.emplace_back();
    for (const json& item : items_of(record[name])) value.push_back(number_in_row(item, name));
  }
  return row;
}

}  // namespace

// Optional members of the request need no test for their presence here: the JSON library's operator
// [] gives null for an absent member, and a loop over null does nothing.
Request parse_request(std::string_view source) {
  Request request;
  json document = parse_taking_codes(source, request);
  if (!document.is_object()) throw InputError("the request must be a JSON object");
  if (!document["protocol"].is_number_integer() || document["protocol"] != protocol_version) {
    throw InputError("the request must have \"protocol\":", protocol_version,
                     ", the version that this kernel speaks");
  }
  for (const auto& [name, value] : document.items()) {
    position_of_name("member of the request", name, request_members);
    if (value.is_null() || name == "protocol" || name == "command") continue;
    const bool is_object = name == "options" || name == "circuit";
    if (is_object ? !value.is_object() : !value.is_array())
      throw InputError('"', name, "\" must be ", is_object ? "an object" : "a list");
  }
  request.circuit = document["circuit"].dump();
  request.command = bytes_of_string(document["command"], "\"command\"");
  for (const auto& [name, value] : document["options"].items())
    request.options[name] = as_flag_value(name, value);
  if (!document["codes"].empty()) throw InputError("each code must be an object");
  for (const json& file : document["files"])
    request.files.push_back(bytes_of_string(file, "a file's name"));
  const auto by = split(request.options.contains("by") ? request.options["by"] : "", ',');
  for (json& row : document["rows"]) request.rows.push_back(row_of(std::move(row), by));
  return request;
}

}  // namespace codeclass
