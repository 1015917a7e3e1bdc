#include "views/start/job_dialog.h"

#include <QBuffer>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QImage>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QPixmap>
#include <QPushButton>
#include <QTableWidget>
#include <QTableWidgetItem>

#include "views/common/display_units.h"
#include "views/common/shown.h"

namespace plumbline {

JobDialog::JobDialog(JobDetails job, const std::vector<Landing>& landings, QWidget* parent)
    : QDialog(parent),
      job_(std::move(job)),
      kind_(new QComboBox),
      landings_(new QTableWidget(static_cast<int>(landings.size()), 1)),
      logo_(new QLabel) {
  setWindowTitle(tr("Job details"));
  resize(600, 520);
  auto* form = new QFormLayout(this);
  for (const auto& [name, label, member] : {std::tuple("site", tr("Site:"), &JobDetails::site),
                                            {"lift", tr("Lift:"), &JobDetails::lift},
                                            {"client", tr("Client:"), &JobDetails::client},
                                            {"inspector", tr("Inspector:"), &JobDetails::inspector}}) {
    auto* line = new QLineEdit(QString::fromStdString(job_.*member));
    line->setObjectName(name);
    line->setMaxLength(200);
    form->addRow(label, line);
    lines_.emplace_back(member, line);
  }
  for (const JobKind kind : {JobKind::kNotStated, JobKind::kBeforeInstallation, JobKind::kInService})
    kind_->addItem(shown(labelOf(kind)));
  kind_->setCurrentIndex(static_cast<int>(job_.kind));
  form->addRow(tr("Kind of inspection:"), kind_);
  form->addRow(tr("Logo:"), makeLogoRow());
  landings_->horizontalHeader()->hide();
  landings_->horizontalHeader()->setStretchLastSection(true);
  for (int row = 0; row < landings_->rowCount(); ++row) {
    landings_->setVerticalHeaderItem(
        row, new QTableWidgetItem(shown(Text::tr("%1 m").arg(landings[row].sill_height.value, 1))));
    landings_->setItem(row, 0, new QTableWidgetItem(QString::fromStdString(job_.landingName(row))));
  }
  form->addRow(tr("Landing names:"), landings_);

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  buttons->button(QDialogButtonBox::Ok)->setObjectName("save_job");
  connect(buttons->addButton(tr("Design size and tolerance…"), QDialogButtonBox::ResetRole),
          &QPushButton::clicked, this, [this] {
            accept();
            Q_EMIT settingsWanted();
          });
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(&loading_, &BackgroundJob::failed, this,
          [this](const QString& message) { showProblem(this, message); });
  form->addRow(buttons);
}

QLayout* JobDialog::makeLogoRow() {
  auto* choose = new QPushButton(tr("Choose…"));
  auto* remove = new QPushButton(tr("Remove"));
  connect(choose, &QPushButton::clicked, this, [this] {
    if (const QString file =
            QFileDialog::getOpenFileName(this, {}, {}, tr("Pictures (*.png *.jpg *.jpeg *.svg)"));
        !file.isEmpty())
      loadLogo(file);
  });
  connect(remove, &QPushButton::clicked, this, [this] {
    job_.logo.clear();
    showLogo();
  });
  showLogo();
  auto* row = new QHBoxLayout;
  row->addWidget(logo_, 1);
  for (QPushButton* button : {choose, remove}) {
    button->setAutoDefault(false);
    row->addWidget(button);
  }
  return row;
}

void JobDialog::loadLogo(const QString& file) {
  loading_.start([this, file](const Progress&) {
    QImage picture(file);
    if (picture.isNull()) throw Error(pathOf(file), Text::tr("this is not a picture that can be read"));
    if (picture.width() > 900 || picture.height() > 300)
      picture = picture.scaled(900, 300, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QBuffer png;
    picture.save(&png, "PNG");
    return [this, bytes = png.data()] {
      job_.logo.assign(bytes.begin(), bytes.end());
      showLogo();
    };
  });
}

void JobDialog::showLogo() {
  const QImage picture = QImage::fromData(job_.logo.data(), static_cast<int>(job_.logo.size()), "PNG");
  if (picture.isNull()) {
    logo_->setText(tr("None"));
  } else {
    logo_->setPixmap(
        QPixmap::fromImage(picture.scaled(160, 36, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
  }
}

JobDetails JobDialog::job() const {
  JobDetails job = job_;
  for (const auto& [member, line] : lines_) job.*member = line->text().trimmed().toStdString();
  job.kind = static_cast<JobKind>(kind_->currentIndex());
  job.landing_names.clear();
  for (int row = 0; row < landings_->rowCount(); ++row)
    job.landing_names.push_back(landings_->item(row, 0)->text().trimmed().left(40).toStdString());
  return job;
}

}  // namespace plumbline
