#include "views/review/verdict_banner.h"

#include <QFont>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include "views/common/colours.h"
#include "views/common/map_wording.h"
#include "views/common/obstruction_wording.h"
#include "views/common/result_wording.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

void emphasise(QLabel& label, double scale) {
  QFont font = label.font();
  font.setBold(true);
  font.setPointSizeF(scale * font.pointSizeF());
  label.setFont(font);
}

}  // namespace

VerdictBanner::VerdictBanner(QWidget* parent)
    : QWidget(parent),
      verdict_(new QLabel),
      clear_box_(plainLabel()),
      reason_(plainLabel()),
      datum_(plainLabel()),
      outdated_(plainLabel()),
      inspect_again_(new QPushButton(tr("Inspect again…"))) {
  verdict_->setObjectName("verdict");
  verdict_->setAlignment(Qt::AlignCenter);
  verdict_->setMinimumWidth(130);
  reason_->setObjectName("reason");
  clear_box_->setObjectName("clear_size");
  outdated_->setObjectName("outdated");
  outdated_->setStyleSheet("background: #ffe9b0; color: #3d2c00; border-radius: 4px; padding: 4px 8px");
  inspect_again_->setObjectName("inspect_again");
  connect(inspect_again_, &QPushButton::clicked, this, &VerdictBanner::inspectionWanted);
  emphasise(*verdict_, 1.8);
  emphasise(*clear_box_, 1.3);

  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setHorizontalSpacing(14);
  grid->setVerticalSpacing(2);
  grid->addWidget(verdict_, 0, 0, 3, 1);
  for (int row = 0; QLabel * label : {clear_box_, reason_, datum_}) {
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    grid->addWidget(label, row++, 1);
  }
  grid->addWidget(inspect_again_, 3, 0);
  grid->addWidget(outdated_, 3, 1);
  grid->setColumnStretch(1, 1);
}

void VerdictBanner::setResult(const InspectionResult& result) {
  verdict_->setText(result.map ? tr("Map") : verdictWord(result.verdict));
  verdict_->setStyleSheet(QString("background: %1; color: white; border-radius: 6px; padding: 8px 16px")
                              .arg(result.map ? "#35506e" : colourOf(result.verdict).name()));
  clear_box_->setText(result.map ? mapSentence(*result.map) : clearBoxSentence(result));
  clear_box_->setVisible(!clear_box_->text().isEmpty());
  reason_->setText(shown(result.reason));
  datum_->setText(datumSentence(result));
  outdated_->setText(outdatedSentence(result));
  outdated_->setVisible(!outdated_->text().isEmpty());
  inspect_again_->setVisible(!outdated_->text().isEmpty());
}

}  // namespace plumbline
