#pragma once

#include <array>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>

namespace plumbline {

/// An enum that appears in files or on the command line. It declares `namesOf(Enum)`, which lists its
/// stable, untranslated names in the order of its values.
template <class Enum>
concept NamedEnum = requires(Enum value) { namesOf(value); };

template <NamedEnum Enum>
std::string nameOf(Enum value) {
  return namesOf(value).at(static_cast<std::size_t>(value));
}

template <NamedEnum Enum>
std::optional<Enum> parseName(std::string_view name) {
  constexpr auto kNames = namesOf(Enum{});
  for (std::size_t i = 0; i < kNames.size(); ++i) {
    if (name == kNames[i]) return static_cast<Enum>(i);
  }
  return std::nullopt;
}

/// "a|b|c"
template <NamedEnum Enum>
std::string allNames() {
  std::string all;
  for (const char* name : namesOf(Enum{})) all += (all.empty() ? "" : "|") + std::string(name);
  return all;
}

}  // namespace plumbline
