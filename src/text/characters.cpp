#include "text/characters.hpp"

#include <bit>

#include "skewore/error.hpp"
#include "skewore/limits.hpp"

namespace skewore::core {

std::string Place::describe() const {
  return (line > 1 ? " at line " + std::to_string(line) + ", column " : " at column ") +
         std::to_string(column);
}

void throw_syntax_error(const std::string& cause, Place place) {
  throw SyntaxError("syntax error" + place.describe() + ": " + cause, place.line, place.column);
}

Characters::Characters(std::string_view bytes) : rest_(bytes) {
  if (bytes.size() > limits::text_bytes) {
    throw LimitExceeded("the text is longer than the limit of " +
                        std::to_string(limits::text_bytes) + " bytes");
  }
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0)) {
    encoding_ = Encoding::utf16_little;
  } else if (bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0)) {
    encoding_ = Encoding::utf16_big;
  }
  skip(U'\uFEFF');
  load();
}

char32_t Characters::take() {
  const char32_t taken = current_;
  place_ = taken == '\n' ? Place{place_.line + 1, 1} : Place{place_.line, place_.column + 1};
  load();
  return taken;
}

void Characters::skip_line() {
  for (std::string_view before = rest_;; before = rest_) {
    const char32_t c = decode();
    ++place_.column;
    if (c != '\n' && c != '\r' && c != end) continue;
    rest_ = before;
    return load();
  }
}

void Characters::load() {
  current_ = decode();
  while (current_ == '\\') {
    const bool carriage_return = skip('\r');
    if (!skip('\n') && !carriage_return) return;
    place_ = {place_.line + 1, 1};
    current_ = decode();
  }
  if (current_ == '\r') {
    skip('\n');
    current_ = '\n';
  }
}

bool Characters::skip(char32_t wanted) {
  const std::string_view before = rest_;
  if (decode() == wanted) return true;
  rest_ = before;
  return false;
}

char32_t Characters::decode() {
  if (rest_.empty()) return end;
  if (encoding_ == Encoding::utf8) return decode_utf8();
  if (rest_.size() < 2) throw_syntax_error("the UTF-16 text ends inside a character", place_);
  const char32_t first = static_cast<unsigned char>(rest_[0]);
  const char32_t second = static_cast<unsigned char>(rest_[1]);
  rest_.remove_prefix(2);
  return encoding_ == Encoding::utf16_little ? second << 8 | first : first << 8 | second;
}

char32_t Characters::decode_utf8() {
  const auto lead = static_cast<unsigned char>(rest_[0]);
  if (lead < 0x80) {
    rest_.remove_prefix(1);
    return lead;
  }
  const int length = std::countl_one(lead);
  bool valid = length >= 2 && length <= 4 && length <= rest_.size();
  char32_t code = lead & (0x7F >> length);
  for (int i = 1; valid && i < length; ++i) {
    const auto byte = static_cast<unsigned char>(rest_[i]);
    valid = (byte & 0xC0) == 0x80;
    code = code << 6 | (byte & 0x3F);
  }
  if (!valid || code < 0x80 || code >= end) {
    throw_syntax_error("the text is neither UTF-8 nor UTF-16; save it as UTF-8", place_);
  }
  rest_.remove_prefix(length);
  return code;
}

}  // namespace skewore::core
