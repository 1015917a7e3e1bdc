#pragma once

#include "core/engine/pipelines/cloud_inspection.h"
#include "core/storage/session/session.h"

namespace plumbline {

/// The blocks of the session's first point cloud. The session must outlive the source.
inline PointSource pointsOf(const Session& session) {
  return [&session](const std::function<void(const PointBlock&)>& receive, const Progress& progress) {
    const std::vector<StreamInfo> streams = session.contents().streams;
    const auto stream = std::ranges::find(streams, StreamKind::kPoints, &StreamInfo::kind);
    session.replay(
        static_cast<StreamId>(stream - streams.begin()),
        [&](StreamId, const Measurement& block) { receive(std::get<PointBlock>(block)); }, progress);
  };
}

}  // namespace plumbline
