// These functions write the subset of JSON in which this program replies to GAP and other clients.
// It has no white space, no null and no fractions. The functions append to a string and build no
// tree of values, since a reply may have millions of records, such as codes. JSON is read by the
// library nlohmann/json, which only store/ and io/ include.
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "base/big_int.hpp"

namespace codeclass {

class JsonObject;

void append_json(std::string& json, std::string_view value);
void append_json(std::string& json, const JsonObject& value);

// A big integer is written as a string of decimal digits, since many JSON parsers round large
// numbers.
void append_json(std::string& json, const std::same_as<BigInt> auto& value) {
  append_json(json, value.get_str());
}

template <std::integral Integer>
void append_json(std::string& json, Integer value) {
  if constexpr (std::same_as<Integer, bool>) {
    json += value ? "true" : "false";
  } else {
    json += std::to_string(value);
  }
}

template <class Item>
void append_json(std::string& json, const std::vector<Item>& list) {
  json += '[';
  for (const Item& item : list) {
    if (&item != list.data()) json += ',';
    append_json(json, item);
  }
  json += ']';
}

// This is a JSON object whose members keep the order in which they were added.
class JsonObject {
 public:
  template <class Value>
  JsonObject& add(std::string_view name, const Value& value) {
    append_json(add_json(name, "").members_, value);
    return *this;
  }
  // Adds a member whose value is already JSON text.
  JsonObject& add_json(std::string_view name, std::string_view json);
  JsonObject& add_members(const JsonObject& other);

  // Returns the JSON text of this object without its outer braces.
  const std::string& members() const { return members_; }
  std::string line() const { return '{' + members_ + "}\n"; }

 private:
  std::string members_;
};

}  // namespace codeclass
