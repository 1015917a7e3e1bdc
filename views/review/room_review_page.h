#pragma once

#include "views/review/review_page.h"

namespace plumbline {

class DrawingView;
class FloorPlanView;
class RoomCloudView;
struct MappedRoom;

/// A mapped room's floor plan, and the checks that need no ground truth.
class RoomReviewPage : public ReviewPage {
  Q_OBJECT
 public:
  explicit RoomReviewPage(Notebook& notebook, QWidget* parent = nullptr);
  void setRoom(const std::shared_ptr<const MappedRoom>& room);

 private:
  void showNotes();

  std::shared_ptr<const MappedRoom> room_;
  RoomCloudView* cloud_ = nullptr;  ///< null if the display cannot show 3D
  FloorPlanView* floor_plan_;
  DrawingView* charts_;
  FindingsPanel* findings_;
  TableView* quality_;
  TableView* self_calibration_;
};

}  // namespace plumbline
