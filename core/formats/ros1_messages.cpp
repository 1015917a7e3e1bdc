#include "core/formats/ros1_messages.h"

#include <map>

namespace plumbline {
namespace {

/// Reads the building blocks of ROS 1 messages.
class MessageReader : public ByteReader {
 public:
  explicit MessageReader(const BagMessage& message) : ByteReader(message.data), message_(message) {}

  /// Returns the stamp, or the time of arrival where a driver left it at zero.
  Time header() {
    const auto [sequence, seconds, nanoseconds] = read<std::array<std::uint32_t, 3>>();
    frame = string();
    if (seconds == 0 && nanoseconds == 0) return message_.received;
    return Time(std::chrono::seconds(seconds) + Duration(nanoseconds));
  }

  Vector3 vector() {
    const auto [x, y, z] = read<std::array<double, 3>>();
    return {x, y, z};
  }

  Rotation rotation() {
    const auto [x, y, z, w] = read<std::array<double, 4>>();
    return {w, x, y, z};
  }

  Pose pose() {
    const Vector3 translation = vector();
    return {rotation(), translation};
  }

  template <std::size_t Size>
  std::array<double, Size> covarianceDiagonal() {
    const auto matrix = read<std::array<double, Size * Size>>();
    std::array<double, Size> diagonal{};
    for (std::size_t i = 0; i < Size; ++i) diagonal[i] = matrix[i * (Size + 1)];
    return diagonal;
  }

  [[nodiscard]] const BagMessage& message() const { return message_; }

  std::string frame;

 private:
  const BagMessage& message_;
};

// Braced initialisers are evaluated left to right, so the fields below are read in wire order.

Measurement readLaserScan(MessageReader& in) {
  return LaserScan{in.header(),       in.read<float>(), in.read<float>(), in.read<float>(),
                   in.read<float>(),  in.read<float>(), in.read<float>(), in.read<float>(),
                   in.array<float>(), in.array<float>()};
}

Measurement readImu(MessageReader& in) {
  ImuSample sample{in.header(), in.rotation()};
  // A first covariance of -1 is how ROS says "no orientation".
  if (in.covarianceDiagonal<3>()[0] < 0) sample.world_from_imu.reset();
  sample.angular_velocity = in.vector();
  in.covarianceDiagonal<3>();
  sample.specific_force = in.vector();
  in.covarianceDiagonal<3>();
  return sample;
}

Measurement readRange(MessageReader& in) {
  const Time time = in.header();
  in.read<std::uint8_t>();
  const auto [field_of_view, nearest, farthest, range] = in.read<std::array<float, 4>>();
  return RangeSample{time, range, nearest, farthest};
}

Measurement readOdometry(MessageReader& in) {
  const Time time = in.header();
  in.frame = in.string();
  return OdometrySample{time,        in.pose(),   in.covarianceDiagonal<6>(),
                        in.vector(), in.vector(), in.covarianceDiagonal<6>()};
}

Measurement readJointState(MessageReader& in) {
  JointSample sample{in.header(), {}};
  for (auto names = in.read<std::uint32_t>(); names > 0; --names) sample.joints.push_back({in.string()});
  const std::vector<double> positions = in.array<double>();
  sample.joints.resize(positions.size());
  for (std::size_t i = 0; i < positions.size(); ++i) sample.joints[i].position = positions[i];
  in.array<double>();
  in.array<double>();
  return sample;
}

Measurement readImage(MessageReader& in) {
  Image image;
  image.time = in.header();
  image.height = in.read<std::uint32_t>();
  image.width = in.read<std::uint32_t>();
  image.encoding = in.string();
  image.big_endian = in.read<std::uint8_t>() != 0;
  image.row_bytes = in.read<std::uint32_t>();
  image.data = in.array<std::uint8_t>();
  return image;
}

Measurement readCompressedImage(MessageReader& in) {
  return Image{.time = in.header(), .encoding = in.string(), .data = in.array<std::uint8_t>()};
}

Measurement readCameraInfo(MessageReader& in) {
  CameraInfo info;
  info.time = in.header();
  info.height = in.read<std::uint32_t>();
  info.width = in.read<std::uint32_t>();
  info.distortion_model = in.string();
  info.distortion = in.array<double>();
  info.intrinsics = in.read<decltype(info.intrinsics)>();
  info.rectification = in.read<decltype(info.rectification)>();
  info.projection = in.read<decltype(info.projection)>();
  info.binning = in.read<decltype(info.binning)>();
  info.region = in.read<decltype(info.region)>();
  in.read<std::uint8_t>();
  return info;
}

Measurement readTransforms(MessageReader& in) {
  TransformSet set{in.message().received, in.message().topic.ends_with("tf_static"), {}};
  for (auto count = in.read<std::uint32_t>(); count > 0; --count) {
    set.links.push_back({in.header(), in.frame, in.string(), in.pose()});
  }
  in.frame.clear();
  return set;
}

struct Decoder {
  StreamKind kind;
  Measurement (*read)(MessageReader&);
};

const std::map<std::string, Decoder>& decoders() {
  static const std::map<std::string, Decoder> by_type{
      {"sensor_msgs/LaserScan", {StreamKind::kLidar, readLaserScan}},
      {"sensor_msgs/Imu", {StreamKind::kImu, readImu}},
      {"sensor_msgs/Range", {StreamKind::kRangefinder, readRange}},
      {"nav_msgs/Odometry", {StreamKind::kOdometry, readOdometry}},
      {"sensor_msgs/JointState", {StreamKind::kEncoder, readJointState}},
      {"sensor_msgs/Image", {StreamKind::kImage, readImage}},
      {"sensor_msgs/CompressedImage", {StreamKind::kImage, readCompressedImage}},
      {"sensor_msgs/CameraInfo", {StreamKind::kCameraInfo, readCameraInfo}},
      {"tf/tfMessage", {StreamKind::kTransforms, readTransforms}},
      {"tf2_msgs/TFMessage", {StreamKind::kTransforms, readTransforms}},
  };
  return by_type;
}

}  // namespace

StreamKind kindOfRosType(const std::string& type) {
  const auto decoder = decoders().find(type);
  return decoder == decoders().end() ? StreamKind::kOther : decoder->second.kind;
}

DecodedMessage decodeRos1Message(const BagMessage& message) {
  MessageReader reader(message);
  Measurement measurement = decoders().at(message.type).read(reader);
  if (reader.remaining() > 0) throw Error(Text::tr("a message is longer than its type allows"));
  return {std::move(measurement), reader.frame};
}

}  // namespace plumbline
