#include "views/accuracy/calibration_form.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFileInfo>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSignalBlocker>
#include <QSpinBox>

#include "core/accuracy/calibration/calibrate.h"
#include "views/accuracy/guided_form.h"
#include "views/common/display_units.h"
#include "views/common/file_row.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

QDoubleSpinBox* sizeBox(const char* name) {
  auto* box = new QDoubleSpinBox;
  box->setObjectName(name);
  box->setDecimals(units() == Units::kInches ? 2 : 1);
  box->setMaximum(30 * sizeScale());
  return box;
}

}  // namespace

CalibrationForm::CalibrationForm(QWidget* parent)
    : QWidget(parent),
      form_(new QFormLayout),
      kind_(new QComboBox),
      steps_(plainLabel()),
      sensor_(new QComboBox),
      columns_(new QSpinBox),
      rows_(new QSpinBox),
      lens_(new QComboBox),
      rate_(new QDoubleSpinBox),
      rig_(defaultRig().profile) {
  for (const char* name : namesOf(CalibrationKind{}))
    kind_->addItem(shown(guideTo(*parseName<CalibrationKind>(name)).title));
  kind_->setObjectName("calibration_kind");
  steps_->setAlignment(Qt::AlignTop);
  steps_->setMinimumHeight(3 * fontMetrics().lineSpacing());
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addLayout(guidedForm(tr("Calibrate:"), *kind_, *steps_, *form_));
  rig_file_ = addYamlRow(*form_, tr("Rig profile:"));
  rig_file_->setObjectName("calibration_rig");
  rig_file_->setPlaceholderText(tr("The built-in shaft scanner"));
  form_->addRow(tr("Sensor:"), sensor_);
  // Photographs are chosen together, and stand for their folder.
  const auto browse = [this] {
    const QStringList files = QFileDialog::getOpenFileNames(this);
    return files.size() > 1 ? QFileInfo(files.front()).path() : files.value(0);
  };
  input_ = addFileRow(*form_, tr("Data:"), browse);
  input_->setObjectName("calibration_input");
  input_->setPlaceholderText(tr("A file or a folder. Or press Record."));
  photos_ = addFileRow(*form_, tr("Photographs:"), browse);
  photos_->setPlaceholderText(tr("Optional"));
  for (const CalibrationKind kind : {CalibrationKind::kLidarLidar, CalibrationKind::kCameraLidar})
    kinds_by_row_.emplace(form_->rowCount() - 1, kind);
  addFigures();

  connect(kind_, &QComboBox::currentIndexChanged, this, &CalibrationForm::showKind);
  connect(rig_file_, &QLineEdit::textChanged, this, &CalibrationForm::rigFileChanged);
  for (QLineEdit* line : {rig_file_, input_, photos_})
    connect(line, &QLineEdit::textChanged, this, &CalibrationForm::changed);
  for (QComboBox* box : {kind_, sensor_, lens_})
    connect(box, &QComboBox::currentIndexChanged, this, &CalibrationForm::changed);
  for (QDoubleSpinBox* box : {width_, depth_, rate_})
    connect(box, &QDoubleSpinBox::valueChanged, this, &CalibrationForm::changed);
  for (QSpinBox* box : {columns_, rows_})
    connect(box, &QSpinBox::valueChanged, this, &CalibrationForm::changed);
  showKind();
}

void CalibrationForm::addFigures() {
  using enum CalibrationKind;
  const auto add = [this](const Text& label, auto* field, std::initializer_list<CalibrationKind> kinds) {
    for (const CalibrationKind kind : kinds) kinds_by_row_.emplace(form_->rowCount(), kind);
    form_->addRow(shown(label), field);
  };
  add(Text::tr("Taped width (mm):"), width_ = sizeBox("taped_width"), {kLidar, kLidarWidth});
  add(Text::tr("Taped length (mm):"), depth_ = sizeBox("taped_length"), {kLidar});
  auto* corners = new QHBoxLayout;
  for (const auto& [box, value] :
       {std::pair(columns_, Checkerboard().columns), {rows_, Checkerboard().rows}}) {
    box->setRange(3, 40);
    box->setValue(value);
    corners->addWidget(box);
  }
  add(Text::tr("Inner corners:"), corners, {kCamera});
  lens_->addItems({tr("Fisheye"), tr("Ordinary (pinhole)")});
  add(Text::tr("Lens:"), lens_, {kCamera});
  rate_->setRange(0, 10'000);
  rate_->setDecimals(1);
  rate_->setSpecialValueText(tr("From the data"));
  add(Text::tr("Rate (Hz):"), rate_, {kImu, kImuNoise});
}

void CalibrationForm::showKind() {
  const auto kind = static_cast<CalibrationKind>(kind_->currentIndex());
  steps_->setText(shown(guideTo(kind).steps));
  for (const auto& [row, user] : kinds_by_row_) form_->setRowVisible(row, false);
  for (const auto& [row, user] : kinds_by_row_) {
    if (user == kind) form_->setRowVisible(row, true);
  }
  QStringList frames;
  for (const SensorProfile& sensor : rig_.sensors) {
    if (sensor.kind == guideTo(kind).sensor) frames << QString::fromStdString(sensor.frame);
  }
  const QSignalBlocker quiet(sensor_);
  const QString chosen = sensor_->currentText();
  sensor_->clear();
  sensor_->addItems(frames);
  sensor_->setCurrentText(chosen);
  form_->setRowVisible(sensor_, frames.size() > 1);
}

CalibrationRequest CalibrationForm::request() const {
  const double width = width_->value() / sizeScale();
  return {.kind = static_cast<CalibrationKind>(kind_->currentIndex()),
          .input = pathOf(input_->text()),
          .sensor = sensor_->currentText().toStdString(),
          .rate_hz = rate_->value() > 0 ? std::optional(rate_->value()) : std::nullopt,
          .room = {width, depth_->value() / sizeScale()},
          .width = width,
          .board = {columns_->value(), rows_->value()},
          .lens = static_cast<LensModel>(lens_->currentIndex()),
          .photos = pathOf(photos_->text())};
}

Path CalibrationForm::rigFile() const {
  return pathOf(rig_file_->text());
}

void CalibrationForm::setRigFile(const Path& file) {
  rig_file_->setText(shown(file));
}

void CalibrationForm::setRig(const RigProfile& rig) {
  rig_ = rig;
  showKind();
}

void CalibrationForm::setInput(const Path& input) {
  input_->setText(shown(input));
}

}  // namespace plumbline
