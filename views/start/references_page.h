#pragma once

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableWidget>

#include "core/foundation/base/files.h"
#include "core/foundation/results/references.h"
#include "views/common/background_job.h"

namespace plumbline {

/// A table of taped lengths to type into, in the user's unit of length.
class ReferencesPage : public QWidget {
  Q_OBJECT
 public:
  explicit ReferencesPage(const std::vector<Reference>& references, QWidget* parent = nullptr);

  /// Rows with no length are left out. Nothing while one holds a length that cannot be.
  [[nodiscard]] std::optional<std::vector<Reference>> references() const;
  /// Adds those of a file that are not in the table yet, or says what is wrong with it.
  void load(const Path& file);

 Q_SIGNALS:
  void changed();

 private:
  struct Row {
    QComboBox* measure;
    QSpinBox* landing;
    QLineEdit* length;
  };

  void addRow(ReferenceMeasure measure, int landing, const QString& length);
  void addRows(const std::vector<Reference>& references);
  void removeRow(const QLineEdit* length);
  /// Throws an Error that names the first row at fault.
  [[nodiscard]] std::vector<Reference> typed() const;
  void check();

  QTableWidget* table_;
  QLabel* problem_;
  std::vector<Row> rows_;
  BackgroundJob reading_;
};

}  // namespace plumbline
