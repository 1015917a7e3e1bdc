#include "core/engine/pipelines/camera_mapping.h"

#include <algorithm>

#include "core/engine/pipelines/visual_path.h"
#include "core/engine/preparation/stream_choice.h"
#include "core/engine/preparation/stream_cleaning.h"
#include "core/formats/picture_codec.h"
#include "core/foundation/geometry/point_sample.h"
#include "core/rooms/depth/depth_filters.h"
#include "core/rooms/depth/depth_odometry.h"
#include "core/rooms/depth/turning_lidar.h"
#include "core/rooms/plan/cloud_survey.h"

namespace plumbline {
namespace {

/// A stereo camera's own IMU comes calibrated.
constexpr MountingDoubt kFactoryMounting{kBoomMounting.shift * 0.1, kBoomMounting.turn * 0.1};
/// Of the odometry's unit of length, before the IMU has shown it.
constexpr double kStereoScaleSigma = 0.005;
constexpr double kImportedScaleSigma = 0.4;
/// A scale that is known less well than this is warned of.
constexpr double kWidestScaleSigma = 0.025;
/// So is a walk on which the surfaces fail to fix the camera in more than one frame of this many.
constexpr int kFramesPerFreeFrame = 10;

/// What is used of a frame that comes as a point cloud.
constexpr std::size_t kMostFramePoints = 40'000;
constexpr double kNearestFramePoint = 0.1;
constexpr double kFarthestFramePoint = 100;
/// A depth frame is added to the cloud once the camera has moved or turned by this much.
constexpr double kNewViewShift = 0.03;
constexpr double kNewViewTurn = 0.03;

/// A camera that nothing places is the rig: it looks ahead, and is upright.
Pose uprightCamera() {
  return {Rotation(0.5, -0.5, 0.5, -0.5)};
}

class CameraMapper {
 public:
  CameraMapper(const Recording& recording, const FrameStore& store, const InspectionSettings& settings,
               RigProfile rig, std::vector<CameraStream> cameras, Warnings& warnings)
      : recording_(recording),
        store_(store),
        settings_(settings),
        warnings_(warnings),
        rig_(std::move(rig)),
        cameras_(std::move(cameras)),
        places_(recording, rig_, cameras_.empty() ? recording.streams.front() : *cameras_.front().stream) {
    describeCameras(cameras_, recording, store, places_);
    imus_ = imusOf(recording, rig_, settings, places_, warnings);
    quality_.rig = rig_.name;
    quality_.rig_calibrated = rig_.calibrationDates();
  }

  MappedSpace map(const Progress& progress) {
    const RigKind estimator = follow(progress.stage(Text::tr("Following the rig"), 0, 0.75));
    if (path_.world_from_base.size() < 2) throw Error(Text::tr("the rig could not be followed"));
    if (figures_.damaged_frames > 0)
      warnings_.push_back(Text::tr("Damaged frames were skipped: %1.").arg(figures_.damaged_frames));
    const Progress building = progress.stage(Text::tr("Building the cloud"), 0.75, 1);
    if (estimator == RigKind::kBoom) placeLidar(building.part(0, 0.7));
    if (!figures_.gyro_bias)
      warnings_.push_back(
          Text::tr("With no IMU, up is the rig's own at the start, so the map may be tilted."));
    path_.map.rig = estimator;
    path_.map.camera = figures_;
    path_.warnIfUnsure(warnings_);
    quality_.duration_s = toSeconds(path_.world_from_base.back().time - path_.world_from_base.front().time);
    return {surveyCloud(std::move(points_), std::move(path_), building.part(0.7, 1)), quality_};
  }

 private:
  static Error missing(const Text& what) {
    return Error(Text::tr("there is nothing to map with. It is missing %1").arg(what));
  }

