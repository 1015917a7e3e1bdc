#include "devices/procedure/capture_log.h"

#include <utility>

#include "core/foundation/sensors/rig_streams.h"
#include "core/storage/session/stored_inspection.h"

namespace plumbline {
namespace {

constexpr Duration kShortestGap = std::chrono::milliseconds(600);
constexpr std::size_t kMostWarnings = 200;

Path createSession(const ScanPlan& plan, const DeviceSetup& setup, const RigProfile& rig, Time start) {
  guardExistingSession(plan.session, plan.overwrite);
  createFolder(plan.session.parent_path());
  PendingFile pending(plan.session);
  {
    Session session(pending.path(), Access::kWrite, plan.session);
    for (const Device& device : setup) {
      const StreamKind kind = kindOf(device.model);
      const SensorProfile* sensor = rig.find(kind);
      const bool named = !device.frame.empty();
      const std::string frame = named || sensor == nullptr ? device.frame : sensor->frame;
      session.addStream({named ? device.frame : nameOf(device.model), kind, frame, nameOf(device.model)});
    }
    session.add(session.addStream({"transforms", StreamKind::kTransforms, "", "rig profile"}),
                transformsOf(rig, start));
    storeSettings(session, plan.settings);
    session.putText(Entry::kSourceName, plan.session.filename().string());
    session.commit();
  }
  // A journal left by a killed capture belongs to the session that is being replaced.
  std::error_code ignored;
  std::filesystem::remove(plan.session.string() + "-journal", ignored);
  pending.commit();
  return plan.session;
}

}  // namespace

CaptureLog::CaptureLog(const ScanPlan& plan, const DeviceSetup& setup, const RigProfile& rig, Time start)
    : start_(start), recorder_(createSession(plan, setup, rig, start)) {
  for (const Device& device : setup) streams_.push_back({labelOf(device.model), start});
  publish();
}

void CaptureLog::add(std::size_t device, Measurement measurement) {
  Stream& stream = streams_.at(device);
  const Time time = timeOf(measurement);
  if (const std::optional<std::size_t> gap = std::exchange(stream.open_gap, std::nullopt)) {
    warnings_[*gap] = Text::tr("%1: no data from %2 s to %3 s.")
                          .arg(stream.name)
                          .arg(toSeconds(stream.last - start_), 1)
                          .arg(toSeconds(time - start_), 1);
    publish();
  }
  stream.last = time;
  recorder_.add(static_cast<StreamId>(device), std::move(measurement));
}

void CaptureLog::noteSilence(std::size_t device, Time now) {
  Stream& stream = streams_.at(device);
  if (stream.open_gap || now - stream.last < kShortestGap || warnings_.size() >= kMostWarnings) return;
  stream.open_gap = warnings_.size();
  warn(Text::tr("%1: no data from %2 s on.").arg(stream.name).arg(toSeconds(stream.last - start_), 1));
}

void CaptureLog::note(const Text& event, Time now) {
  warn(Text::tr("At %1 s: %2").arg(toSeconds(now - start_), 1).arg(event));
}

void CaptureLog::warn(const Text& warning) {
  if (warnings_.size() < kMostWarnings) warnings_.push_back(warning);
  publish();
}

bool CaptureLog::close() {
  closed_ = true;
  publish();
  return recorder_.flush();
}

void CaptureLog::publish() {
  Warnings all = warnings_;
  if (!closed_)
    all.push_back(
        Text::tr("The capture was cut off before it finished. What was recorded until then is here."));
  recorder_.setWarnings(std::move(all));
}

}  // namespace plumbline
