#include "core/formats/carmen_log.h"

#include <algorithm>
#include <charconv>
#include <map>

#include "core/formats/limits.h"
#include "core/formats/line_reader.h"
#include "core/formats/number_table.h"
#include "core/foundation/geometry/plan_pose.h"

namespace plumbline {
namespace {
/// A SICK LMS turns 75 times a second. It reports no return as 50 m or more, depending on its mode.
constexpr float kSickTurn = 1.0F / 75;
constexpr double kSickReach = 50;

/// The words of one line, taken from the front. One that is missing or no number spoils the line.
class LogFields {
 public:
  explicit LogFields(std::span<const std::string_view> words) : rest_(words) {}

  double number() {
    double value = 0;
    const std::string_view word = rest_.empty() ? "" : rest_.front();
    const auto [end, failure] = std::from_chars(word.begin(), word.end(), value);
    if (failure != std::errc() || end != word.end()) throw Error(Text());
    rest_ = rest_.subspan(1);
    return value;
  }

  /// A range may be infinite, but not a pose or an angle.
  double finiteNumber() {
    const double value = number();
    if (!(std::abs(value) < 1e12)) throw Error(Text());
    return value;
  }

  std::vector<float> countedNumbers() {
    const double count = number();
    if (!(count >= 0 && count <= static_cast<double>(rest_.size()))) throw Error(Text());
    std::vector<float> values(static_cast<std::size_t>(count));
    for (float& value : values) value = static_cast<float>(number());
    return values;
  }

  PlanPose pose() {
    Vector3 values;
    for (double& value : values) value = finiteNumber();
    return PlanPose::of(values);
  }

  /// The line ends in ipc_timestamp, host and logger_timestamp, after at most `spare` fields that are not
  /// read.
  Time stamp(std::size_t spare = 0) {
    if (rest_.size() < 3 || rest_.size() > 3 + spare) throw Error(Text());
    rest_ = rest_.last(3);
    const double seconds = number();
    if (!(std::abs(seconds) < kLatestSecond)) throw Error(Text());
    return Time(std::chrono::microseconds(std::llround(seconds * 1e6)));
  }

 private:
  std::span<const std::string_view> rest_;
};

/// ROBOTLASER and RAWLASER, with the laser's number.
bool isNumberedLaser(std::string_view name) {
  if (name.back() >= '0' && name.back() <= '9') name.remove_suffix(1);
  return name == "ROBOTLASER" || name == "RAWLASER";
}

class CarmenImport {
 public:
  explicit CarmenImport(MeasurementSink& sink) : sink_(sink) {}

  /// Throws an Error if the line is damaged.
  void take(std::span<const std::string_view> words) {
    const std::string name(words.front());
    LogFields fields(words.subspan(1));
    if (name == "PARAM" && words.size() > 2) {
      const std::optional<double> value = numberIn(words[2]);
      if (value && words[1].size() <= kLongestName) parameters_[std::string(words[1])] = *value;
      checkFieldCount(parameters_.size());
    } else if (name == "ODOM") {
      const PlanPose pose = fields.pose();
      add(name, StreamKind::kOdometry, "base_link", OdometrySample{fields.stamp(3), pose.inSpace()});
    } else if (name == "FLASER" || name == "RLASER") {
      takeOldScan(name, fields);
    } else if (isNumberedLaser(name)) {
      takeScan(name, fields);
    } else if (others_.size() < 100 || others_.contains(name)) {
      ++others_[name];
    }
  }

  /// False if there were no scans and no odometry.
  bool finish() {
    for (const auto& [name, samples] : odometry_with_scans_) {
      const Vector3 start = samples.front().odometry_from_sensor.translation;
      if (std::ranges::all_of(samples, [&](const OdometrySample& sample) {
            return sample.odometry_from_sensor.translation == start;
          }))
        continue;
      for (const OdometrySample& sample : samples)
        add(name + "/odometry", StreamKind::kOdometry, "base_link", sample);
    }
    const bool any = !streams_.empty();
    TransformSet transforms{last_, true, {}};
    for (const auto& [frame, pose] : base_from_laser_)
      transforms.links.push_back({last_, "base_link", frame, pose.inSpace()});
    add("transforms", StreamKind::kTransforms, "", transforms);
    for (const auto& [name, count] : others_)
      sink_.addStream({name, StreamKind::kOther, "", "CARMEN", count});
    return any;
  }

 private:
  [[nodiscard]] double parameter(const std::string& name, double absent) const {
    const auto found = parameters_.find(name);
    return found == parameters_.end() ? absent : found->second;
  }

  void add(const std::string& name, StreamKind kind, const std::string& frame, Measurement measurement) {
    if (!streams_.contains(name)) streams_[name] = sink_.addStream({name, kind, frame, "CARMEN"});
    last_ = timeOf(measurement);
    sink_.add(streams_[name], std::move(measurement));
  }

  void addScan(const std::string& name, const std::string& side, LaserScan scan) {
    scan.angle_max = scan.angle_min + scan.angle_increment * (static_cast<float>(scan.ranges.size()) - 1);
    scan.scan_time_s = kSickTurn;
    const double ahead = parameter("robot_" + side + "laser_offset", 0);
    const PlanPose stated{
        {side == "rear" ? -std::abs(ahead) : ahead, parameter("robot_" + side + "laser_side_offset", 0)},
        parameter("robot_" + side + "laser_angular_offset", side == "rear" ? kPi : 0)};
    base_from_laser_.try_emplace(side + "_laser", stated);
    add(name, StreamKind::kLidar, side + "_laser", std::move(scan));
  }

