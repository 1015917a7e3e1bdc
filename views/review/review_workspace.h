#pragma once

#include <QWidget>

#include "views/common/notebook.h"

namespace plumbline {

class ReviewPage;
class RoomReviewPage;
class ShaftReviewPage;

/// Holds a shaft's page or a room's, whichever the open session needs.
class ReviewWorkspace : public QWidget {
  Q_OBJECT
 public:
  explicit ReviewWorkspace(Notebook& notebook, QWidget* parent = nullptr);

  /// Each takes the place of the other, if that is there.
  ShaftReviewPage& shaftPage();
  RoomReviewPage& roomPage();
  /// The next page, or the next run, is divided as this one is.
  void rememberLayout() const;

 Q_SIGNALS:
  void inspectionWanted();
  void referencesWanted();

 private:
  void replacePage(ReviewPage* page);

  Notebook& notebook_;
  ReviewPage* page_ = nullptr;
};

}  // namespace plumbline
