#pragma once

#include <memory>
#include <set>
#include <string>
#include <vector>

#include "core/foundation/base/error.h"
#include "core/foundation/base/names.h"

namespace YAML {  // NOLINT(readability-identifier-naming)
class Node;
}

namespace plumbline {

/// Strict access to a YAML mapping. Every Error gives the line and the key.
class YamlMap {
 public:
  /// Takes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
  static YamlMap parse(const std::string& document);

  [[nodiscard]] bool has(const std::string& key) const;
  std::string text(const std::string& key);
  double number(const std::string& key, double smallest, double largest);
  std::vector<double> numbers(const std::string& key, std::size_t count);
  std::vector<YamlMap> list(const std::string& key);

  template <NamedEnum Enum>
  Enum choice(const std::string& key) {
    if (const auto value = parseName<Enum>(text(key))) return *value;
    throw errorAt(key, Text::tr("must be one of %1").arg(allNames<Enum>()));
  }

  /// Call last: a misspelt key must not pass for a default.
  void rejectUnknownKeys() const;

  [[nodiscard]] Error errorAt(const std::string& key, const Text& cause) const;

 private:
  explicit YamlMap(const YAML::Node& node);
  YAML::Node take(const std::string& key);

  std::shared_ptr<const YAML::Node> node_;
  std::set<std::string> taken_;
};

}  // namespace plumbline
