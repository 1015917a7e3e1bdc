#include "views/accuracy/evaluation_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

#include "core/evaluation/evaluate_files.h"
#include "views/common/file_row.h"
#include "views/common/shown.h"
#include "views/plots/drawing_view.h"
#include "views/plots/residual_plot.h"

namespace plumbline {
namespace {

constexpr int kReferenceRow = 3;

Text adviceOn(Comparison comparison) {
  if (comparison == Comparison::kLengths) {
    return Text::tr(
        "Measure three or more lengths both in the scan and with a tape. Give each a row: name, "
        "scanned, taped. Numbers are metres, unless their heading names another unit.");
  }
  if (comparison == Comparison::kPoints) {
    return Text::tr(
        "Give each point a row in both files: name, x, y, z. The control points bring the scan onto "
        "the survey, and the others check it. Spread at least three of each over the whole space.");
  }
  return Text::tr("Choose two paths of one run, on one clock, as TUM or EuRoC files.");
}

}  // namespace

EvaluationDialog::EvaluationDialog(QWidget* parent)
    : QDialog(parent),
      form_(new QFormLayout),
      comparison_(new QComboBox),
      advice_(plainLabel()),
      alignment_(new QComboBox),
      control_(new QLineEdit),
      compare_(new QPushButton(tr("Compare"))),
      outcome_(new QPlainTextEdit),
      plot_(new DrawingView) {
  setWindowTitle(tr("Check the accuracy"));
  addInputs();
  outcome_->setObjectName("evaluation_outcome");
  outcome_->setReadOnly(true);
  compare_->setObjectName("compare");
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  buttons->addButton(compare_, QDialogButtonBox::ActionRole);
  buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);

  auto* layout = new QVBoxLayout(this);
  layout->addLayout(form_);
  layout->addWidget(outcome_, 2);
  layout->addWidget(plot_, 3);
  layout->addWidget(buttons);
  compare_->setDefault(true);
  resize(820, 660);

  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(compare_, &QPushButton::clicked, this, &EvaluationDialog::evaluate);
  connect(&job_, &BackgroundJob::failed, outcome_, &QPlainTextEdit::setPlainText);
  connect(&job_, &BackgroundJob::busyChanged, this, [this](bool busy) { setEnabled(!busy); });
  inputsChanged();
}

void EvaluationDialog::addInputs() {
  const auto browse = [this] {
    return QFileDialog::getOpenFileName(this, {}, {}, tr("Tables (*.csv *.txt *.tsv *.tum);;All files (*)"));
  };
  comparison_->addItems(
      {tr("Lengths with a tape"), tr("Points with a total station"), tr("A path with a reference path")});
  alignment_->addItems({tr("Shift and rotate"), tr("Shift, rotate and scale"),
                        tr("Shift, and turn about the vertical"), tr("Leave as it is")});
  control_->setPlaceholderText(tr("Every other point, or names between commas"));
  form_->addRow(tr("Compare:"), comparison_);
  form_->addRow(advice_);
  measured_ = addFileRow(*form_, tr("Measurements:"), browse);
  reference_ = addFileRow(*form_, tr("Reference:"), browse);
  form_->addRow(tr("Alignment:"), alignment_);
  form_->addRow(tr("Control points:"), control_);
  comparison_->setObjectName("comparison");
  measured_->setObjectName("measured_file");
  reference_->setObjectName("reference_file");
  for (QComboBox* choice : {comparison_, alignment_})
    connect(choice, &QComboBox::currentIndexChanged, this, &EvaluationDialog::inputsChanged);
  for (QLineEdit* line : {measured_, reference_, control_})
    connect(line, &QLineEdit::textChanged, this, &EvaluationDialog::inputsChanged);
}

void EvaluationDialog::inputsChanged() {
  const auto comparison = static_cast<Comparison>(comparison_->currentIndex());
  const bool two_files = comparison != Comparison::kLengths;
  advice_->setText(shown(adviceOn(comparison)));
  form_->setRowVisible(kReferenceRow, two_files);
  form_->setRowVisible(alignment_, two_files);
  form_->setRowVisible(control_, comparison == Comparison::kPoints);
  compare_->setEnabled(!measured_->text().isEmpty() && !(two_files && reference_->text().isEmpty()));
  // Figures must never stand beside inputs that did not give them.
  showEvaluation({});
}

void EvaluationDialog::evaluate() {
  const auto comparison = static_cast<Comparison>(comparison_->currentIndex());
  const EvaluationRequest request{comparison, pathOf(measured_->text()), pathOf(reference_->text()),
                                  static_cast<Alignment>(alignment_->currentIndex()),
                                  control_->text().toStdString()};
  showEvaluation({});
  job_.start([this, request](const Progress& /*progress*/) {
    return [this, evaluation = evaluateFiles(request)] { showEvaluation(evaluation); };
  });
}

void EvaluationDialog::showEvaluation(const Evaluation& evaluation) {
  QStringList lines;
  for (const Text& sentence : evaluation.sentences) lines << shown(sentence);
  for (const Text& warning : evaluation.warnings) lines << shown(Text::tr("Warning: %1").arg(warning));
  for (const Text& line : evaluation.residualLines()) lines << shown(line);
  outcome_->setPlainText(lines.join('\n'));
  plot_->setDrawing(
      [residuals = evaluation.residuals](QPainter& painter, const QRectF& area, const Ink& ink) {
        paintResiduals(painter, area, residuals, ink);
      });
}

}  // namespace plumbline
