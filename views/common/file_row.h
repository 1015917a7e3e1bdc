#pragma once

#include <QString>
#include <functional>

class QFormLayout;
class QLineEdit;

namespace plumbline {

/// A file name with a button. `browse` asks for a name, and gives none if the user cancels.
QLineEdit* addFileRow(QFormLayout& form, const QString& label, const std::function<QString()>& browse);
QLineEdit* addYamlRow(QFormLayout& form, const QString& label);

constexpr int kRigLabelWidth = 190;
/// A choice of built-in rigs above a profile's file. The field holds the file, or a built-in rig's name.
QLineEdit* addRigRows(QFormLayout& form);

}  // namespace plumbline
