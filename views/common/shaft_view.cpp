#include "views/common/shaft_view.h"

namespace plumbline {

void ShaftView::revise(const Inspection* shown, std::shared_ptr<const Inspection> revised) {
  if (inspection_.get() == shown) inspection_ = std::move(revised);
  update();
}

void ShaftView::paintOverlay(QPainter& painter) {
  paintIntrusions(painter, *inspection_, projection());
  paintObstructions(painter, *inspection_, obstructionLook(), selection().obstruction(), projection());
}

bool ShaftView::clickOverlay(const QPointF& position, const std::optional<Vector3>& point) {
  return clickObstruction(selection(), *inspection_, obstructionLook(), position, point, projection());
}

}  // namespace plumbline
