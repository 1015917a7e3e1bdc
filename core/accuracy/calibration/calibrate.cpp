#include "core/accuracy/calibration/calibrate.h"

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/calibration/calibration_kind.h"
#include "core/accuracy/calibration/camera_to_lidar.h"
#include "core/accuracy/calibration/checkerboard.h"
#include "core/accuracy/calibration/imu_noise.h"
#include "core/accuracy/calibration/imu_positions.h"
#include "core/accuracy/calibration/lens_fit.h"
#include "core/accuracy/calibration/lidar_pairs.h"
#include "core/accuracy/calibration/lidar_ranges.h"
#include "core/accuracy/calibration/lidar_stations.h"
#include "core/accuracy/calibration/markers.h"
#include "core/accuracy/calibration/pattern_calibration.h"
#include "core/accuracy/calibration/photographs.h"
#include "core/accuracy/calibration/time_offset.h"
#include "core/accuracy/calibration/vignetting.h"
#include "core/formats/camera_file.h"
#include "core/formats/file_type.h"
#include "core/formats/imu_table.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/frame_tree.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/foundation/sensors/sweep.h"
#include "core/storage/session/recording_file.h"

namespace plumbline {
namespace {

const SensorProfile& sensorOf(const RigProfile& rig, StreamKind kind, const std::string& frame = {}) {
  const SensorProfile* sensor = rig.find(kind, frame);
  if (sensor == nullptr)
    throw Error(Text::tr("The rig profile does not say where the %1 sits.").arg(labelOf(kind)));
  if (!frame.empty() && sensor->frame != plainFrameName(frame))
    throw Error(Text::tr("The rig profile has no %1 named “%2”.").arg(labelOf(kind)).arg(frame));
  return *sensor;
}

const RecordedStream& streamOf(const Path& input, const Recording& recording, const SensorProfile& sensor) {
  return *namingFile(input, [&] { return &streamOf(recording, sensor.kind, sensor.frame); });
}

ImuSeries loadImu(const CalibrationRequest& request, const SensorProfile& imu) {
  ImuSeries series;
  if (isCloud(typeOfFile(request.input).value_or(FileType::kXyz))) {
    series = readImuTable(request.input);
  } else {
    const Recording recording = loadRecording(request.input);
    const std::vector<Measurement>& samples = streamOf(request.input, recording, imu).measurements;
    for (const Measurement& measurement : samples) {
      const auto& sample = std::get<ImuSample>(measurement);
      if (!(sample.specific_force + sample.angular_velocity).allFinite()) continue;
      series.forces.push_back(sample.specific_force);
      series.rates.push_back(sample.angular_velocity);
    }
    if (const double seconds = toSeconds(timeOf(samples.back()) - timeOf(samples.front())); seconds > 0)
      series.rate_hz = static_cast<double>(samples.size() - 1) / seconds;
  }
  if (request.rate_hz) series.rate_hz = request.rate_hz;
  return series;
}

Calibration fromCameraFile(const Path& file, const RigProfile& rig, const SensorProfile& camera) {
  const auto [lens, imu_from_camera, time_shift_s] = readCameraFile(file, camera.frame);
  Calibration calibration{{}, {givingLens(camera, lens)}, {}, lens};
  const std::array<double, 9>& k = lens.intrinsics;
  calibration.evidence.figures = {
      {"focal_x_px", k[0]}, {"focal_y_px", k[4]}, {"centre_x_px", k[2]}, {"centre_y_px", k[5]}};
  calibration.evidence.sentences = {
      Text::tr("Lens: %1, %2 × %3 px, focal length %4 px. The file does not say how well it fits.")
          .arg(lens.distortion_model)
          .arg(lens.width)
          .arg(lens.height)
          .arg(k[0], 1)};
  if (const SensorProfile* imu = rig.find(StreamKind::kImu); imu != nullptr && imu_from_camera) {
    calibration.edits.push_back(placing(camera, imu->base_from_sensor * *imu_from_camera));
    calibration.evidence.sentences.push_back(
        Text::tr("The camera's place in relation to the IMU is taken from the file too."));
  }
  if (std::abs(time_shift_s) >= 0.001) {
    calibration.evidence.sentences.push_back(
        Text::tr("The file says that the camera's stamps need %1 ms added to match the IMU's. That is not "
                 "applied: correct them when recording.")
            .arg(1000 * time_shift_s, 1));
  }
  return calibration;
}

Calibration calibrateLidarPairs(const CalibrationRequest& request, const RigProfile& rig,
                                const Progress& progress) {
  std::vector<const SensorProfile*> profiles;
  for (const SensorProfile& sensor : rig.sensors) {
    if (sensor.kind == StreamKind::kLidar) profiles.push_back(&sensor);
  }
  if (profiles.size() < 2)
    throw Error(Text::tr(
        "The rig profile lists only one lidar. Add the others, each with its frame and its rough place."));
  const Recording recording = loadRecording(request.input);
  std::vector<PairedLidar> lidars;
  for (const SensorProfile* profile : profiles) {
    const RecordedStream* scans = &streamOf(request.input, recording, *profile);
    if (!lidars.empty() && scans == lidars[0].scans)
      throw Error(request.input, Text::tr("the recording has no %1 in the frame “%2”")
                                     .arg(labelOf(profile->kind))
                                     .arg(profile->frame));
    lidars.push_back({profile, scans, profiles[0]->base_from_sensor.inverse() * profile->base_from_sensor});
  }
  if (!request.photos.empty()) {
    const SensorProfile& camera = sensorOf(rig, StreamKind::kImage, request.sensor);
    const std::vector<Pose> poses =
        placeByMarkers(loadPhotographs(request.photos, camera.frame), camera, profiles);
    for (std::size_t i = 0; i < lidars.size(); ++i) lidars[i].first_from_lidar = poses[i];
  }
  return registerLidars(lidars, progress);
}

Calibration calibrateFromScans(const CalibrationRequest& request, const RigProfile& rig,
                               const SensorProfile& lidar, const Progress& progress) {
  const Recording recording = loadRecording(request.input);
  const RecordedStream& scans = streamOf(request.input, recording, lidar);
  if (request.kind == CalibrationKind::kLidar) return calibrateLidar(scans, lidar, request.room, progress);
  if (request.kind == CalibrationKind::kLidarWidth) return checkLidarScale(scans, lidar, request.width);
  if (request.kind == CalibrationKind::kLidarPattern)
    return namingFile(request.input,
                      [&] { return calibrateLidarPattern(recording, scans, rig, lidar, progress); });
  const SensorProfile& imu = sensorOf(rig, StreamKind::kImu);
  const RecordedStream& samples = streamOf(request.input, recording, imu);
  const Pose lidar_from_imu = frameTreeOf(recording)
                                  .lookUp(scans.info.frame, samples.info.frame)
                                  .value_or(lidar.base_from_sensor.inverse() * imu.base_from_sensor);
  return calibrateTimeOffset(scans, samples, lidar, lidar_from_imu.rotation, progress);
}

}  // namespace

PickingScene loadPickingScene(const CalibrationRequest& request) {
  const RigProfile& rig = request.rig.profile;
  const SensorProfile& lidar = sensorOf(rig, StreamKind::kLidar);
  const Recording recording = loadRecording(request.input);
  const std::vector<Sweep> sweeps = sweepsOf(streamOf(request.input, recording, lidar), lidar.lidar);
  const std::vector<Station> stations = findStations(sweeps, 1000);
  const std::vector<NamedPhoto> photos =
      loadPhotographs(request.photos.empty() ? request.input : request.photos,
                      sensorOf(rig, StreamKind::kImage, request.sensor).frame);
  for (const NamedPhoto& photo : photos) {
    for (const Station& station : stations) {
      const bool together = request.photos.empty()
                                ? photo.image.time >= station.from && photo.image.time <= station.to
                                : stations.size() == 1;
      if (together) return {pictureOf(photo), averagedScan(sweeps, station)};
    }
  }
  throw Error(request.input,
              Text::tr("the rig did not stand still for the photograph. Record some seconds in one place"));
}

Calibration calibrate(const CalibrationRequest& request, const Progress& progress) {
  using enum CalibrationKind;
  const RigProfile& rig = request.rig.profile;
  const Progress working = progress.stage(Text::tr("Calibrating"), 0, 1);
  if (request.kind == kLidarLidar) return calibrateLidarPairs(request, rig, working);
  const SensorProfile& sensor = sensorOf(rig, guideTo(request.kind).sensor, request.sensor);
  switch (request.kind) {
    case kImu:
      return calibrateImu(loadImu(request, sensor), sensor);
    case kImuNoise:
      return measureImuNoise(loadImu(request, sensor), sensor);
    case kCamera:
      return calibrateLens(
          findBoards(loadPhotographs(request.input, sensor.frame), request.board, working.part(0, 0.8)),
          request.board, request.lens, sensor, working);
    case kCameraFile:
      return fromCameraFile(request.input, rig, sensor);
    case kVignetting:
      return calibrateVignetting(loadPhotographs(request.input, sensor.frame), sensor);
    case kCameraLidar:
      return placeCamera(loadPickingScene(request), request.pairs, sensor, sensorOf(rig, StreamKind::kLidar));
    default:
      return calibrateFromScans(request, rig, sensor, working);
  }
}

}  // namespace plumbline
