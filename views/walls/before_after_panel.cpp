#include "views/walls/before_after_panel.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QScopedValueRollback>

#include "core/survey/comparison/shaft_change.h"
#include "views/common/change_wording.h"
#include "views/common/legend.h"
#include "views/common/shown.h"
#include "views/walls/walls_view.h"

namespace plumbline {

BeforeAfterPanel::BeforeAfterPanel(Notebook& notebook, QWidget* parent)
    : QWidget(parent),
      earlier_name_(plainLabel()),
      before_(new WallsView(earlier_notes_)),
      after_(new WallsView(notebook)),
      look_(new QComboBox),
      legend_(new Legend) {
  before_->setObjectName("walls_before");
  after_->setObjectName("walls_after");
  look_->setObjectName("change_look");
  look_->addItems({tr("Now: photographs"), tr("Now: change of shape")});
  QGridLayout* grid = gridAboveLegend(this, look_, legend_, 1);
  grid->addWidget(before_, 0, 0);
  grid->addWidget(after_, 0, 1);
  grid->addWidget(earlier_name_, 1, 0);

  for (const int column : {0, 1}) grid->setColumnStretch(column, 1);
  connect(look_, &QComboBox::currentIndexChanged, this, &BeforeAfterPanel::applyLook);
  connect(before_, &WallsView::moved, this, [this] { follow(*before_, *after_); });
  connect(after_, &WallsView::moved, this, [this] { follow(*after_, *before_); });
}

/// The view refers to the earlier notes, so it must go first.
BeforeAfterPanel::~BeforeAfterPanel() {
  delete before_;
}

void BeforeAfterPanel::setSurveys(const std::shared_ptr<const Inspection>& earlier,
                                  const std::shared_ptr<const Inspection>& later,
                                  const std::shared_ptr<const ShaftChange>& change) {
  if (std::tie(earlier, later, change) == std::tie(earlier_, later_, change_)) return;
  earlier_.reset();
  std::tie(later_, change_) = std::tie(later, change);
  if (!change) return;
  after_->setInspection(later);
  after_->showChange(*change);
  before_->setVisible(earlier != nullptr);
  if (earlier) {
    earlier_notes_.reset(earlier->notes);
    before_->setInspection(earlier_ = earlier);
  }
  const QString name = QString::fromStdString(change->earlier + " " + change->earlier_date);
  earlier_name_->setText(
      (earlier ? tr("Earlier: %1") : tr("To see %1 here, compare with it again.")).arg(name.trimmed()));
  legend_->setDeviationScale(changeScale(*change));
  look_->setEnabled(!later->album.tiles.empty());
  look_->setCurrentIndex(later->album.tiles.empty() ? 1 : 0);
  applyLook();
  after_->setMiddleHeight(change->regions.empty() ? -after_->viewpoint().middle.y()
                                                  : change->regions.front().height);
}

void BeforeAfterPanel::applyLook() {
  after_->setLook(static_cast<WallLook>(look_->currentIndex()));
  legend_->setVisible(look_->currentIndex() == 1);
}

void BeforeAfterPanel::follow(const WallsView& leader, WallsView& follower) {
  if (following_ || !earlier_) return;
  const QScopedValueRollback guard(following_, true);
  WallsView::Viewpoint viewpoint = leader.viewpoint();
  const bool forwards = &leader == before_;
  const double height = -viewpoint.middle.y();
  viewpoint.middle.setY(-(forwards ? change_->laterHeight(height) : change_->earlierHeight(height)));
  // Where the surveys name the walls differently, their pictures begin at different corners.
  const UnrolledLayout layout(later_->shape);
  const double shift = layout.leftOf(change_->laterWall(Wall::kFront));
  if (shift > 0)
    viewpoint.middle.setX(
        std::fmod(viewpoint.middle.x() + (forwards ? shift : layout.width() + UnrolledLayout::kGap - shift),
                  layout.width() + UnrolledLayout::kGap));
  follower.setViewpoint(viewpoint);
}

}  // namespace plumbline
