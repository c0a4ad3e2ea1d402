#include "text/vocabulary.hpp"

#include <algorithm>

#include "skewore/error.hpp"
#include "text/lexer.hpp"

namespace skewore {
namespace {

std::vector<std::string> all_names(const detail::Vocabulary& names) {
  std::vector<std::string> all = names.constants;
  if (!names.variable.empty()) all.push_back(names.variable);
  return all;
}

bool same_but_for_case(char c, char d) { return (c | ' ') == (d | ' '); }

std::optional<core::NameMatch> longest_prefix(const detail::Vocabulary& names,
                                              std::string_view word) {
  core::NameMatch best;
  for (const bool exact : {true, false}) {
    const auto consider = [&](std::string_view name, std::optional<std::size_t> constant) {
      if (name.size() <= best.length || name.size() > word.size()) return;
      if (exact ? word.starts_with(name)
                : std::equal(name.begin(), name.end(), word.begin(), same_but_for_case)) {
        best = {name.size(), constant};
      }
    };
    consider(names.variable, std::nullopt);
    for (std::size_t i = 0; i < names.constants.size(); ++i) consider(names.constants[i], i);
    if (best.length > 0) return best;
  }
  return std::nullopt;
}

}  // namespace

void detail::Vocabulary::check() const {
  const std::vector<std::string> all = all_names(*this);
  for (const std::string& name : all) {
    if (!core::is_name(name)) {
      throw InvalidInput('\'' + name + "' is not a name: use a letter, then letters, digits or _");
    }
    if (std::count(all.begin(), all.end(), name) > 1) {
      throw InvalidInput("the name '" + name + "' is given to two different things");
    }
  }
}

std::optional<core::NameMatch> core::match_name(const detail::Vocabulary& names,
                                                std::string_view word) {
  const std::optional<NameMatch> first = longest_prefix(names, word);
  for (std::optional<NameMatch> next = first; next; next = longest_prefix(names, word)) {
    word.remove_prefix(next->length);
    if (word.empty()) return first;
  }
  return std::nullopt;
}

std::string core::describe_names(const detail::Vocabulary& names) {
  const std::vector<std::string> all = all_names(names);
  if (all.empty()) return "only numbers can stand here";
  std::string text = all.size() == 1 ? "the only name here is " : "the names here are ";
  for (std::size_t i = 0; i < all.size(); ++i) {
    text.append(i == 0 ? "" : i + 1 == all.size() ? " and " : ", ").append(all[i]);
  }
  return text;
}

}  // namespace skewore
