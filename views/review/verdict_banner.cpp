#include "views/review/verdict_banner.h"

#include <QFont>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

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
      size_(plainLabel()),
      reason_(plainLabel()),
      datum_(plainLabel()),
      outdated_(plainLabel()),
      inspect_again_(new QPushButton(tr("Inspect again…"))),
      advice_(plainLabel()),
      references_(new QPushButton(shown(Text::tr("References…")))) {
  verdict_->setObjectName("verdict");
  verdict_->setAlignment(Qt::AlignCenter);
  verdict_->setMinimumWidth(130);
  reason_->setObjectName("reason");
  size_->setObjectName("clear_size");
  outdated_->setObjectName("outdated");
  outdated_->setStyleSheet("background: #ffe9b0; color: #3d2c00; border-radius: 4px; padding: 4px 8px");
  inspect_again_->setObjectName("inspect_again");
  connect(inspect_again_, &QPushButton::clicked, this, &VerdictBanner::inspectionWanted);
  advice_->setObjectName("advice");
  references_->setObjectName("follow_advice");
  connect(references_, &QPushButton::clicked, this, &VerdictBanner::referencesWanted);
  emphasise(*verdict_, 1.8);
  emphasise(*size_, 1.3);

  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setHorizontalSpacing(14);
  grid->setVerticalSpacing(2);
  grid->addWidget(verdict_, 0, 0, 3, 1);
  for (int row = 0; QLabel * label : {size_, reason_, datum_}) {
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    grid->addWidget(label, row++, 1);
  }
  grid->addWidget(inspect_again_, 3, 0);
  grid->addWidget(outdated_, 3, 1);
  grid->addWidget(references_, 4, 0);
  grid->addWidget(advice_, 4, 1);
  grid->setColumnStretch(1, 1);
}

void VerdictBanner::setHeadline(const Headline& headline) {
  verdict_->setText(headline.word);
  verdict_->setStyleSheet(QString("background: %1; color: white; border-radius: 6px; padding: 8px 16px")
                              .arg(headline.colour.name()));
  size_->setText(headline.size);
  size_->setVisible(!size_->text().isEmpty());
  reason_->setText(headline.reason);
  datum_->setText(headline.datum);
  outdated_->setText(headline.outdated);
  outdated_->setVisible(!outdated_->text().isEmpty());
  inspect_again_->setVisible(!outdated_->text().isEmpty());
  advice_->setText(headline.advice);
  advice_->setVisible(!headline.advice.isEmpty());
  references_->setVisible(!headline.advice.isEmpty());
}

void VerdictBanner::allowReferences(bool allowed) {
  references_->setEnabled(allowed);
}

}  // namespace plumbline
