#include "text/lexer.hpp"

#include <algorithm>
#include <cstdio>

#include "skewore/error.hpp"
#include "skewore/limits.hpp"

namespace skewore::core {
namespace {

constexpr std::u32string_view spaces = U" \t\n\v\f\u00A0\u2002\u2003\u2009\u200B\u202F\uFEFF";
constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
constexpr std::u32string_view minus_signs = U"−–";
constexpr std::u32string_view times_signs = U"·⋅×∗";
constexpr std::u32string_view symbols = U"+-*/^(){}[],;";
constexpr std::size_t longest_word = 256;

bool among(std::u32string_view set, char32_t c) { return set.find(c) != std::u32string_view::npos; }
bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
bool is_letter(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool continues_word(char32_t c) { return is_letter(c) || is_digit(c) || c == '_'; }

std::string quote_character(char32_t c) {
  if (c > ' ' && c < 0x7F) return {'\'', static_cast<char>(c), '\''};
  char code[16];
  std::snprintf(code, sizeof code, "U+%04X", static_cast<unsigned>(c));
  return code;
}

}  // namespace

std::string Token::describe() const {
  switch (kind) {
    case Kind::integer:
      return "a number";
    case Kind::superscript:
      return "an exponent";
    case Kind::word:
      return '\'' + word + '\'';
    case Kind::symbol:
      return quote_character(symbol);
    default:
      return "the end of the text";
  }
}

void Lexer::advance() {
  skip_space();
  token_.place = characters_.place();
  token_.symbol = 0;
  const char32_t c = characters_.peek();
  if (c == Characters::end) {
    token_.kind = Token::Kind::end;
  } else if (is_digit(c)) {
    read_integer();
  } else if (is_letter(c)) {
    read_word();
  } else if (c > 0x7F && (among(superscripts, c) || c == U'⁻')) {
    read_superscript();
  } else {
    read_symbol();
  }
}

void Lexer::advance_in_word(std::size_t length) {
  if (length == token_.word.size()) return advance();
  token_.word.erase(0, length);
  token_.place.column += length;
  token_.starts_line = false;
}

void Lexer::skip_space() {
  token_.starts_line = false;
  for (;; characters_.take()) {
    if (characters_.peek() == '#') characters_.skip_line();
    const char32_t c = characters_.peek();
    if ((c > ' ' && c < 0x7F) || !among(spaces, c)) return;
    if (c == '\n') token_.starts_line = true;
  }
}

void Lexer::read_word() {
  token_.kind = Token::Kind::word;
  token_.word.clear();
  while (continues_word(characters_.peek())) {
    if (token_.word.size() == longest_word) throw_syntax_error("a name is too long", token_.place);
    token_.word += static_cast<char>(characters_.take());
  }
}

void Lexer::read_integer() {
  std::string digits;
  while (is_digit(characters_.peek()) && digits.size() <= limits::integer_bits) {
    digits += static_cast<char>(characters_.take());
  }
  set_number(Token::Kind::integer, digits);
}

void Lexer::read_superscript() {
  const bool negative = characters_.peek() == U'⁻';
  if (negative) characters_.take();
  std::string digits;
  while (among(superscripts, characters_.peek()) && digits.size() <= limits::integer_bits) {
    digits += static_cast<char>('0' + superscripts.find(characters_.take()));
  }
  if (digits.empty()) throw_syntax_error("a raised minus sign has no digits", token_.place);
  set_number(Token::Kind::superscript, digits);
  if (negative) NTL::negate(token_.number, token_.number);
}

void Lexer::set_number(Token::Kind kind, std::string_view digits) {
  constexpr double bits_per_digit = 3.3219;
  constexpr std::size_t digits_per_long = 18;
  if (bits_per_digit * digits.size() > limits::integer_bits) {
    throw LimitExceeded("the number" + token_.place.describe() + " passes the limit of " +
                        std::to_string(limits::integer_bits) + " bits");
  }
  token_.kind = kind;
  token_.number = 0;
  for (std::size_t start = 0; start < digits.size(); start += digits_per_long) {
    long chunk = 0;
    long scale = 1;
    for (const char digit : digits.substr(start, digits_per_long)) {
      chunk = 10 * chunk + (digit - '0');
      scale *= 10;
    }
    token_.number *= scale;
    token_.number += chunk;
  }
}

void Lexer::read_symbol() {
  char32_t c = characters_.take();
  if (c == '*' && characters_.peek() == '*') {
    characters_.take();
    c = '^';
  } else if (c == '\\' && is_letter(characters_.peek())) {
    read_word();
    if (token_.word == "cdot" || token_.word == "times") c = '*';
  } else if (among(minus_signs, c)) {
    c = '-';
  } else if (among(times_signs, c)) {
    c = '*';
  }
  if (!among(symbols, c)) {
    throw_syntax_error("unexpected character " + quote_character(c), token_.place);
  }
  token_.kind = Token::Kind::symbol;
  token_.symbol = static_cast<char>(c);
}

bool is_name(std::string_view text) {
  return !text.empty() && text.size() <= longest_word && is_letter(text[0]) &&
         std::all_of(text.begin(), text.end(), continues_word);
}

std::string first_word(std::string_view text) {
  for (Lexer lexer(text); lexer.token().kind != Token::Kind::end; lexer.advance()) {
    if (lexer.token().kind == Token::Kind::word) return lexer.token().word;
  }
  return {};
}

}  // namespace skewore::core
