// Bytes to characters: encodings, line ends and continued lines.
#pragma once

#include <string>
#include <string_view>

namespace skewore::core {

struct Place {
  long line = 1;
  long column = 1;

  /// " at column 5", or " at line 2, column 5" after the first line.
  [[nodiscard]] std::string describe() const;
};

[[noreturn]] void throw_syntax_error(const std::string& cause, Place place);

/// The characters of a text in UTF-8, or in UTF-16 of either byte order. Every kind of line end
/// comes as '\n'. A backslash before a line end joins the lines, as in GAP's and Magma's output.
class Characters {
 public:
  static constexpr char32_t end = 0x110000;

  /// Throws LimitExceeded past limits::text_bytes.
  explicit Characters(std::string_view bytes);

  [[nodiscard]] char32_t peek() const { return current_; }
  [[nodiscard]] Place place() const { return place_; }
  /// Returns peek() and moves on. Throws SyntaxError at bytes that are not in the encoding.
  char32_t take();

  /// Moves to the end of the line, which no backslash can postpone.
  void skip_line();

 private:
  enum class Encoding { utf8, utf16_little, utf16_big };

  void load();
  char32_t decode();
  char32_t decode_utf8();
  bool skip(char32_t wanted);

  std::string_view rest_;
  Encoding encoding_ = Encoding::utf8;
  char32_t current_ = end;
  Place place_;
};

}  // namespace skewore::core