  /// Returns the kind of rig whose estimator was used.
  RigKind follow(const Progress& progress) {
    switch (rig_.kind) {
      case RigKind::kBoom:
        if (!followImported(kBoomMounting, progress)) followVideo(kBoomMounting, progress);
        return RigKind::kBoom;
      case RigKind::kStereo:
        followVideo(kFactoryMounting, progress);
        return RigKind::kStereo;
      case RigKind::kDepth:
        followDepth(progress);
        return RigKind::kDepth;
      case RigKind::kShaft:
      case RigKind::kBackpack:
      case RigKind::kCart:
        break;
    }
    // The profile is of no camera rig, so the recording decides.
    if (depthCamera() == nullptr) {
      followVideo(kFactoryMounting, progress);
      return RigKind::kStereo;
    }
    followDepth(progress);
    return RigKind::kDepth;
  }

  void use(const RecordedStream& stream) { quality_.streams.push_back({stream.info.kind, stream.info.name}); }

  [[nodiscard]] const CameraStream* depthCamera() const {
    for (const FrameKind kind : {FrameKind::kDepth, FrameKind::kPoints}) {
      const auto found = std::ranges::find_if(cameras_, [&](const CameraStream& camera) {
        return camera.kind == kind && (camera.lens || kind == FrameKind::kPoints);
      });
      if (found != cameras_.end()) return &*found;
    }
    return nullptr;
  }

  /// Empty if the frame is damaged.
  std::vector<Vector3> depthPoints(const FrameRecord& frame, const CameraStream& camera,
                                   std::optional<DepthFilter>& filter) {
    const Measurement measurement = store_.load(frame);
    std::vector<Vector3> points;
    if (const auto* block = std::get_if<PointBlock>(&measurement)) {
      for (std::size_t i = 0; i < block->offsets.size(); i += block->offsets.size() / kMostFramePoints + 1) {
        if (const double range = block->point(i).norm();
            range > kNearestFramePoint && range < kFarthestFramePoint)
          points.push_back(block->point(i));
      }
      return points;
    }
    const auto amplitudes = std::ranges::find(cameras_, FrameKind::kAmplitude, &CameraStream::kind);
    const FrameRecord* amplitude =
        amplitudes == cameras_.end() ? nullptr : frameWith(amplitudes->frames, frame.time);
    try {
      const cv::Mat1f depth = decodeValues(std::get<Image>(measurement));
      if (!filter) filter.emplace(*camera.lens);
      if (depth.size() == cv::Size(camera.lens->width(), camera.lens->height()))
        return filter->pointsOf(depth, amplitude == nullptr
                                           ? cv::Mat1f()
                                           : decodeValues(std::get<Image>(store_.load(*amplitude))));
    } catch (const Error&) {
      points.clear();
    }
    ++figures_.damaged_frames;
    return points;
  }

  void followDepth(const Progress& progress) {
    if (depthCamera() == nullptr) throw missing(Text::tr("depth images with their lens, or point clouds"));
    const CameraStream& camera = *depthCamera();
    use(*camera.stream);
    const bool fused = !imus_.empty() && camera.base_from_camera && settings_.method == Method::kBatch;
    if (fused) quality_.streams.push_back({StreamKind::kImu, imus_[0].name});
    const bool optical =
        camera.kind == FrameKind::kDepth || camera.stream->info.frame.find("optical") != std::string::npos;
    const Pose base_from_camera = camera.base_from_camera.value_or(optical ? uprightCamera() : Pose());
    DepthOdometry odometry(base_from_camera, fused ? imus_.data() : nullptr, settings_.icp);
    std::optional<DepthFilter> filter;
    PointSample cloud(kMostMapPoints);
    std::vector<double> frame_rms;
    std::optional<Pose> last_drawn;
    for (Time last = camera.frames.front().time; const FrameRecord& frame : camera.frames) {
      progress.report(quality_.scans++, camera.frames.size());
      const std::vector<Vector3> points = depthPoints(frame, camera, filter);
      const DepthPose found = odometry.add(frame.time, points);
      const Pose& pose = found.world_from_camera;
      // A camera that is all the rig there is has its own poses in the path.
      path_.world_from_base.push_back(
          {frame.time, camera.base_from_camera ? pose * base_from_camera.inverse() : pose});
      if (found.lost) ++figures_.lost_frames;
      if (found.lost || (found.free_directions > 0 && !fused)) path_.addUnsure(last, frame.time);
      if (!found.lost && found.free_directions > 0) ++figures_.free_frames;
      last = frame.time;
      if (found.lost) continue;
      if (found.rms > 0) frame_rms.push_back(found.rms);
      if (last_drawn && (pose.translation - last_drawn->translation).norm() < kNewViewShift &&
          pose.rotation.angularDistance(last_drawn->rotation) < kNewViewTurn)
        continue;
      last_drawn = pose;
      for (const Vector3& point : points) cloud.add(pose * point);
    }
    points_ = std::move(cloud.points);
    figures_.match_rms = median(std::move(frame_rms));
    if (odometry.fusion()) figures_.gyro_bias = odometry.fusion()->calibration().gyro_bias.norm();
    if (fused && kFramesPerFreeFrame * figures_.free_frames > quality_.scans)
      warnings_.push_back(Text::tr("In %1 of %2 frames the surfaces left some direction free, and only the "
                                   "IMU measured it. It drifts within seconds.")
                              .arg(figures_.free_frames)
                              .arg(quality_.scans));
  }

