#include "core/shaft/path/online_estimator.h"

namespace plumbline {

OnlineRun estimateOnline(const SensorLog& log, BeamOrder order, const Progress& progress) {
  struct Event {
    Time time;
    StreamKind kind;
    std::size_t index;
  };
  std::vector<Event> events;
  const auto enqueue = [&](const auto& samples, StreamKind kind, auto time_of) {
    for (std::size_t i = 0; i < samples.size(); ++i)
      events.push_back({std::invoke(time_of, samples[i]), kind, i});
  };
  enqueue(log.imu, StreamKind::kImu, &ImuSample::time);
  enqueue(log.sweeps, StreamKind::kLidar, &Sweep::end);
  enqueue(log.ranges, StreamKind::kRangefinder, &Reading::time);
  enqueue(log.cable_paid_out, StreamKind::kEncoder, &Reading::time);
  enqueue(log.odometry, StreamKind::kOdometry, &OdometrySample::time);
  std::stable_sort(events.begin(), events.end(),
                   [](const Event& a, const Event& b) { return a.time < b.time; });

  OnlineRun run;
  OnlineEstimator estimator(log.rig, order, [&](const OnlineState& state) { run.states.push_back(state); });
  for (std::size_t done = 0; done < events.size(); ++done) {
    constexpr std::size_t kEventsPerReport = 512;
    if (done % kEventsPerReport == 0) progress.report(done, events.size());
    const auto [time, kind, index] = events[done];
    if (kind == StreamKind::kImu) estimator.addImu(log.imu[index]);
    if (kind == StreamKind::kLidar) estimator.addSweep(log.sweeps[index]);
    if (kind == StreamKind::kRangefinder) estimator.addRange(log.ranges[index]);
    if (kind == StreamKind::kEncoder) estimator.addCable(log.cable_paid_out[index]);
    if (kind == StreamKind::kOdometry) estimator.addOdometry(log.odometry[index]);
  }
  for (OnlineState& state : run.states) {
    state.world_from_base.translation.z() += run.states.back().height_shift - state.height_shift;
  }
  run.counts = estimator.counts();
  return run;
}

}  // namespace plumbline
