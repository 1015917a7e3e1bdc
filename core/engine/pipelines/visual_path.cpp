#include "core/engine/pipelines/visual_path.h"

#include <algorithm>

#include "core/formats/picture_codec.h"
#include "core/rooms/vision/visual_odometry.h"

namespace plumbline {
namespace {
/// The odometry is rescaled once the filter knows the scale this well, and it is out by this much and by this
/// many sigmas.
constexpr double kTrustedScaleSigma = 0.05;
constexpr double kLeastRescaling = 0.01;
constexpr double kSigmasForRescaling = 3;
/// The IMU alone fills a pause in the frames for no longer than this.
constexpr Duration kLongestCoasting = std::chrono::seconds(5);
/// An odometry that gets this far has diverged.
constexpr double kFarthestWalk = 1e4;
/// No step is taken across a pause of this length, so a loss is followed by a longer one.
constexpr Duration kLongestOdometryPause = std::chrono::seconds(1);
constexpr Duration kPauseAfterLoss = kLongestOdometryPause + std::chrono::milliseconds(100);
constexpr double kUnmeasuredVariance = 1e6;

/// Empty if the frame is missing, damaged or of another size.
cv::Mat greyFrame(const CameraStream& camera, const FrameStore& store, Time time) {
  const FrameRecord* record = frameWith(camera.frames, time);
  if (record == nullptr) return {};
  const Image image = std::get<Image>(store.load(*record));
  try {
    cv::Mat picture = decodeGrey(image);
    return picture.size() == cv::Size(camera.lens->width(), camera.lens->height()) ? picture : cv::Mat();
  } catch (const Error&) {
    return {};
  }
}

/// False if the filter refuses the step.
bool feed(CameraFusion& fusion, const CameraStep& step, const Vector3& smooth_shift, double jitter) {
  fusion.advanceTo(step.time);
  if (step.lost) fusion.anchorHere();
  return !step.lost && fusion.followOdometry(step.step, smooth_shift, jitter);
}

struct SmoothedSteps {
  std::vector<Vector3> shifts;
  double jitter = 0;
};

/// By a Savitzky-Golay filter of nine poses, which keeps accelerations.
SmoothedSteps smoothed(const std::vector<CameraStep>& steps) {
  constexpr std::array<double, 9> kWeights{-21, 14, 39, 54, 59, 54, 39, 14, -21};
  constexpr double kSumOfWeights = 231;
  std::vector<Pose> poses;
  for (const CameraStep& step : steps) poses.push_back(poses.empty() ? Pose() : poses.back() * step.step);
  SmoothedSteps smooth;
  std::vector<double> residuals;
  Vector3 last = Vector3::Zero();
  for (std::size_t i = 0; i < poses.size(); ++i) {
    Vector3 place = poses[i].translation;
    if (i >= 4 && i + 4 < poses.size()) {
      place.setZero();
      for (std::size_t j = 0; j < kWeights.size(); ++j)
        place += kWeights[j] / kSumOfWeights * poses[i + j - 4].translation;
      for (const int axis : {0, 1, 2}) residuals.push_back(poses[i].translation[axis] - place[axis]);
    }
    smooth.shifts.push_back(poses[i == 0 ? 0 : i - 1].rotation.conjugate() *
                            (place - std::exchange(last, place)));
  }
  smooth.jitter = robustSigma(std::move(residuals)) / std::sqrt(1 - kWeights[4] / kSumOfWeights);
  return smooth;
}

void feedBackScale(CameraFusion& fusion, VisualOdometry& odometry) {
  const Measured scale = fusion.calibration().scale;
  if (scale.sigma > kTrustedScaleSigma * scale.value ||
      std::abs(scale.value - 1) < std::max(kLeastRescaling, kSigmasForRescaling * scale.sigma))
    return;
  odometry.rescale(scale.value);
  fusion.resetScale();
}
FusedPath fuseOnce(const std::vector<CameraStep>& steps, const SmoothedSteps& smooth, const ImuLog& imu,
                   const CameraCalibration& start, const Progress& progress) {
  constexpr Duration kPoseStep = std::chrono::milliseconds(10);
  CameraFusion fusion(imu, steps.front().time, start);
  FusedPath fused{{}, start};
  Trajectory& path = fused.path.world_from_base;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    progress.report(i, steps.size());
    const CameraStep& step = steps[i];
    const Time last = path.empty() ? step.time : path.back().time;
    for (Time time = last + kPoseStep; time < step.time - kPoseStep / 2 && time < last + kLongestCoasting;
         time += kPoseStep) {
      fusion.advanceTo(time);
      path.push_back({time, fusion.worldFromImu() * imu.base_from_imu.inverse()});
    }
    if (!feed(fusion, step, smooth.shifts[i], smooth.jitter)) fused.path.addUnsure(last, step.time);
    path.push_back({step.time, fusion.worldFromImu() * imu.base_from_imu.inverse()});
  }
  fused.calibration = fusion.calibration();
  return fused;
}

}  // namespace

