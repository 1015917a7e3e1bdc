#include "core/storage/exports/map_exports.h"

#include <opencv2/imgproc.hpp>

#include "core/formats/dxf_drawing.h"
#include "core/formats/png_codec.h"
#include "core/rooms/plan/architecture.h"
#include "core/rooms/plan/floor_plan.h"

namespace plumbline {

std::string floorPlanDxf(const MappedRoom& room) {
  DxfDrawing drawing;
  const std::vector<MapWall>& all = room.result.map.walls;
  const std::vector<MapWall> walls = structuralWalls(all);
  for (const MapWall& wall : all) {
    if (std::ranges::count(walls, wall.from, &MapWall::from) > 0) {
      drawing.useLayer("WALLS", 7);
    } else {
      drawing.useLayer("OTHER_FACES", 8);
    }
    for (const auto& [from, to] : wall.solidParts()) drawing.polyline({from, to});
  }
  drawing.useLayer("PATH", 5);
  std::vector<Vector2> path;
  for (const TimedPose& node : room.map_from_base) {
    if (path.empty() || (node.pose.translation.head<2>() - path.back()).norm() > 0.2)
      path.emplace_back(node.pose.translation.head<2>());
  }
  drawing.polyline(path);
  return drawing.content();
}

std::string floorPlanPng(const FloorPlan& plan) {
  constexpr double kMostPixels = 400e6;
  cv::Mat picture = decodePng(plan.png, kMostPixels);
  if (picture.empty() || picture.type() != CV_8UC1) throw Error(Text::tr("the stored result is damaged"));
  constexpr int kStrip = 36;
  cv::copyMakeBorder(picture, picture, 0, kStrip, 0, std::max(0, 200 - picture.cols), cv::BORDER_CONSTANT,
                     255);
  const double metres = std::max(1.0, std::pow(10, std::floor(std::log10(picture.cols * plan.cell / 2))));
  const cv::Rect bar(10, picture.rows - kStrip / 2 - 2, cvRound(metres / plan.cell), 4);
  cv::rectangle(picture, bar, 0, cv::FILLED);
  cv::putText(picture, formatFixed(metres, 0) + " m", bar.br() + cv::Point(8, 4), cv::FONT_HERSHEY_SIMPLEX,
              0.5, 0, 1, cv::LINE_AA);
  const Bytes png = encodePng(picture);
  return {png.begin(), png.end()};
}

}  // namespace plumbline
