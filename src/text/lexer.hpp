// Characters to tokens, in the spellings that people type and paste.
#pragma once

#include <NTL/ZZ.h>

#include <string>
#include <string_view>

#include "text/characters.hpp"

namespace skewore::core {

struct Token {
  enum class Kind { integer, superscript, word, symbol, end };

  Kind kind = Kind::end;
  Place place;
  bool starts_line = false;  ///< A line end lies between this token and the one before.
  char symbol = 0;           ///< One of + - * / ^ ( ) { } [ ] , ; and 0 for other kinds.
  NTL::ZZ number;            ///< Of an integer or a superscript.
  std::string word;

  /// For error messages.
  [[nodiscard]] std::string describe() const;
};

class Lexer {
 public:
  explicit Lexer(std::string_view text) : characters_(text) { advance(); }

  [[nodiscard]] const Token& token() const { return token_; }
  void advance();
  /// Moves past the first `length` characters of the current word, whose rest is read anew.
  void advance_in_word(std::size_t length);

 private:
  void skip_space();
  void read_word();
  void read_integer();
  void read_superscript();
  void read_symbol();
  void set_number(Token::Kind kind, std::string_view digits);

  Characters characters_;
  Token token_;
};

/// Whether the text is a letter followed by letters, digits and underscores.
[[nodiscard]] bool is_name(std::string_view text);

/// The first word of a text, or "" if it has none.
[[nodiscard]] std::string first_word(std::string_view text);

}  // namespace skewore::core
