#include "core/formats/ros/ros2_encoding.h"

#include <algorithm>
#include <map>

#include "core/formats/ros/ros_messages.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

class CdrWriter {
 public:
  void operator()(const auto&... values) { (put(values), ...); }
  Bytes release() { return std::move(bytes_); }

 private:
  void put(const std::string& text) {
    put(static_cast<std::uint32_t>(text.size() + 1));
    bytes_.insert(bytes_.end(), text.c_str(), text.c_str() + text.size() + 1);
  }
  void put(Time time) {
    (*this)(static_cast<std::uint32_t>(toNanoseconds(time) / 1'000'000'000),
            static_cast<std::uint32_t>(toNanoseconds(time) % 1'000'000'000));
  }
  void put(const Vector3& v) { (*this)(v.x(), v.y(), v.z()); }
  void put(const Rotation& q) { (*this)(q.x(), q.y(), q.z(), q.w()); }
  void put(const Pose& pose) { (*this)(pose.translation, pose.rotation); }
  void put(const Bytes& data) {
    put(static_cast<std::uint32_t>(data.size()));
    bytes_.insert(bytes_.end(), data.begin(), data.end());
  }
  template <class T>
  void put(const std::vector<T>& values) {
    put(static_cast<std::uint32_t>(values.size()));
    for (const T& value : values) put(value);
  }
  template <class T, std::size_t Size>
  void put(const std::array<T, Size>& values) {
    for (const T& value : values) put(value);
  }
  template <class T>
    requires std::is_arithmetic_v<T>
  void put(T value) {
    while ((bytes_.size() - 4) % sizeof(T) != 0) bytes_.push_back(0);
    for (const std::uint8_t byte : std::bit_cast<std::array<std::uint8_t, sizeof(T)>>(value))
      bytes_.push_back(byte);
  }

  Bytes bytes_{0, 1, 0, 0};
};

std::array<double, 36> diagonalMatrix(const std::array<double, 6>& diagonal) {
  std::array<double, 36> matrix{};
  for (std::size_t i = 0; i < diagonal.size(); ++i) matrix.at(7 * i) = diagonal.at(i);
  return matrix;
}

/// A LaserScan has no room for each beam's own angle, so such ranges are interpolated along unbroken
/// surfaces.
std::vector<float> evenlySpacedRanges(const LaserScan& scan) {
  if (scan.angles.size() != scan.ranges.size() || scan.angle_increment == 0) return scan.ranges;
  std::vector<std::pair<float, float>> beams;
  for (std::size_t i = 0; i < scan.ranges.size(); ++i) {
    const auto own_step = static_cast<float>(i);
    const float step =
        own_step + std::remainder(scan.angles[i] - scan.angle_min - own_step * scan.angle_increment,
                                  static_cast<float>(2 * kPi)) /
                       scan.angle_increment;
    if (std::isfinite(step + scan.ranges[i]) && scan.ranges[i] > 0) beams.emplace_back(step, scan.ranges[i]);
  }
  std::ranges::sort(beams);
  std::vector<float> ranges(scan.ranges.size(), NAN);
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    const auto after = std::ranges::upper_bound(beams, std::pair(static_cast<float>(i), HUGE_VALF));
    if (after == beams.begin() || after == beams.end()) continue;
    const auto [step, range] = *(after - 1);
    if (after->first - step < 3 && std::abs(after->second - range) < 0.05F * range)
      ranges[i] = std::lerp(range, after->second, (static_cast<float>(i) - step) / (after->first - step));
  }
  return ranges;
}

/// Each returns the message's type.
struct CdrEncoder {
  CdrWriter& out;
  const std::string& frame;

  const char* operator()(const LaserScan& m) const {
    out(m.time, frame, m.angle_min, m.angle_max, m.angle_increment, m.time_increment_s, m.scan_time_s,
        m.range_min, m.range_max, evenlySpacedRanges(m), m.intensities);
    return "sensor_msgs/msg/LaserScan";
  }
  const char* operator()(const ImuSample& m) const {
    using Covariance = std::array<double, 9>;
    out(m.time, frame, m.world_from_imu.value_or(Rotation::Identity()),
        Covariance{m.world_from_imu ? 0.0 : -1.0}, m.angular_velocity, Covariance{}, m.specific_force,
        Covariance{});
    return "sensor_msgs/msg/Imu";
  }
  const char* operator()(const RangeSample& m) const {
    out(m.time, frame, std::uint8_t{1}, 0.0F, m.range_min, m.range_max, m.range, 0.0F);
    return "sensor_msgs/msg/Range";
  }
  const char* operator()(const OdometrySample& m) const {
    out(m.time, std::string("odom"), frame, m.odometry_from_sensor, diagonalMatrix(m.pose_variance),
        m.linear_velocity, m.angular_velocity, diagonalMatrix(m.velocity_variance));
    return "nav_msgs/msg/Odometry";
  }
  const char* operator()(const JointSample& m) const {
    std::vector<std::string> names;
    std::vector<double> positions;
    for (const auto& [name, position] : m.joints) {
      names.push_back(name);
      positions.push_back(position);
    }
    out(m.time, frame, names, positions, 0U, 0U);
    return "sensor_msgs/msg/JointState";
  }
  const char* operator()(const Image& m) const {
    if (m.row_bytes == 0) {
      out(m.time, frame, m.encoding, m.data);
      return "sensor_msgs/msg/CompressedImage";
    }
    out(m.time, frame, m.height, m.width, m.encoding, m.big_endian, m.row_bytes, m.data);
    return "sensor_msgs/msg/Image";
  }
  const char* operator()(const CameraInfo& m) const {
    out(m.time, frame, m.height, m.width, m.distortion_model, m.distortion, m.intrinsics, m.rectification,
        m.projection, m.binning, m.region, false);
    return "sensor_msgs/msg/CameraInfo";
  }
  const char* operator()(const TransformSet& m) const {
    out(static_cast<std::uint32_t>(m.links.size()));
    for (const FrameLink& link : m.links) out(link.time, link.parent, link.child, link.parent_from_child);
    return "tf2_msgs/msg/TFMessage";
  }
  const char* operator()(const PointBlock& m) const {
    const auto count = static_cast<std::uint32_t>(m.offsets.size());
    const bool coloured = m.colours.size() == count;
    out(m.time, frame, 1U, count, coloured ? 4U : 3U);
    for (std::uint32_t axis = 0; axis < 3; ++axis)
      out(std::string(1, static_cast<char>('x' + axis)), 8 * axis, std::uint8_t{8}, 1U);
    if (coloured) out(std::string("rgb"), 24U, std::uint8_t{7}, 1U);
    ByteWriter data;
    for (std::uint32_t i = 0; i < count; ++i) {
      for (const double value : m.point(i))
        data.write(value * (m.metres_per_unit > 0 ? m.metres_per_unit : 1));
      if (coloured)
        data.write(std::array<std::uint8_t, 4>{m.colours[i][2], m.colours[i][1], m.colours[i][0], 0});
    }
    const std::uint32_t step = coloured ? 28 : 24;
    out(false, step, step * count, data.release(), true);
    return "sensor_msgs/msg/PointCloud2";
  }
};

/// Fields between semicolons. All the sensor types begin with a header, which is added later.
const std::map<std::string, std::string>& ros2Fields() {
  static const std::map<std::string, std::string> fields{
      {"builtin_interfaces/Time", "int32 sec;uint32 nanosec"},
      {"std_msgs/Header", "builtin_interfaces/Time stamp;string frame_id"},
      {"geometry_msgs/Vector3", "float64 x;float64 y;float64 z"},
      {"geometry_msgs/Point", "float64 x;float64 y;float64 z"},
      {"geometry_msgs/Quaternion", "float64 x;float64 y;float64 z;float64 w"},
      {"geometry_msgs/Pose", "geometry_msgs/Point position;geometry_msgs/Quaternion orientation"},
      {"geometry_msgs/PoseWithCovariance", "geometry_msgs/Pose pose;float64[36] covariance"},
      {"geometry_msgs/Twist", "geometry_msgs/Vector3 linear;geometry_msgs/Vector3 angular"},
      {"geometry_msgs/TwistWithCovariance", "geometry_msgs/Twist twist;float64[36] covariance"},
      {"geometry_msgs/Transform", "geometry_msgs/Vector3 translation;geometry_msgs/Quaternion rotation"},
      {"geometry_msgs/TransformStamped",
       "std_msgs/Header header;string child_frame_id;geometry_msgs/Transform transform"},
      {"tf2_msgs/TFMessage", "geometry_msgs/TransformStamped[] transforms"},
      {"sensor_msgs/RegionOfInterest",
       "uint32 x_offset;uint32 y_offset;uint32 height;uint32 width;bool do_rectify"},
      {"sensor_msgs/PointField", "string name;uint32 offset;uint8 datatype;uint32 count"},
      {"sensor_msgs/LaserScan",
       "float32 angle_min;float32 angle_max;float32 angle_increment;float32 time_increment;float32 "
       "scan_time;float32 range_min;float32 range_max;float32[] ranges;float32[] intensities"},
      {"sensor_msgs/Imu",
       "geometry_msgs/Quaternion orientation;float64[9] orientation_covariance;geometry_msgs/Vector3 "
       "angular_velocity;float64[9] angular_velocity_covariance;geometry_msgs/Vector3 "
       "linear_acceleration;float64[9] linear_acceleration_covariance"},
      {"sensor_msgs/Range",
       "uint8 radiation_type;float32 field_of_view;float32 min_range;float32 max_range;float32 range;float32 "
       "variance"},
      {"nav_msgs/Odometry",
       "string child_frame_id;geometry_msgs/PoseWithCovariance pose;geometry_msgs/TwistWithCovariance twist"},
      {"sensor_msgs/JointState", "string[] name;float64[] position;float64[] velocity;float64[] effort"},
      {"sensor_msgs/CompressedImage", "string format;uint8[] data"},
      {"sensor_msgs/Image",
       "uint32 height;uint32 width;string encoding;uint8 is_bigendian;uint32 step;uint8[] data"},
      {"sensor_msgs/CameraInfo",
       "uint32 height;uint32 width;string distortion_model;float64[] d;float64[9] k;float64[9] r;float64[12] "
       "p;uint32 binning_x;uint32 binning_y;sensor_msgs/RegionOfInterest roi"},
      {"sensor_msgs/PointCloud2",
       "uint32 height;uint32 width;sensor_msgs/PointField[] fields;bool is_bigendian;uint32 "
       "point_step;uint32 row_step;uint8[] data;bool is_dense"}};
  return fields;
}

}  // namespace

Ros2Message encodeRos2Message(const Measurement& measurement, const std::string& frame) {
  CdrWriter out;
  return {std::visit(CdrEncoder{out, frame}, measurement), out.release()};
}

std::string ros2Definition(const std::string& type) {
  std::string text =
      (type.starts_with("tf2") ? "" : "std_msgs/Header header;") + ros2Fields().at(plainRosType(type)) + ";";
  for (std::size_t before = 0; std::exchange(before, text.size()) < text.size();) {
    for (const auto& [name, fields] : ros2Fields()) {
      const bool used =
          text.find(name + " ") != std::string::npos || text.find(name + "[") != std::string::npos;
      if (used && text.find(name + ";") == std::string::npos)
        text += std::string(80, '=') + ";MSG: " + name + ";" + fields + ";";
    }
  }
  std::ranges::replace(text, ';', '\n');
  return text;
}

}  // namespace plumbline
