#include "core/engine/preparation/camera_streams.h"

#include "core/engine/preparation/stream_choice.h"
#include "core/engine/preparation/stream_cleaning.h"
#include "core/formats/picture_codec.h"
#include "core/survey/imaging/photo_placement.h"

namespace plumbline {
namespace {

/// The first frames may be damaged, so the size is sought in this many.
constexpr int kFramesTriedForSize = 10;
constexpr int kLeastFrameSide = 48;
/// Two cameras are a stereo pair if they are this far apart, and look nearly the same way.
constexpr double kShortestBaseline = 0.02;
constexpr double kLongestBaseline = 1;
constexpr double kWidestVergence = 15 * kDegree;
constexpr SensorNoise kCheapImu{
    .gyro_density = 2e-4, .gyro_walk = 2e-5, .accel_density = 3e-3, .accel_walk = 2e-3};

}  // namespace

std::vector<CameraStream> cameraStreamsOf(const Recording& recording, const FrameStore& store) {
  constexpr double kLongestFramePeriod = 0.3;
  std::vector<CameraStream> cameras;
  for (std::size_t id = 0; id < recording.streams.size(); ++id) {
    const StreamInfo& info = recording.streams[id].info;
    CameraStream camera{&recording.streams[id], FrameKind::kPoints,
                        store.framesOf(static_cast<StreamId>(id))};
    const std::vector<double> periods = intervalsOf(camera.frames);
    if (periods.empty() || median(periods) > kLongestFramePeriod) continue;
    if (info.kind == StreamKind::kImage)
      camera.kind = info.name.find("amplitude") != std::string::npos                   ? FrameKind::kAmplitude
                    : isDepthImage(std::get<Image>(store.load(camera.frames.front()))) ? FrameKind::kDepth
                                                                                       : FrameKind::kVideo;
    cameras.push_back(std::move(camera));
  }
  return cameras;
}

void describeCameras(std::vector<CameraStream>& cameras, const Recording& recording, const FrameStore& store,
                     const SensorPlaces& places) {
  for (CameraStream& camera : cameras) {
    camera.base_from_camera = places.baseFrom(*camera.stream);
    if (camera.kind == FrameKind::kPoints) continue;
    const SensorProfile* stated = places.profileOf(*camera.stream);
    std::optional<CameraInfo> info = recordedLens(recording, camera.stream->info);
    if (stated != nullptr && stated->calibration && (!info || !stated->calibrated.empty()))
      info = stated->calibration;
    const std::optional<Lens> lens = info ? Lens::from(*info) : std::nullopt;
    for (auto frame = camera.frames.begin(); lens && !camera.lens && frame != camera.frames.end() &&
                                             frame - camera.frames.begin() < kFramesTriedForSize;
         ++frame) {
      try {
        const Image image = std::get<Image>(store.load(*frame));
        const cv::Size size =
            camera.kind == FrameKind::kVideo ? decodeGrey(image).size() : decodeValues(image).size();
        if (std::min(size.width, size.height) >= kLeastFrameSide)
          camera.lens = lens->resized(size.width, size.height);
      } catch (const Error&) {
        continue;
      }
    }
  }
}

std::vector<CameraStream> describedCamerasOf(const Recording& recording, const FrameStore& store,
                                             const RigProfile& rig) {
  std::vector<CameraStream> cameras = cameraStreamsOf(recording, store);
  if (!cameras.empty()) describeCameras(cameras, recording, store, {recording, rig, *cameras.front().stream});
  return cameras;
}

std::vector<const CameraStream*> videoCamerasOf(const std::vector<CameraStream>& cameras) {
  std::vector<const CameraStream*> usable;
  for (const CameraStream& camera : cameras) {
    if (camera.kind == FrameKind::kVideo && camera.lens && camera.base_from_camera) usable.push_back(&camera);
  }
  for (const CameraStream* left : usable) {
    for (const CameraStream* right : usable) {
      const Pose between = left->base_from_camera->inverse() * *right->base_from_camera;
      const bool in_step = frameWith(right->frames, left->frames[left->frames.size() / 2].time) != nullptr;
      if (in_step && left->lens->width() == right->lens->width() &&
          left->lens->height() == right->lens->height() && between.translation.norm() > kShortestBaseline &&
          between.translation.norm() < kLongestBaseline &&
          vectorFromRotation(between.rotation).norm() < kWidestVergence)
        return {left, right};
    }
  }
  usable.resize(std::min<std::size_t>(usable.size(), 1));
  return usable;
}

std::vector<NamedImu> imusOf(const Recording& recording, const RigProfile& rig,
                             const InspectionSettings& settings, const SensorPlaces& places,
                             Warnings& warnings) {
  Warnings unsaid;
  const RecordedStream* chosen = chooseStream(recording, StreamKind::kImu, rig, settings.streams, unsaid);
  std::vector<NamedImu> imus;
  for (const RecordedStream& stream : recording.streams) {
    if (chosen == nullptr || stream.info.kind != StreamKind::kImu || stream.measurements.empty()) continue;
    try {
      const std::optional<Pose> place = places.baseFrom(stream);
      if (!place)
        throw Error(Text::tr("nothing says where its frame “%1” sits on the rig.").arg(stream.info.frame));
      const SensorProfile stated =
          places.profileOf(stream) == nullptr ? SensorProfile() : *places.profileOf(stream);

      NamedImu imu{{*place, stated.noise, cleanImu(inOrder<ImuSample>(&stream), stated.imu)},
                   stream.info.name};
      // An IMU that no profile describes may be a cheap one. Its noise is not measured here: a machine's
      // shaking would pass for noise, and an IMU that is trusted too little gives too small a scale.
      if (stated.kind != StreamKind::kImu) imu.noise = kCheapImu;
      imus.insert(&stream == chosen ? imus.begin() : imus.end(), std::move(imu));
    } catch (const Error& error) {
      warnings.push_back(Text::tr("%1 was not used: %2").arg(stream.info.name).arg(error.text()));
    }
  }
  return imus;
}

}  // namespace plumbline
