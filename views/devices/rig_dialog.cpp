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
#include <algorithm>

#include "core/sensors/rig_profile.h"
#include "views/common/file_row.h"
#include "views/common/shown.h"

namespace plumbline {

RigDialog::RigDialog(std::vector<PortInfo> ports, DeviceSetup remembered, const QString& problem,
                     QWidget* parent)
    : QDialog(parent),
      ports_(std::move(ports)),
      remembered_(std::move(remembered)),
      reversed_(new QCheckBox(tr("Positive Z lowers the rig"))),
      exposure_(new QDoubleSpinBox) {
  setWindowTitle(tr("Connect the rig"));
  setMinimumWidth(660);
  auto* form = new QFormLayout(this);
  form->addRow(plainLabel(
      ports_.empty() ? tr("No ports were found. Plug the rig in and open this again, or try the demo rig.")
                     : tr("Check each port: a USB id only hints at what is behind it. Leave out what you do "
                          "not have.")));
  if (!problem.isEmpty()) form->addRow(plainLabel(problem));
  for (const DeviceModel model : {DeviceModel::kRplidar, DeviceModel::kHokuyo, DeviceModel::kXsens,
                                  DeviceModel::kTeraRanger, DeviceModel::kHoist})
    addRow(*form, model);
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
  rig_file_ = addYamlRow(*form, tr("Rig profile:"));
  rig_file_->setPlaceholderText(tr("The built-in shaft scanner"));
  rig_file_->setText(QSettings().value("rig_file").toString());

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
  QPushButton* demo = buttons->addButton(tr("Demo rig"), QDialogButtonBox::ResetRole);
  QPushButton* real = buttons->addButton(tr("Connect"), QDialogButtonBox::AcceptRole);
  demo->setObjectName("demo_rig");
  real->setObjectName("connect");
  const auto update_button = [this, real] { real->setEnabled(!choice().devices.empty()); };
  for (const auto& [device, box] : rows_) connect(box, &QComboBox::currentTextChanged, this, update_button);
  update_button();
  connect(demo, &QPushButton::clicked, this, [this] {
    demo_ = true;
    accept();
  });
  connect(real, &QPushButton::clicked, this, [this] {
    QSettings().setValue("rig_file", rig_file_->text());
    accept();
  });
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  form->addRow(buttons);
}

void RigDialog::useProfile(const RigProfile& rig) {
  auto& form = *static_cast<QFormLayout*>(layout());
  form.setRowVisible(form.rowCount() - 2, false);
  const QFormLayout::TakeRowResult buttons = form.takeRow(form.rowCount() - 1);
  for (const SensorProfile& sensor : rig.sensors) {
    if (sensor.kind == StreamKind::kLidar && &sensor != rig.find(StreamKind::kLidar))
      addRow(form, DeviceModel::kHokuyo, sensor.frame);
  }
  form.setItem(form.rowCount(), QFormLayout::SpanningRole, buttons.fieldItem);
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
  rows_.emplace_back(device, box);
}

RigChoice RigDialog::choice() const {
  RigChoice choice{demo_, {}, pathOf(rig_file_->text())};
  for (auto [device, box] : rows_) {
    const int listed = box->findText(box->currentText());
    const std::string address =
        (listed > 0 ? box->itemData(listed).toString() : box->currentText().trimmed()).toStdString();
    if (address.empty()) continue;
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
