#include "app/classroom/tasks_dialog.hpp"

#include "app/classroom/tasks.hpp"
#include "app/document/file_dialogs.hpp"
#include "app/document/progress_dialog.hpp"
#include "core/math/limits.hpp"
#include "widgets/controls.hpp"

#include <QtWidgets>

namespace extremum {

TasksDialog::TasksDialog(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Make a set of tasks"));
    setAttribute(Qt::WA_DeleteOnClose);
    QComboBox* kind = comboBox("taskKind", tr("Method"));
    for (const Tasks::Kind& own : Tasks::kinds()) {
        kind->addItem(own.method);
    }
    const auto spinBox = [](const QString& name, const QString& description, int least, int most, int value) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        describe(box, description);
        box->setRange(least, most);
        box->setValue(value);
        return box;
    };
    QSpinBox* count = spinBox("taskCount", tr("Tasks"), 1, Tasks::most, 25);
    QSpinBox* seed = spinBox("taskSeed", tr("Seed"), 0, INT_MAX, 1);
    QLineEdit* folder = textField("taskFolder", tr("Folder"));
    folder->setText(QDir::toNativeSeparators(
        QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/extremum-tasks"));
    QToolButton* browse = flatButton("taskBrowse", "…", tr("Choose a folder"));
    connect(browse, &QToolButton::clicked, this, [=, this] {
        const QString chosen = QFileDialog::getExistingDirectory(this);
        folder->setText(chosen.isEmpty() ? folder->text() : chosen);
    });
    auto* done = new Remark("tasksDone");
    auto* write = new QPushButton(tr("Write the files"));
    write->setObjectName("taskWrite");
    connect(write, &QPushButton::clicked, this, [=, this] {
        const auto work = [chosen = Tasks::kinds().at(kind->currentIndex()), tasks = count->value(),
                           first = seed->value(), place = folder->text()](const Progress& progress) {
            Tasks::write(chosen, tasks, first, place, "pdf", progress);
        };
        bool written = false;
        attempt(*this, [&] { written = runWithProgress(*this, tr("Writing the tasks…"), work); });
        if (written) {
            done->say(tr("Written: a file for each task, the sheet tasks.pdf, and the key answers.pdf. Keep "
                         "the key apart."));
        }
    });
    auto* form = new QFormLayout(this);
    for (QWidget* field : std::initializer_list<QWidget*>{kind, count, seed}) {
        form->addRow(field->accessibleName(), field);
    }
    form->addRow(folder->accessibleName(), fieldRow({folder, browse}));
    form->addRow(done);
    form->addRow(fieldRow({nullptr, write}));
    resize(28 * fontMetrics().height(), 14 * fontMetrics().height());
}

} // namespace extremum