  void takeOldScan(const std::string& name, LogFields& fields) {
    const std::string side = name == "FLASER" ? "front" : "rear";
    LaserScan scan;
    scan.ranges = fields.countedNumbers();
    const PlanPose laser = fields.pose();
    const PlanPose wheels = fields.pose();
    scan.time = fields.stamp();
    // A SICK LMS spans half a turn with 181 or 361 beams, and 100 degrees with 401. Some logs leave out the
    // last.
    const std::size_t beams = scan.ranges.size();
    const std::size_t steps =
        beams == 180 || beams == 360 || beams == 400 ? beams : std::max<std::size_t>(beams, 2) - 1;
    const double field = parameter("laser_" + side + "_laser_fov", steps == 400 ? 100 : 180);
    const double angle = field > 2 * kPi ? field * kDegree : field;
    scan.angle_min = static_cast<float>(-angle / 2);
    scan.angle_increment = static_cast<float>(angle / static_cast<double>(steps));
    scan.range_max =
        static_cast<float>(std::min(kSickReach, parameter("robot_" + side + "_laser_max", kSickReach)));
    odometry_with_scans_[name].push_back({scan.time, (wheels.vector().isZero() ? laser : wheels).inSpace()});
    addScan(name, side, std::move(scan));
  }

  void takeScan(const std::string& name, LogFields& fields) {
    const std::string side = name.ends_with('1')   ? "front"
                             : name.ends_with('2') ? "rear"
                                                   : name.substr(name.size() - 1);
    std::array<double, 7> head{};
    for (double& value : head) value = fields.finiteNumber();
    const auto [type, start, field, step, reach, accuracy, remission_mode] = head;
    LaserScan scan;
    scan.angle_min = static_cast<float>(start);
    scan.angle_increment = static_cast<float>(step);
    // No return is written as a little less than the stated reach.
    scan.range_max = static_cast<float>(0.98 * reach);
    scan.ranges = fields.countedNumbers();
    scan.intensities = fields.countedNumbers();
    if (name.starts_with("RAW")) {
      scan.time = fields.stamp();
    } else {
      const PlanPose laser = fields.pose();
      const PlanPose robot = fields.pose();
      scan.time = fields.stamp(5);
      if (!odometry_with_scans_.contains(name)) base_from_laser_[side + "_laser"] = robot.inverse() * laser;
      odometry_with_scans_[name].push_back({scan.time, robot.inSpace()});
    }
    addScan(name, side, std::move(scan));
  }

  MeasurementSink& sink_;
  std::map<std::string, double> parameters_;
  std::map<std::string, StreamId> streams_;
  std::map<std::string, std::int64_t> others_;
  std::map<std::string, PlanPose> base_from_laser_;
  std::map<std::string, std::vector<OdometrySample>> odometry_with_scans_;
  Time last_;
};
}  // namespace

bool looksLikeCarmenLog(std::string_view start) {
  std::string text =
      "\n" +
      std::string(start.substr(std::min(start.size(), start.find_first_not_of("\xEF\xBB\xBF\xFF\xFE"))));
  std::erase(text, '\0');
  std::ranges::replace(text, '\r', '\n');
  std::ranges::replace(text, '\t', ' ');
  return std::ranges::any_of(std::array{"\n# CARMEN", "\n# message_name", "\nPARAM ", "\nODOM ", "\nFLASER ",
                                        "\nRLASER ", "\nROBOTLASER", "\nRAWLASER"},
                             [&](const char* mark) { return text.find(mark) != std::string::npos; });
}

Warnings importCarmenLog(const Path& file, MeasurementSink& sink, const Progress& progress) {
  LineReader reader(file, 0, kLongestLogLine);
  CarmenImport import(sink);
  std::size_t damaged = 0;
  std::size_t first_damaged = 0;
  const auto next = [&] {
    try {
      return reader.next();
    } catch (const Error&) {
      if (reader.brokeOff()) return false;
      throw;
    }
  };
  for (std::vector<std::string_view> words; next();) {
    if (reader.lineNumber() % 256 == 0) progress.report(reader.fractionRead());
    splitWords(reader.line(), words);
    if (words.empty() || words.front().starts_with('#')) continue;
    try {
      import.take(words);
    } catch (const Error& error) {
      // Only a limit or a failure of the sink has words.
      if (!error.text().source().empty()) throw;
      if (damaged++ == 0) first_damaged = reader.lineNumber();
      if (damaged > kMostDamagedLines) throw tooMany(Text::tr("damaged lines"), kMostDamagedLines);
    }
  }
  if (!import.finish())
    throw Error(file, Text::tr("this CARMEN log holds no readable scans and no odometry"));
  Warnings warnings;
  if (reader.brokeOff())
    warnings.push_back(
        Text::tr("The compressed file is cut off or damaged after line %1.").arg(reader.lineNumber()));
  if (damaged > 0)
    warnings.push_back(
        Text::tr("Damaged lines were skipped: %1, the first at line %2.").arg(damaged).arg(first_damaged));
  return warnings;
}

}  // namespace plumbline
