#pragma once

#include "core/foundation/base/random.h"
#include "core/foundation/base/text.h"

namespace plumbline {

/// Entities in the clear text of ISO 10303-21, as IFC files hold them.
class StepFile {
 public:
  /// The same `seed` gives the same global ids.
  explicit StepFile(const std::string& seed);

  /// Returns the reference to it.
  std::string add(const std::string& entity, const std::vector<std::string>& attributes);
  /// With a new global id, no owner, and the name before the other attributes.
  std::string addRooted(const std::string& entity, const std::string& name,
                        std::vector<std::string> attributes);
  [[nodiscard]] std::string content() const;

  static std::string text(const std::string& words);
  static std::string number(double value) { return formatFixed(value, 4); }
  static std::string list(const std::vector<std::string>& items);

 private:
  Random random_;
  std::string data_;
  int count_ = 0;
};

}  // namespace plumbline
