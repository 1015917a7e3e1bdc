#include "views/devices/rig_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QVBoxLayout>
#include <algorithm>

#include "core/foundation/sensors/rig_profile.h"
#include "core/survey/inspection/settings.h"
#include "views/common/background_job.h"
#include "views/common/file_row.h"
#include "views/common/shown.h"

namespace plumbline {

RigDialog::RigDialog(std::vector<PortInfo> ports, DeviceSetup remembered, const QString& problem,
                     QWidget* parent)
    : QDialog(parent),
      ports_(std::move(ports)),
      remembered_(std::move(remembered)),
      reversed_(new QCheckBox(tr("Positive Z lowers the rig"))),
      exposure_(new QDoubleSpinBox),
      lidar_rows_(new QFormLayout),
      problem_(plainLabel(problem)) {
  setWindowTitle(tr("Connect the rig"));
  setMinimumWidth(660);
  QWidget* buttons = makeButtons();
  auto* column = new QVBoxLayout(this);
  column->addWidget(plainLabel(
      ports_.empty() ? tr("No ports were found. Plug the rig in and open this again, or try the demo rig.")
                     : tr("Check each port: a USB id only hints at what is behind it. Leave out what you do "
                          "not have.")));
  column->addWidget(problem_);
  problem_->setVisible(!problem.isEmpty());
  column->addWidget(profile_choice_ = makeProfileChoice());
  auto* common = new QFormLayout;
  for (const DeviceModel model : {DeviceModel::kRplidar, DeviceModel::kHokuyo, DeviceModel::kXsens})
    addRow(*common, model);
  column->addLayout(common);
  column->addLayout(lidar_rows_);
  column->addWidget(shaft_rows_ = makeShaftRows());
  column->addStretch();
  column->addWidget(buttons);
  connect_->setEnabled(!choice().devices.empty());
  connect(&reading_, &BackgroundJob::failed, this, [this](const QString& message) {
    problem_->setText(message);
    problem_->show();
  });
  if (!rig_file_->text().isEmpty()) readProfile();
}

QWidget* RigDialog::makeProfileChoice() {
  auto* rows = new QWidget;
  auto* form = new QFormLayout(rows);
  form->setContentsMargins({});
  rig_file_ = addRigRows(*form);
  rig_file_->setPlaceholderText(tr("The built-in shaft scanner"));
  rig_file_->setText(QSettings().value("rig_file").toString());
  connect(rig_file_, &QLineEdit::textChanged, this, &RigDialog::readProfile);
  return rows;
}

QWidget* RigDialog::makeShaftRows() {
  auto* rows = new QWidget;
  auto* form = new QFormLayout(rows);
  form->setContentsMargins({});
  for (const DeviceModel model : {DeviceModel::kTeraRanger, DeviceModel::kHoist}) addRow(*form, model);
  form->addRow(QString(), reversed_);
  for (int i = 0; i < 4; ++i) addRow(*form, DeviceModel::kCamera, "cam" + std::to_string(i));
  exposure_->setRange(0, 200);
  exposure_->setDecimals(1);
  exposure_->setSuffix(tr(" ms"));
  exposure_->setSpecialValueText(tr("Automatic"));
  for (const Device& device : remembered_) {
    if (device.reversed) reversed_->setChecked(true);
    if (device.exposure_ms > 0) exposure_->setValue(device.exposure_ms);
  }
  form->addRow(tr("Exposure:"), exposure_);
  return rows;
}

QWidget* RigDialog::makeButtons() {
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
  QPushButton* demo = buttons->addButton(tr("Demo rig"), QDialogButtonBox::ResetRole);
  connect_ = buttons->addButton(tr("Connect"), QDialogButtonBox::AcceptRole);
  demo->setObjectName("demo_rig");
  connect_->setObjectName("connect");
  connect(demo, &QPushButton::clicked, this, [this] {
    demo_ = true;
    accept();
  });
  connect(connect_, &QPushButton::clicked, this, [this] {
    QSettings().setValue("rig_file", rig_file_->text());
    accept();
  });
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  return buttons;
}

void RigDialog::readProfile() {
  reading_.start([this, file = pathOf(rig_file_->text())](const Progress&) {
    return [this, rig = (file.empty() ? defaultRig() : readRigFile(file)).profile] {
      problem_->hide();
      if (!profile_choice_->isHidden()) showRowsOf(rig);
    };
  });
}

void RigDialog::useProfile(const RigProfile& rig) {
  profile_choice_->hide();
  showRowsOf(rig);
}

void RigDialog::showRowsOf(const RigProfile& rig) {
  std::erase_if(rows_, [&](const auto& row) { return lidar_rows_->indexOf(row.second) >= 0; });
  while (lidar_rows_->rowCount() > 0) lidar_rows_->removeRow(0);
  for (const SensorProfile* lidar : rig.lidars()) {
    if (lidar != rig.lidars().front()) addRow(*lidar_rows_, DeviceModel::kHokuyo, lidar->frame);
  }
  shaft_rows_->setHidden(mapsSpaces(rig.kind));
}

/// Nothing is proposed where two ports would fit, nor for a camera, whose direction no id can tell.
std::string RigDialog::proposedAddress(const Device& device) const {
  if (!remembered_.empty() || !device.frame.empty()) return device.address;
  if (std::ranges::count(ports_, device.model, suggestedModel) != 1) return {};
  return std::ranges::find(ports_, device.model, suggestedModel)->address;
}

void RigDialog::addRow(QFormLayout& form, DeviceModel model, const std::string& frame) {
  Device device{.model = model, .address = {}, .frame = frame};
  for (const Device& known : remembered_) {
    if (known.model == model && known.frame == frame) device = known;
  }
  auto* box = new QComboBox;
  box->setObjectName(QString::fromStdString(nameOf(model) + frame));
  box->setEditable(true);
  box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  box->addItem({});
  for (const PortInfo& port : ports_) {
    if (port.camera != (model == DeviceModel::kCamera)) continue;
    box->addItem(QString::fromStdString(port.description + " – " + port.address),
                 QString::fromStdString(port.address));
  }
  const QString address = QString::fromStdString(proposedAddress(device));
  box->setCurrentIndex(std::max(0, box->findData(address)));
  if (box->currentIndex() == 0) box->setEditText(address);
  box->lineEdit()->setPlaceholderText(
      model == DeviceModel::kHokuyo ? tr("Not used. A port, or the address on its label") : tr("Not used"));
  form.addRow(tr("%1:").arg((shown(labelOf(model)) + " " + QString::fromStdString(frame)).trimmed()), box);
  connect(box, &QComboBox::activated, box, [box] { box->setProperty("picked", true); });
  connect(box, &QComboBox::currentTextChanged, this,
          [this] { connect_->setEnabled(!choice().devices.empty()); });
  // The rows are in several forms, and should line up.
  form.labelForField(box)->setMinimumWidth(kRigLabelWidth);
  rows_.emplace_back(device, box);
}

RigChoice RigDialog::choice() const {
  RigChoice choice{demo_, {}, pathOf(rig_file_->text())};
  for (auto [device, box] : rows_) {
    const int listed = box->findText(box->currentText());
    const std::string address =
        (listed > 0 ? box->itemData(listed).toString() : box->currentText().trimmed()).toStdString();
    if (address.empty() || (shaft_rows_->isHidden() && shaft_rows_->isAncestorOf(box))) continue;
    // An unchanged row keeps the adapter it was assigned with, so that a swap of plugs is noticed.
    if (address != device.address || box->property("picked").toBool()) {
      const auto port = std::ranges::find(ports_, address, &PortInfo::address);
      device.usb = port == ports_.end() ? "" : port->usb;
    }
    device.address = address;
    device.reversed = device.model == DeviceModel::kHoist && reversed_->isChecked();
    if (device.model == DeviceModel::kCamera) device.exposure_ms = exposure_->value();
    choice.devices.push_back(device);
  }
  return choice;
}

}  // namespace plumbline
