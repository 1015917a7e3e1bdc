#pragma once

#include "core/survey/inspection/mapped_room.h"
#include "views/cloud/cloud_view.h"

namespace plumbline {

/// A mapped room in 3D, seen from above at a slant.
class RoomCloudView : public CloudView {
  Q_OBJECT
 public:
  using CloudView::CloudView;

  void setRoom(const std::shared_ptr<const MappedRoom>& room);

 private:
  void fitCamera(ShaftCamera& camera, StandardView view, double across) const override;
  /// All its heights are in view at once, so it has no need to.
  void followSelection() override {}
  void showEvent(QShowEvent* event) override;

  bool awaits_size_ = false;  ///< the camera was fitted while the view was hidden, and so not laid out
};

}  // namespace plumbline
