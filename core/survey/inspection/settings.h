#pragma once

#include <map>
#include <optional>
#include <string>

#include "core/foundation/base/builtin.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/pose.h"
#include "core/foundation/results/shaft_result.h"
#include "core/survey/inspection/profile_files.h"

namespace plumbline {

/// As a chosen stream's name, this leaves the sensor out.
constexpr const char* kNoStream = "none";

enum class CloudUnit : std::uint8_t { kAuto, kMetre, kCentimetre, kMillimetre, kFoot, kInch };

constexpr auto namesOf(CloudUnit /*unused*/) {
  return std::array{"auto", "m", "cm", "mm", "ft", "in"};
}

enum class UpAxis : std::uint8_t { kZ, kY, kX, kMinusZ, kMinusY, kMinusX };

constexpr auto namesOf(UpAxis /*unused*/) {
  return std::array{"z", "y", "x", "-z", "-y", "-x"};
}

/// How to take a point cloud.
struct CloudSettings {
  CloudUnit unit = CloudUnit::kAuto;
  UpAxis up = UpAxis::kZ;
  std::optional<Eigen::AlignedBox3d> crop;  ///< in the file's own coordinates
  std::optional<Vector3> shaft{};  ///< likewise; a point in the shaft to measure, if there are several
  double levelling_sigma = 5e-5;   ///< per metre; about what a surveying scanner's compensator is good to
};

/// "x,y,z". Nothing unless it is that.
std::optional<Vector3> parsePoint(const std::string& text);

/// "x0,y0,z0,x1,y1,z1". Nothing unless it is that, with two opposite corners.
std::optional<Eigen::AlignedBox3d> parseCrop(const std::string& text);

/// Whether a shaft is measured, or any space is mapped.
enum class Purpose : std::uint8_t { kShaft, kSpace };
constexpr auto namesOf(Purpose /*unused*/) {
  return std::array{"shaft", "space"};
}

inline Text simulationWarning(Purpose purpose) {
  return purpose == Purpose::kShaft ? Text::tr("This recording is simulated. It describes no real shaft.")
                                    : Text::tr("This recording is simulated. It describes no real place.");
}

/// Every choice that affects a result. A session keeps the settings that made its result.
struct InspectionSettings {
  std::optional<Mount> mount;  ///< if empty, the rig profile's; failing that, free
  Method method = Method::kBatch;
  BeamOrder beam_order = BeamOrder::kAuto;
  std::optional<DesignSize> design;
  RequiredHeights required;
  std::vector<Reference> references;
  std::vector<RoleChoice> roles;  ///< a session keeps these with its notes
  Wall front = Wall::kFront;
  std::map<StreamKind, std::string> streams;  ///< kinds not listed are chosen automatically
  CloudSettings cloud;
  Purpose purpose = Purpose::kShaft;
  IcpMetric icp = IcpMetric::kPointToPlane;  ///< of a depth camera
  bool square_lines =
      true;  ///< of a cart: adjust lines that are nearly parallel or orthogonal to be exactly so
  /// If none is given, a map goes by the built-in rig that fits the recording, or by the recording alone.
  RigFile rig = defaultRig();
  ToleranceFile tolerance = defaultTolerance();
};

/// "2100x1900", in millimetres. Nothing unless it is that, with sizes that a shaft can have.
std::optional<DesignSize> parseDesignSize(const std::string& text);

/// "3000" or "3400,3000,3000", in millimetres. Nothing unless each is a height that a shaft can have.
std::optional<std::vector<double>> parseHeights(const std::string& text);

/// The rig and the tolerance are stored on their own, as they were written. This says only if they were
/// given.
std::string settingsToYaml(const InspectionSettings& settings);
/// The default stands in for a profile that is missing.
InspectionSettings settingsFromYaml(const std::string& yaml, const std::optional<std::string>& rig_yaml = {},
                                    const std::optional<std::string>& tolerance_yaml = {});

}  // namespace plumbline
