#include "core/foundation/results/rounding.h"

#include "core/foundation/base/error.h"
#include "core/foundation/results/result_keys.h"

namespace plumbline {
namespace result_keys {

class Rounder {
 public:
  static bool holds(const std::string& /*key*/, bool present) { return present; }

  template <class T>
  void operator()(const std::string& key, T& value) const {
    if constexpr (Optional<T>) {
      if (value) (*this)(key, *value);
    } else if constexpr (List<T>) {
      for (auto& item : value) (*this)(key, item);
    } else if constexpr (std::is_aggregate_v<T>) {
      keys(*this, value);
    }
  }

  void operator()(const std::string& name, double& value, const Unit& unit) const {
    if (!std::isfinite(value)) throw Error(Text::tr("the measurements give no figure for “%1”").arg(name));
    value = unit.published(value) / unit.per_si;
  }

  void operator()(const std::string& name, Measured& measured, const Unit& unit) const {
    (*this)(name, measured.value, unit);
    (*this)(name, measured.sigma, unit.ofSigma());
  }

  void operator()(const std::string& name, Optional auto& figure, const Unit& unit) const {
    if (figure && !std::isfinite(valueOf(*figure))) figure.reset();
    if (figure) (*this)(name, *figure, unit);
  }

 private:
  static double valueOf(double value) { return value; }
  static double valueOf(const Measured& measured) { return measured.value; }
};

}  // namespace result_keys

ShaftResult roundedAsPublished(ShaftResult result) {
  const result_keys::Rounder rounder;
  keys(rounder, result);
  return result;
}

RoomResult roundedAsPublished(RoomResult result) {
  const result_keys::Rounder rounder;
  keys(rounder, result);
  return result;
}

}  // namespace plumbline
