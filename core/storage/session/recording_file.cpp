#include "core/storage/session/recording_file.h"

#include "core/formats/file_type.h"
#include "core/formats/import.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/storage/session/session.h"

namespace plumbline {

Recording loadRecording(const Path& input, WithImages images, const Progress& progress) {
  Recording recording;
  if (recogniseFile(input) != FileType::kSession) {
    importFile(input, recording, progress);
    return recording;
  }
  const Session session(input, Access::kRead);
  recording = session.recording(progress);
  if (images == WithImages::kNo) return recording;
  for (const auto& [id, stream, time] : session.imageIndex())
    recording.streams.at(static_cast<std::size_t>(stream)).measurements.emplace_back(session.image(id));
  return recording;
}

const RecordedStream& streamOf(const Recording& recording, StreamKind kind, const std::string& frame) {
  std::vector<const RecordedStream*> candidates;
  for (const RecordedStream& stream : recording.streams) {
    if (stream.info.kind != kind || stream.measurements.empty()) continue;
    if (plainFrameName(stream.info.frame) == frame) return stream;
    candidates.push_back(&stream);
  }
  if (candidates.size() != 1)
    throw Error(Text::tr("the recording has no %1 in the frame “%2”").arg(labelOf(kind)).arg(frame));
  return *candidates.front();
}

}  // namespace plumbline