VisualRun runVisualOdometry(const std::vector<const CameraStream*>& cameras, const FrameStore& store,
                            const ImuLog* imu, const ImuLog* second_imu, const Progress& progress) {
  const CameraStream& left = *cameras.front();
  const Pose body_from_base = imu == nullptr ? Pose() : imu->base_from_imu.inverse();
  std::vector<VideoCamera> mounted;
  for (const CameraStream* camera : cameras)
    mounted.push_back({*camera->lens, body_from_base * *camera->base_from_camera});
  const Pose body_from_camera = mounted[0].body_from_camera;
  VisualOdometry odometry(std::move(mounted), imu);
  std::optional<CameraFusion> fusion;
  if (second_imu != nullptr && cameras.size() == 1)
    fusion.emplace(*second_imu, left.frames.front().time,
                   CameraCalibration{second_imu->base_from_imu.inverse() * *left.base_from_camera,
                                     {1, kMonocularScaleSigma},
                                     kBoomMounting.shift,
                                     kBoomMounting.turn});
  VisualRun run;
  for (std::size_t done = 0; const FrameRecord& frame : left.frames) {
    progress.report(done++, left.frames.size());
    const cv::Mat picture = greyFrame(left, store, frame.time);
    if (picture.empty()) {
      ++run.damaged;
      continue;
    }
    const VisualPose pose = odometry.add(frame.time, picture, [&] {
      return cameras.size() > 1 ? greyFrame(*cameras[1], store, frame.time) : cv::Mat();
    });
    if (!pose.world_from_body.isValid() || pose.world_from_body.translation.norm() > kFarthestWalk)
      throw Error(Text::tr("the rig could not be followed"));
    run.steps.push_back({frame.time, body_from_camera.inverse() * pose.step * body_from_camera, pose.lost});
    run.world_from_camera.push_back({frame.time, pose.world_from_body * body_from_camera});
    if (fusion && feed(*fusion, run.steps.back(), run.steps.back().step.translation, 0))
      feedBackScale(*fusion, odometry);
  }
  run.points = odometry.points();
  return run;
}

std::vector<CameraStep> stepsOf(const std::vector<OdometrySample>& odometry) {
  std::vector<CameraStep> steps;
  for (const OdometrySample* last = odometry.data(); const OdometrySample& sample : odometry) {
    steps.push_back({sample.time, last->odometry_from_sensor.inverse() * sample.odometry_from_sensor,
                     sample.time - last->time > kLongestOdometryPause});
    last = &sample;
  }
  return steps;
}

FusedPath fuseSteps(const std::vector<CameraStep>& steps, const ImuLog& imu, const CameraCalibration& prior,
                    const Progress& progress) {
  const SmoothedSteps smooth = smoothed(steps);
  CameraCalibration found = fuseOnce(steps, smooth, imu, prior, progress.part(0, 0.33)).calibration;
  // The second pass is as unsure as the first, but linearises nearer to the truth. The last gives the path.
  found.scale.sigma = prior.scale.sigma * found.scale.value / prior.scale.value;
  found.shift_sigma = prior.shift_sigma;
  found.turn_sigma = prior.turn_sigma;
  found.imu_from_camera = prior.imu_from_camera;
  found = fuseOnce(steps, smooth, imu, found, progress.part(0.33, 0.67)).calibration;
  return {fuseOnce(steps, smooth, imu, found, progress.part(0.67, 1)).path, found};
}

const ImuLog* imuBeside(const CameraStream& camera, const std::vector<NamedImu>& imus) {
  const auto nearest = std::ranges::min_element(imus, {}, [&](const ImuLog& imu) {
    return (imu.base_from_imu.translation - camera.base_from_camera->translation).norm();
  });
  return nearest == imus.end() ? nullptr : &*nearest;
}

void warnOfLosses(const std::vector<CameraStep>& steps, Warnings& warnings) {
  const auto first = std::ranges::find(steps, true, &CameraStep::lost);
  if (first == steps.end()) return;
  warnings.push_back(Text::tr("The visual odometry was lost in %1 of %2 frames, first at %3 s. It needs "
                              "light, and surfaces with some pattern.")
                         .arg(std::ranges::count(steps, true, &CameraStep::lost))
                         .arg(steps.size())
                         .arg(toSeconds(first->time - steps.front().time), 1));
}

void addVisualHeight(Recording& recording, const FrameStore& store, const InspectionSettings& settings,
                     Warnings& warnings, const Progress& progress) {
  const auto is_odometry = [](const RecordedStream& stream) {
    return stream.info.kind == StreamKind::kOdometry;
  };
  if (settings.streams.contains(StreamKind::kOdometry) || std::ranges::any_of(recording.streams, is_odometry))
    return;
  std::vector<CameraStream> cameras = cameraStreamsOf(recording, store);
  if (cameras.size() < 2) return;
  const RigProfile& rig = settings.rig.profile;
  const SensorPlaces places(recording, rig, *cameras.front().stream);
  describeCameras(cameras, recording, store, places);
  // At a steady speed one camera cannot tell the scale, which is all that height needs.
  const std::vector<const CameraStream*> pair = videoCamerasOf(cameras);
  Warnings unsaid;
  const std::vector<NamedImu> imus = imusOf(recording, rig, settings, places, unsaid);
  if (pair.size() < 2 || imus.empty()) return;
  const VisualRun run = runVisualOdometry(pair, store, imuBeside(*pair[0], imus), nullptr,
                                          progress.stage(Text::tr("Following the cameras"), 0, 1));
  warnOfLosses(run.steps, warnings);
  const StreamId stream = recording.addStream(
      {"visual odometry", StreamKind::kOdometry, pair[0]->stream->info.frame, "computed"});
  Time blind_until = Time::min();
  for (std::size_t i = 0; i < run.steps.size(); ++i) {
    if (run.steps[i].lost) blind_until = run.steps[i].time + kPauseAfterLoss;
    // Sideways it counts as unmeasured, so that it cannot disturb the plumb line.
    if (run.steps[i].time > blind_until)
      recording.add(stream, OdometrySample{run.steps[i].time,
                                           run.world_from_camera[i].pose,
                                           {kUnmeasuredVariance, kUnmeasuredVariance, 0}});
  }
}

}  // namespace plumbline
