#include "views/panorama/panorama_panel.h"

#include <QHBoxLayout>
#include <QStackedWidget>
#include <QToolButton>
#include <QVBoxLayout>

#include "views/common/theme.h"
#include "views/panorama/panorama_view.h"
#include "views/panorama/photograph_view.h"

namespace plumbline {

PanoramaPanel::PanoramaPanel(Notebook& notebook, QWidget* parent)
    : QWidget(parent),
      panorama_(new PanoramaView(notebook)),
      photograph_(new PhotographView(notebook)),
      controls_(new QWidget) {
  auto* row = new QHBoxLayout(controls_);
  row->setContentsMargins(0, 0, 0, 0);
  const auto button = [&](const char* name, const QString& text) {
    auto* made = new QToolButton;
    made->setObjectName(name);
    made->setText(text);
    made->setIcon(iconNamed(name));
    made->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    row->addWidget(made);
    return made;
  };
  for (const auto& [made, stations, key] : {std::tuple(button("up", tr("Station above")), 1, Qt::Key_PageUp),
                                            {button("down", tr("Station below")), -1, Qt::Key_PageDown}}) {
    made->setShortcut(key);
    connect(made, &QToolButton::clicked, this, [this, count = stations] {
      original_->setChecked(false);
      panorama_->step(count);
    });
  }
  row->addStretch();
  original_ = button("photo", tr("Original photograph"));
  original_->setCheckable(true);

  auto* stack = new QStackedWidget;
  stack->addWidget(panorama_);
  stack->addWidget(photograph_);
  connect(original_, &QToolButton::toggled, this, [this, stack](bool original) {
    if (const std::optional<Vector3> subject = original ? panorama_->subject() : std::nullopt)
      photograph_->showPhotoOf(*subject);
    stack->setCurrentIndex(original ? 1 : 0);
  });
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(2, 2, 2, 2);
  column->setSpacing(3);
  column->addWidget(stack, 1);
  column->addWidget(controls_);
}

void PanoramaPanel::setInspection(const std::shared_ptr<const Inspection>& inspection) {
  original_->setChecked(false);
  controls_->setEnabled(!inspection->album.stations.empty());
  panorama_->setInspection(inspection);
  photograph_->setInspection(inspection);
}

}  // namespace plumbline
