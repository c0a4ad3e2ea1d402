// What the user asked for, and the table of commands.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "skewore/notation.hpp"
#include "skewore/options.hpp"

namespace skewore::cli {

class Output;

struct Request {
  std::vector<std::string> arguments;  ///< As typed: expressions, @FILE or -.
  std::string field;
  std::optional<std::string> modulus;
  long twist = 1;
  Notation notation;
  Options options;
  long threads = 1;
  bool json = false;
  bool additive = false;
  std::string side;
  std::optional<long> degree;
  std::optional<long> limit;
  std::optional<NTL::ZZ> order;
  std::string method = "auto";
};

/// The options that only some commands take.
enum class Flag {
  twist,
  additive,
  right_side,
  left_side,
  degree,
  limit,
  order,
  primes,
  method,
  work_limit
};

struct Command {
  std::string name;
  std::string summary;
  std::vector<std::string> arguments;
  std::vector<Flag> flags;
  std::string example;
  void (*run)(const Request&, Output&);
};

std::vector<Command> arithmetic_commands();
std::vector<Command> factor_commands();
std::vector<Command> structure_commands();
std::vector<Command> module_commands();
std::vector<Command> commutative_commands();

}  // namespace skewore::cli
