#include "core/survey/imaging/photo_placement.h"

#include "core/foundation/sensors/frame_tree.h"
#include "core/foundation/sensors/lens.h"

namespace plumbline {
namespace {

/// Photographs within this height of each other belong to one station.
constexpr double kStationDepth = 0.3;

void groupIntoStations(Album& album, const std::vector<Photo>& photos) {
  for (auto first = photos.begin(); first != photos.end();) {
    const double top = first->shaft_from_camera.translation.z() + kStationDepth;
    const auto end = std::find_if(first, photos.end(), [&](const Photo& photo) {
      return photo.shaft_from_camera.translation.z() > top;
    });
    std::map<std::uint32_t, Photo> earliest;
    for (const Photo& photo : std::span(first, end)) {
      if (!earliest.contains(photo.camera) || photo.id < earliest[photo.camera].id)
        earliest[photo.camera] = photo;
    }
    Vector3 sum = Vector3::Zero();
    for (auto& [camera, photo] : earliest) {
      photo.station = album.stations.size();
      album.photos.push_back(photo);
      sum += photo.shaft_from_camera.translation;
    }
    album.stations.emplace_back(sum / earliest.size());
    first = end;
  }
}

}  // namespace

std::optional<CameraInfo> recordedLens(const Recording& recording, const StreamInfo& camera) {
  std::optional<CameraInfo> best;
  std::ptrdiff_t best_match = -1;
  for (const RecordedStream& stream : recording.streams) {
    if (stream.info.kind != StreamKind::kCameraInfo || stream.measurements.empty() ||
        plainFrameName(stream.info.frame) != plainFrameName(camera.frame))
      continue;
    // Cameras that share a frame differ in their topics' names.
    const std::ptrdiff_t match =
        std::ranges::mismatch(camera.name, stream.info.name).in1 - camera.name.begin();
    const auto& info = std::get<CameraInfo>(stream.measurements.front());
    if (match > best_match && Lens::from(info)) std::tie(best, best_match) = std::pair(info, match);
  }
  return best;
}

Album placePhotos(const std::vector<PhotoRecord>& records, const Recording& recording, const RigProfile& rig,
                  const Trajectory& shaft_from_base, Warnings& warnings) {
  const FrameTree tree = frameTreeOf(recording);
  const auto lidar = std::ranges::find(recording.streams, StreamKind::kLidar,
                                       [](const RecordedStream& s) { return s.info.kind; });
  const std::string lidar_frame = lidar == recording.streams.end() ? "" : lidar->info.frame;
  const std::string base = baseFrameOf(tree, rig, lidar_frame);
  Album album;
  std::vector<Vector2> vignetting;
  std::vector<Photo> photos;
  for (std::size_t id = 0; id < recording.streams.size(); ++id) {
    const StreamInfo& stream = recording.streams[id].info;
    if (stream.kind != StreamKind::kImage) continue;
    const SensorProfile* profile = rig.find(StreamKind::kImage, stream.frame);
    if (profile != nullptr && profile->frame != plainFrameName(stream.frame)) profile = nullptr;
    std::optional<CameraInfo> lens = recordedLens(recording, stream);
    std::optional<Pose> base_from_camera = tree.lookUp(base, stream.frame);
    if (profile != nullptr) {
      if (!lens || (profile->calibration && !profile->calibrated.empty())) lens = profile->calibration;
      if (!base_from_camera) base_from_camera = profile->base_from_sensor;
      // A measured place is known from the lidar, whatever the recording takes for its base.
      if (const SensorProfile* scanner = rig.find(StreamKind::kLidar, lidar_frame);
          scanner != nullptr && !profile->placed.empty()) {
        base_from_camera = tree.lookUp(base, lidar_frame).value_or(scanner->base_from_sensor) *
                           scanner->base_from_sensor.inverse() * profile->base_from_sensor;
      }
      if (profile->vignetting) vignetting.push_back(*profile->vignetting);
    }
    if (!lens || !base_from_camera) {
      warnings.push_back(
          (lens ? Text::tr(
                      "The photographs of %1 were not used: nothing says where the camera sits on the rig.")
                : Text::tr("The photographs of %1 were not used: the camera has no calibration."))
              .arg(stream.name));
      continue;
    }
    for (const PhotoRecord& record : records) {
      if (record.stream != static_cast<StreamId>(id) || record.time < shaft_from_base.front().time ||
          record.time > shaft_from_base.back().time)
        continue;
      photos.push_back({record.id, static_cast<std::uint32_t>(album.cameras.size()), 0,
                        poseAt(shaft_from_base, record.time) * *base_from_camera});
    }
    album.cameras.push_back({stream.name, *lens});
  }
  std::ranges::sort(photos, {}, [](const Photo& photo) {
    return std::pair(photo.shaft_from_camera.translation.z(), photo.id);
  });
  for (const Vector2& terms : vignetting) {
    for (const int term : {0, 1})
      album.shading.at(term) += static_cast<float>(terms[term] / static_cast<double>(vignetting.size()));
  }
  groupIntoStations(album, photos);
  return album;
}

}  // namespace plumbline
