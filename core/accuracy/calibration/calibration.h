#pragma once

#include <opencv2/core/mat.hpp>

#include "core/accuracy/evaluation/evaluation.h"
#include "core/foundation/base/files.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// New values for one sensor of a rig profile.
struct SensorEdit {
  StreamKind kind = StreamKind::kOther;
  std::string frame;
  std::string date_key;
  std::vector<std::pair<std::string, std::string>> values{};  ///< each in YAML

  SensorEdit& set(const std::string& key, double value);
  SensorEdit& set(const std::string& key, std::span<const double> list);
};

/// A result that was good enough to keep. A poor one is an Error that says what to record again.
struct Calibration {
  Evaluation evidence;
  std::vector<SensorEdit> edits;
  cv::Mat picture;                 ///< to check it by eye; may be empty
  std::optional<CameraInfo> lens;  ///< if one was found
};

SensorEdit editOf(const SensorProfile& sensor, std::string date_key = "calibrated");
SensorEdit placing(const SensorProfile& sensor, const Pose& base_from_sensor);
SensorEdit givingLens(const SensorProfile& sensor, const CameraInfo& lens);

/// The profile with the edits and their date. Comments are not carried over.
std::string editedRig(const std::string& yaml, const std::vector<SensorEdit>& edits, const std::string& date);
/// Writes the profile `yaml` with today's calibration. A file that was there is first copied aside. Says what
/// it did.
Text saveToRig(const Path& file, const std::string& yaml, const Calibration& calibration);

}  // namespace plumbline
