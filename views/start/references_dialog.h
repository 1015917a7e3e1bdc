#pragma once

#include <QDialog>
#include <vector>

#include "core/foundation/results/references.h"

namespace plumbline {

class ReferencesPage;

/// Takes the references by themselves, before a scan or after it.
class ReferencesDialog : public QDialog {
  Q_OBJECT
 public:
  explicit ReferencesDialog(const std::vector<Reference>& references, QWidget* parent = nullptr);

  /// It cannot be accepted while a row is at fault.
  [[nodiscard]] std::vector<Reference> references() const;

 private:
  ReferencesPage* page_;
};

}  // namespace plumbline