  void fuse(const std::vector<CameraStep>& steps, const Pose& base_from_camera, double scale_sigma,
            const MountingDoubt& doubt, const Progress& progress) {
    const NamedImu& imu = imus_.front();
    const Pose stated = imu.base_from_imu.inverse() * base_from_camera;
    FusedPath fused = fuseSteps(steps, imu, {stated, {1, scale_sigma}, doubt.shift, doubt.turn}, progress);
    path_ = std::move(fused.path);
    const CameraCalibration& found = fused.calibration;
    figures_.scale = found.scale;
    figures_.gyro_bias = found.gyro_bias.norm();
    figures_.camera_shift = {(found.imu_from_camera.translation - stated.translation).norm(),
                             found.shift_sigma};
    figures_.camera_turn = {found.imu_from_camera.rotation.angularDistance(stated.rotation),
                            found.turn_sigma};
    for (const NamedImu& used : imus_) quality_.streams.push_back({StreamKind::kImu, used.name});
    if (found.scale.sigma > kWidestScaleSigma * found.scale.value)
      warnings_.push_back(
          Text::tr("The scale of the path is known only to %1 %. It takes changes of speed to show it.")
              .arg(200 * found.scale.sigma / found.scale.value, 0));
  }

  /// A boom's recording may bring its camera's poses, which are then taken in place of ours.
  bool followImported(const MountingDoubt& doubt, const Progress& progress) {
    const RecordedStream* stream =
        chooseStream(recording_, StreamKind::kOdometry, rig_, settings_.streams, warnings_);
    if (stream == nullptr) return false;
    const std::vector<CameraStep> steps = stepsOf(cleanOdometry(inOrder<OdometrySample>(stream)));
    const SensorProfile* camera = rig_.find(StreamKind::kImage, stream->info.frame);
    std::optional<Pose> place = places_.baseFrom(*stream);
    if (!place && camera != nullptr && camera->frame == plainFrameName(stream->info.frame))
      place = camera->base_from_sensor;
    if (!place)
      throw Error(
          Text::tr("%1 was not used: %2")
              .arg(stream->info.name)
              .arg(Text::tr("nothing says where its frame “%1” sits on the rig.").arg(stream->info.frame)));
    if (imus_.empty() || steps.empty()) throw missing(Text::tr("an IMU (Imu)"));
    use(*stream);
    imus_.resize(1);
    quality_.scans = std::ssize(steps);
    fuse(steps, *place, kImportedScaleSigma, doubt, progress);
    return true;
  }

