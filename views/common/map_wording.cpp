#include "views/common/map_wording.h"

#include "core/rooms/plan/architecture.h"
#include "core/survey/inspection/mapped_room.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {
Text anglesText(const std::optional<AngleErrors>& errors) {
  if (!errors) return Text::tr("No such walls were found.");
  return Text::tr("%1° RMS over %2 pairs; %3 % within 1°")
      .arg(errors->rms / kDegree, 2)
      .arg(errors->pairs)
      .arg(100 * errors->share_within_1_degree, 0);
}

Text thicknessText(const WallThickness& kind) {
  return kind.scatter ? Text::tr("%1 mm at %2 places, with a scatter of %3 mm")
                            .arg(toMillimetres(kind.mean), 1)
                            .arg(kind.walls)
                            .arg(toMillimetres(*kind.scatter), 1)
                      : Text::tr("%1 mm at one place").arg(toMillimetres(kind.mean), 1);
}

void addCameraRows(const CameraFigures& camera, std::int64_t frames, Table& table) {
  const auto add = [&](const Text& name, const Text& value) {
    table.rows.push_back(shownAll({name, value}));
  };
  add(Text::tr("Frames"), Text::tr("%1, of which %2 lost").arg(frames).arg(camera.lost_frames));
  if (camera.match_rms)
    add(Text::tr("Matching"), Text::tr("%1 mm RMS; some direction was free in %2 frames")
                                  .arg(toMillimetres(*camera.match_rms), 1)
                                  .arg(camera.free_frames));
  if (camera.scale)
    add(Text::tr("Scale of the odometry"),
        Text::tr("%1 ± %2").arg(camera.scale->value, 3).arg(2 * camera.scale->sigma, 3));
  if (camera.camera_shift && camera.camera_turn)
    add(Text::tr("Camera against IMU"), Text::tr("%1 and %2 from the profile")
                                            .arg(Text::tr("%1 ± %2 mm")
                                                     .arg(1e3 * camera.camera_shift->value, 0)
                                                     .arg(2e3 * camera.camera_shift->sigma, 0))
                                            .arg(Text::tr("%1 ± %2°")
                                                     .arg(camera.camera_turn->value / kDegree, 2)
                                                     .arg(2 * camera.camera_turn->sigma / kDegree, 2)));
  if (camera.gyro_bias) add(Text::tr("Gyro bias"), Text::tr("%1 rad/s").arg(*camera.gyro_bias, 4));
  if (camera.sweeps_matched > 0)
    add(Text::tr("Sweeps"), Text::tr("%1 matched, which took out up to %2 mm of drift")
                                .arg(camera.sweeps_matched)
                                .arg(toMillimetres(camera.drift_removed), 0));
}

Text changeText(const LidarChange& found) {
  if (!found.change) return Text::tr("not observable");
  const auto with = [&](const Text& pattern, double factor, int decimals) {
    return pattern.arg(factor * found.change->value, decimals)
        .arg(2 * factor * found.change->sigma, decimals);
  };
  if (found.term == LidarTerm::kRangeScale || found.term == LidarTerm::kAngleScale)
    return with(Text::tr("%1 ± %2 %"), 100, 2);
  return found.term >= LidarTerm::kTurnX ? with(Text::tr("%1 ± %2°"), 1 / kDegree, 2)
                                         : with(Text::tr("%1 ± %2 mm"), 1e3, 1);
}
}  // namespace

QString mapSentence(const SpaceMap& map) {
  return shown(Text::tr("%1 m by %2 m, mapped along a path of %3 m")
                   .arg(map.size.x(), 1)
                   .arg(map.size.y(), 1)
                   .arg(map.path_length, 0));
}

QString mapDatumSentence(const SpaceMap& map) {
  const Text heights = map.has_floor ? Text::tr("Heights count from the floor.")
                                     : Text::tr("No floor was seen, so heights count from the rig.");
  return shown(map.camera ? Text::tr("Datum: none. Up is known only to about a degree.")
                          : Text::tr("Datum: none. Walls are taken to be upright and floors level.")) +
         " " + shown(heights);
}

Table mapTable(const RoomResult& result) {
  const SpaceMap& map = result.map;
  const Quality& quality = result.quality;
  Table table;
  const auto add = [&](const Text& name, const Text& value) {
    table.rows.push_back(shownAll({name, value}));
  };
  if (map.camera) {
    addCameraRows(*map.camera, quality.scans, table);
  } else {
    add(Text::tr("Residuals"), Text::tr("%1 mm RMS; %2 % within %3 mm")
                                   .arg(toMillimetres(map.residual_rms), 1)
                                   .arg(100 * map.share_within_3_cm, 1)
                                   .arg(30));
    add(Text::tr("Planes"),
        Text::tr("%1, holding %2 % of the points").arg(map.planes).arg(100 * map.share_on_planes, 0));
  }
  add(Text::tr("Perpendicular"), anglesText(map.perpendicular));
  add(Text::tr("Parallel"), anglesText(map.parallel));
  for (const WallThickness& kind : map.thicknesses) add(Text::tr("Wall thickness"), thicknessText(kind));
  if (map.thicknesses.empty()) add(Text::tr("Wall thickness"), Text::tr("No wall was seen from both sides."));
  if (map.line_match_rate) {
    add(Text::tr("Lines"), Text::tr("%1 % were recognised").arg(100 * *map.line_match_rate, 1));
    add(Text::tr("Loops"), map.loop_links == 0
                               ? Text::tr("None was closed, so errors grow along the path.")
                               : Text::tr("%1 links between visits to one place").arg(map.loop_links));
  }
  add(Text::tr("Recording"), Text::tr("%1 (%2 s)").arg(result.source).arg(quality.duration_s, 0));
  add(Text::tr("Points"), map.camera ? Text::verbatim(std::to_string(quality.points))
                                     : Text::tr("%1, from %2 scans").arg(quality.points).arg(quality.scans));
  add(Text::tr("Rig"), quality.rig.empty() ? Text::tr("As the recording describes it") : rigText(quality));
  add(Text::tr("Streams"), streamsText(quality));
  return table;
}

Table selfCalibrationTable(const SpaceMap& map) {
  const std::array terms{Text::tr("Range offset"),
                         Text::tr("Range scale"),
                         Text::tr("Angle scale"),
                         Text::tr("Shift ahead"),
                         Text::tr("Shift to the left"),
                         Text::tr("Shift upwards"),
                         Text::tr("Roll"),
                         Text::tr("Pitch"),
                         Text::tr("Yaw")};
  Table table{shownAll({Text::tr("Change to the profile")}), {}, {}};
  if (map.lidar_changes.empty()) return table;
  for (const Text& term : terms) table.rows.push_back({shown(term)});
  for (const LidarChange& found : map.lidar_changes) {
    if (const QString lidar = QString::fromStdString(found.lidar);
        table.header.size() == 1 || table.header.back() != lidar) {
      table.header << lidar;
      for (QStringList& row : table.rows) row << "–";
    }
    table.rows.at(static_cast<std::size_t>(found.term)).back() = shown(changeText(found));
  }
  return table;
}

std::vector<Chart> mapCharts(const MappedRoom& room) {
  std::vector<Chart> charts = architectureCharts(room.result.map);
  if (!room.result.map.camera) charts.push_back(residualChart(room.cloud));
  return charts;
}

}  // namespace plumbline
