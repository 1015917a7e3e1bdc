#include "views/common/obstruction_marks.h"

#include "core/survey/inspection/inspection.h"
#include "views/common/colours.h"
#include "views/common/ink.h"
#include "views/common/obstruction_wording.h"

namespace plumbline {
namespace {

Eigen::AlignedBox3d drawnBox(const Obstruction& obstruction, const ShaftShape& shape, ObstructionLook look) {
  Eigen::AlignedBox3d box = obstruction.box;
  if (look == ObstructionLook::kBoxes) return box;
  // Clear of the corners, where a point would be drawn on the next wall.
  const Outline walls = shape.at(obstruction.height);
  const int along = alongAxis(obstruction.wall);
  for (Vector3* corner : {&box.min(), &box.max()}) {
    (*corner)[along] =
        std::max(walls[lowWall(along)] + 0.03, std::min((*corner)[along], walls[highWall(along)] - 0.03));
    (*corner)[normalAxis(obstruction.wall)] = walls[obstruction.wall];
  }
  return box;
}

Vector3 topOf(const Eigen::AlignedBox3d& box) {
  return lifted(box.center().head<2>(), box.max().z());
}

}  // namespace

QPen penFor(const Obstruction& obstruction, bool selected, double line_height) {
  // The pattern tells the roles apart without their colours.
  constexpr std::array kPatterns{Qt::SolidLine, Qt::SolidLine, Qt::DashLine, Qt::DotLine};
  const double width = selected ? 0.2 : obstruction.role == Role::kEquipment ? 0.05 : 0.11;
  return {colourOf(obstruction.role), width * line_height,
          kPatterns.at(static_cast<std::size_t>(obstruction.role))};
}

void paintObstructions(QPainter& painter, const Inspection& inspection, ObstructionLook look,
                       std::optional<int> selected, const Projection& project) {
  if (look == ObstructionLook::kNone) return;
  const double line = lineHeight(painter);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setBrush(Qt::NoBrush);
  for (const Obstruction& obstruction : inspection.result.obstructions) {
    const Eigen::AlignedBox3d box = drawnBox(obstruction, inspection.shape, look);
    painter.setPen(penFor(obstruction, obstruction.id == selected, line));
    for (int corner = 0; corner < 8; ++corner) {
      for (const int axis : {0, 1, 2}) {
        const Vector3 from = box.corner(static_cast<Eigen::AlignedBox3d::CornerType>(corner));
        const bool is_repeat =
            look == ObstructionLook::kOnWalls && (corner >> normalAxis(obstruction.wall) & 1) == 1;
        if ((corner >> axis & 1) == 0 && !is_repeat)
          paintPath(painter, {from, from + box.sizes()[axis] * Vector3::Unit(axis)}, false, project);
      }
    }
    if (obstruction.role == Role::kEquipment && obstruction.id != selected) continue;
    if (const std::optional<QPointF> at = project(topOf(box)))
      paintTag(painter, *at - QPointF(0, 0.8 * line), numberOf(obstruction));
  }
}

const Obstruction* obstructionAt(const Inspection& inspection, ObstructionLook look, const QPointF& position,
                                 const std::optional<Vector3>& point, const Projection& project) {
  constexpr double kReach = 0.04;
  const QRectF tag(-14, -22, 28, 22);
  std::pair<double, const Obstruction*> smallest{HUGE_VAL, nullptr};
  for (const Obstruction& obstruction : inspection.result.obstructions) {
    if (look == ObstructionLook::kNone) break;
    const Eigen::AlignedBox3d box = drawnBox(obstruction, inspection.shape, look);
    const std::optional<QPointF> top = project(topOf(box));
    if (top && obstruction.role != Role::kEquipment && tag.contains(position - *top)) return &obstruction;
    const double size = box.diagonal().norm();
    if (point && box.exteriorDistance(*point) < kReach && size < smallest.first)
      smallest = {size, &obstruction};
  }
  return smallest.second;
}

bool clickObstruction(Selection& selection, const Inspection& inspection, ObstructionLook look,
                      const QPointF& position, const std::optional<Vector3>& point,
                      const Projection& project) {
  const Obstruction* hit = obstructionAt(inspection, look, position, point, project);
  if (hit == nullptr || selection.tool() != Tool::kSelect) return false;
  const bool on_it = point && std::abs(point->z() - hit->height) < hit->box.sizes().z() / 2 &&
                     hit->box.exteriorDistance(*point) < 0.05;
  selection.setObstruction(hit->id, on_it ? *point : hit->box.center());
  return true;
}

}  // namespace plumbline
