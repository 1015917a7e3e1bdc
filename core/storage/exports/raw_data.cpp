#include <set>

#include "core/formats/ros/mcap_writer.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/storage/exports/survey_exports.h"
#include "core/storage/session/stored_inspection.h"

namespace plumbline {

void writeRawData(const Path& file, const Path& session, const Progress& progress) {
  const Session source(session, Access::kRead);
  const std::vector<StreamInfo> streams = source.contents().streams;
  // A capture leaves its lenses to the rig profile, which the recording will be without.
  const RigProfile rig = loadSettings(source).rig.profile;
  std::set<StreamId> described;
  const bool has_lenses = std::ranges::count(streams, StreamKind::kCameraInfo, &StreamInfo::kind) > 0;
  writeWholeFile(file, [&](std::ostream& out) {
    McapWriter writer(out);
    source.replay(
        {},
        [&](StreamId id, const Measurement& measurement) {
          const StreamInfo& stream = streams.at(static_cast<std::size_t>(id));
          writer.add(stream, measurement);
          if (has_lenses || stream.kind != StreamKind::kImage || !described.insert(id).second) return;
          if (const SensorProfile* camera = rig.find(stream.kind, stream.frame);
              camera != nullptr && camera->frame == stream.frame && camera->calibration) {
            CameraInfo lens = *camera->calibration;
            lens.time = timeOf(measurement);
            writer.add({stream.name + "/camera_info", StreamKind::kCameraInfo, stream.frame, {}}, lens);
          }
        },
        progress);
    writer.finish();
  });
}

}  // namespace plumbline
