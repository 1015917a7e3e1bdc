#include "core/formats/clouds/cloud_import.h"

#include <map>

#include "core/formats/clouds/cloud_readers.h"
#include "core/formats/clouds/point_collector.h"
#include "core/formats/file_type.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/names.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

Warnings importCloud(const Path& file, FileType type, MeasurementSink& sink, const Progress& progress) {
  static const std::map<FileType, decltype(&readPcd)> readers{
      {FileType::kPcd, readPcd}, {FileType::kPly, readPly}, {FileType::kLas, readLas},
      {FileType::kE57, readE57}, {FileType::kPts, readPts}, {FileType::kPtx, readPtx},
      {FileType::kXyz, readXyz}};
  const StreamId stream = sink.addStream({"points", StreamKind::kPoints, "", nameOf(type)});
  PointCollector collector([&](PointBlock block) { sink.add(stream, std::move(block)); });
  namingFile(file, [&] { readers.at(type)(file, collector, progress); });
  collector.flush();
  if (collector.skipped() > 0)
    collector.warnings.push_back(Text::tr("%1 of the %2 records have no position, and were left out.")
                                     .arg(collector.skipped())
                                     .arg(collector.skipped() + collector.points()));
  if (collector.points() == 0) collector.warnings.push_back(Text::tr("The file holds no points."));
  return collector.warnings;
}

}  // namespace plumbline