  void followVideo(const MountingDoubt& doubt, const Progress& progress) {
    const std::vector<const CameraStream*> cameras = videoCamerasOf(cameras_);
    if (cameras.empty())
      throw missing(
          Text::tr("a 2D lidar, or video or depth images with their lens and their place on the rig"));
    if (cameras.size() == 1 && imus_.empty())
      throw Error(Text::tr("one camera cannot tell the scale. It needs an IMU, or a second camera"));
    for (const CameraStream* camera : cameras) use(*camera->stream);
    // With the scale known, shaking may safely count as noise.
    if (cameras.size() > 1) {
      for (NamedImu& imu : imus_) raiseToMeasuredNoise(imu.samples, imu.noise);
    }
    const Pose& base_from_camera = *cameras[0]->base_from_camera;
    const ImuLog* own = imuBeside(*cameras[0], imus_);
    const VisualRun run =
        runVisualOdometry(cameras, store_, own, imus_.empty() || own == imus_.data() ? nullptr : imus_.data(),
                          progress.part(0, 0.9));
    quality_.scans = std::ssize(cameras[0]->frames);
    figures_.damaged_frames = static_cast<std::int64_t>(run.damaged);
    figures_.lost_frames = std::ranges::count(run.steps, true, &CameraStep::lost);
    if (figures_.lost_frames + 1 >= std::ssize(run.steps))
      throw Error(Text::tr(
          "the visual odometry was lost throughout. It needs light, and surfaces with some pattern"));
    warnOfLosses(run.steps, warnings_);
    if (imus_.empty()) {
      path_.world_from_base = carried(run.world_from_camera, {}, base_from_camera.inverse());
    } else {
      fuse(run.steps, base_from_camera, cameras.size() == 1 ? kMonocularScaleSigma : kStereoScaleSigma, doubt,
           progress.part(0.9, 1));
    }
    // The corners are in the odometry's own frame and unit.
    const Pose start = path_.world_from_base.front().pose * base_from_camera;
    const Pose start_from_odometry = run.world_from_camera.front().pose.inverse();
    for (const Vector3& point : run.points)
      points_.push_back(start * (figures_.scale.value_or(Measured{1}).value * (start_from_odometry * point)));
  }

  void placeLidar(const Progress& progress) {
    const RecordedStream* lidar =
        chooseStream(recording_, StreamKind::kLidar, rig_, settings_.streams, warnings_);
    const RecordedStream* encoder =
        chooseStream(recording_, StreamKind::kEncoder, rig_, settings_.streams, warnings_);
    const SensorProfile* stated =
        lidar == nullptr ? nullptr : rig_.find(StreamKind::kLidar, lidar->info.frame);
    const SensorProfile* turntable = rig_.find(StreamKind::kEncoder);
    if (stated == nullptr || encoder == nullptr || turntable == nullptr)
      throw missing(
          Text::tr("a 2D lidar and its turntable's encoder, in the recording and in the rig profile"));
    TurningLidar turning{{lidar->info.name, places_.baseFromProfile() * stated->base_from_sensor,
                          sweepsOf(inOrder<LaserScan>(lidar), stated->lidar)},
                         places_.baseFromProfile() * turntable->base_from_sensor,
                         {}};
    for (const JointSample* sample : inOrder<JointSample>(encoder)) {
      if (const Joint* joint = findHoistJoint(*sample, rig_);
          joint != nullptr && std::isfinite(joint->position))
        turning.angles.push_back({sample->time, joint->position});
    }
    if (turning.angles.empty()) throw missing(Text::tr("the joint “%1”").arg(turntable->joint));
    use(*lidar);
    use(*encoder);
    TurnedCloud cloud =
        assembleTurns(turning, path_.world_from_base, settings_.method == Method::kBatch, progress);
    points_ = std::move(cloud.points);
    figures_.sweeps_matched = static_cast<std::int64_t>(cloud.sweeps_matched);
    figures_.drift_removed = cloud.largest_correction;
  }

  const Recording& recording_;
  const FrameStore& store_;
  const InspectionSettings& settings_;
  Warnings& warnings_;
  RigProfile rig_;
  std::vector<CameraStream> cameras_;
  SensorPlaces places_;
  std::vector<NamedImu> imus_;
  SpacePath path_;
  std::vector<Vector3> points_;
  CameraFigures figures_;
  Quality quality_;
};
}  // namespace

MappedSpace mapByCameras(const Recording& recording, const FrameStore& store,
                         const InspectionSettings& settings, Warnings& warnings, const Progress& progress) {
  RigProfile rig = settings.rig.given ? settings.rig.profile : unknownRig();
  return CameraMapper(recording, store, settings, std::move(rig), cameraStreamsOf(recording, store), warnings)
      .map(progress);
}

}  // namespace plumbline
