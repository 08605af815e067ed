#include "base/json_writer.hpp"

#include "base/hex.hpp"

namespace codeclass {
namespace {

// Returns the number of bytes of the UTF-8 character that starts `text`, or 0 if no valid one does
// (RFC 3629, Section 4).
std::size_t utf8_size(std::string_view text) {
  const unsigned char first = text[0];
  if (first < 0x80) return 1;
  const std::size_t size = first < 0xE0 ? 2 : (first < 0xF0 ? 3 : 4);
  if (first < 0xC2 || first > 0xF4 || text.size() < size) return 0;
  for (std::size_t i = 1; i < size; ++i) {
    if ((text[i] & 0xC0) != 0x80) return 0;
  }
  const unsigned start = first << 8 | static_cast<unsigned char>(text[1]);
  const bool is_too_long =
      (start >= 0xE080 && start < 0xE0A0) || (start >= 0xF080 && start < 0xF090);
  const bool is_no_character = (start >= 0xEDA0 && start < 0xEE00) || start >= 0xF490;
  return is_too_long || is_no_character ? 0 : size;
}

}  // namespace

// A file's name need not be valid UTF-8. The bytes that belong to no character are written as
// \udc80 to \udcff, as in Python [PEP383].
void append_json(std::string& json, std::string_view value) {
  json += '"';
  while (!value.empty()) {
    const unsigned char c = value[0];
    const std::size_t size = utf8_size(value);
    if (c == '"' || c == '\\' || c == '\n') {
      json += {'\\', c == '\n' ? 'n' : value[0]};
    } else if (c < ' ' || size == 0) {
      (json += c < ' ' ? "\\u00" : "\\udc") += {hex_digits[c / 16], hex_digits[c % 16]};
    } else {
      json += value.substr(0, size);
    }
    value.remove_prefix(size == 0 ? 1 : size);
  }
  json += '"';
}

void append_json(std::string& json, const JsonObject& value) {
  json += '{';
  json += value.members();
  json += '}';
}

JsonObject& JsonObject::add_json(std::string_view name, std::string_view json) {
  if (!members_.empty()) members_ += ',';
  append_json(members_, name);
  (members_ += ':') += json;
  return *this;
}

JsonObject& JsonObject::add_members(const JsonObject& other) {
  if (!members_.empty() && !other.members_.empty()) members_ += ',';
  members_ += other.members_;
  return *this;
}

}  // namespace codeclass
