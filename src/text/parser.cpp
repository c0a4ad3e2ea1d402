// matrix   = '[' [row {',' row}] ']'        row = '[' [sum {',' sum}] ']'
// sum      = product {('+' | '-') product}
// product  = signed {('*' | '/') signed | power}
// signed   = {'+' | '-'} power
// power    = atom ['^' signed | superscript]
// atom     = integer | name | '(' sum ')' | '{' sum '}'
#include "skewore/detail/expression.hpp"
#include "skewore/error.hpp"
#include "skewore/limits.hpp"
#include "text/integer_evaluator.hpp"
#include "text/lexer.hpp"
#include "text/vocabulary.hpp"

namespace skewore::core {
namespace {

using detail::Evaluator;

class Parser {
 public:
  Parser(std::string_view text, const detail::Vocabulary& names) : lexer_(text), names_(names) {
    names.check();
    if (token().kind == Token::Kind::end) fail("the text is empty");
  }

  void sum(Evaluator& out) {
    product(out);
    while (at('+') || at('-')) {
      product(out);  // Takes the sign with it.
      out.add();
    }
  }

  detail::MatrixShape matrix(Evaluator& out) {
    detail::MatrixShape shape;
    list([&] {
      const Place place = token().place;
      const long length = list([&] { sum(out); });
      if (shape.rows++ == 0) shape.columns = length;
      if (length != shape.columns) {
        throw_syntax_error("the matrix is ragged: row " + std::to_string(shape.rows) +
                               " has length " + std::to_string(length) + " and row 1 has length " +
                               std::to_string(shape.columns),
                           place);
      }
    });
    return shape;
  }

  void finish() {
    const bool closed = at(';');
    while (at(';')) lexer_.advance();
    if (token().kind == Token::Kind::end) return;
    fail(closed ? "the text goes on after ';', but only one expression can be read"
                : "unexpected " + token().describe());
  }

 private:
  [[nodiscard]] const Token& token() const { return lexer_.token(); }
  [[nodiscard]] bool at(char symbol) const { return token().symbol == symbol; }
  [[noreturn]] void fail(const std::string& cause) const {
    throw_syntax_error(cause, token().place);
  }

  bool accept(char symbol) {
    if (!at(symbol)) return false;
    lexer_.advance();
    return true;
  }

  void expect(char symbol) {
    if (accept(symbol)) return;
    fail(std::string("expected '") + symbol + "' but found " + token().describe());
  }

  /// Runs a step of the evaluator, and says where in the text it failed.
  template <class Step>
  static void located(Place place, Step step) {
    try {
      step();
    } catch (const DivisionByZero& error) {
      throw DivisionByZero(error.what() + place.describe());
    } catch (const InvalidInput& error) {
      throw SyntaxError(error.what() + place.describe(), place.line, place.column);
    } catch (const LimitExceeded& error) {
      throw LimitExceeded(error.what() + place.describe());
    }
  }

  template <class Item>
  long list(Item item) {
    expect('[');
    long length = 0;
    while (!at(']')) {
      item();
      ++length;
      if (!accept(',')) break;
    }
    expect(']');
    return length;
  }

  void product(Evaluator& out) {
    signed_power(out);
    while (true) {
      const Place place = token().place;
      if (accept('*')) {
        signed_power(out);
      } else if (accept('/')) {
        signed_power(out);
        located(place, [&] { out.invert(); });
      } else if (at_juxtaposed_factor()) {
        power(out);
      } else {
        return;
      }
      located(place, [&] { out.multiply(); });
    }
  }

  /// `3a x^2` is a product. A number in second place, or a line end in between, is more likely a
  /// number broken in two or a second polynomial, and is refused.
  [[nodiscard]] bool at_juxtaposed_factor() const {
    const bool number = token().kind == Token::Kind::integer;
    if (!number && token().kind != Token::Kind::word && !at('(') && !at('{')) return false;
    if (token().starts_line) {
      fail("no operator joins this line to the one before, and only one expression can be read");
    }
    if (number) fail("an operator is missing before the number");
    return true;
  }

  void signed_power(Evaluator& out) {
    bool negative = false;
    for (; at('+') || at('-'); lexer_.advance()) negative ^= at('-');
    power(out);
    if (negative) out.negate();
  }

  void power(Evaluator& out) {
    if (depth_++ > limits::nesting) {
      throw LimitExceeded("the nesting" + token().place.describe() + " passes the limit of " +
                          std::to_string(limits::nesting));
    }
    atom(out);
    const Place place = token().place;
    if (token().kind == Token::Kind::superscript) {
      located(place, [&] { out.raise(token().number); });
      lexer_.advance();
    } else if (accept('^')) {
      signed_power(exponents_);
      located(place, [&] { out.raise(exponents_.pop()); });
    }
    --depth_;
  }

  void atom(Evaluator& out) {
    if (token().kind == Token::Kind::integer) {
      out.push_integer(token().number);
      lexer_.advance();
    } else if (token().kind == Token::Kind::word) {
      name(out);
    } else if (at('(') || at('{')) {
      const char closing = at('(') ? ')' : '}';
      lexer_.advance();
      sum(out);
      expect(closing);
    } else {
      fail("expected a number, a name or '(' but found " + token().describe());
    }
  }

  void name(Evaluator& out) {
    const Place place = token().place;
    const std::optional<NameMatch> match = match_name(names_, token().word);
    if (!match) {
      throw UnknownName(
          "unknown name " + token().describe() + place.describe() + ": " + describe_names(names_),
          place.line, place.column);
    }
    located(place,
            [&] { match->constant ? out.push_constant(*match->constant) : out.push_variable(); });
    lexer_.advance_in_word(match->length);
  }

  Lexer lexer_;
  const detail::Vocabulary& names_;
  IntegerEvaluator exponents_;
  long depth_ = 0;
};

}  // namespace
}  // namespace skewore::core

namespace skewore::detail {

void read_expression(std::string_view text, const Vocabulary& names, Evaluator& evaluator) {
  core::Parser parser(text, names);
  parser.sum(evaluator);
  parser.finish();
}

MatrixShape read_matrix(std::string_view text, const Vocabulary& names, Evaluator& evaluator) {
  core::Parser parser(text, names);
  const MatrixShape shape = parser.matrix(evaluator);
  parser.finish();
  return shape;
}

}  // namespace skewore::detail
