#include "app/document/file_dialogs.hpp"

#include "core/text/input_error.hpp"
#include "widgets/text.hpp"

#include <QtWidgets>

namespace extremum {
namespace {

QString lastFolder() {
    return QSettings()
        .value("folder", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation))
        .toString();
}

QString remembered(const QString& path) {
    if (!path.isEmpty()) {
        QSettings().setValue("folder", QFileInfo(path).absolutePath());
    }
    return path;
}

} // namespace

void tellUser(QWidget& parent, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Extremum", text, QMessageBox::Ok, &parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool attempt(QWidget& parent, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const InputError& error) {
        tellUser(parent, localized(error.message()));
    } catch (const std::exception& error) {
        tellUser(parent, QString::fromUtf8(error.what()));
    }
    return false;
}

bool saveThroughDialog(QWidget& parent, const QStringList& filters, const QString& suggested,
                       const std::function<void(const QString&)>& save) {
    const auto endingOf = [](const QString& filter) { return filter.section("*.", -1).chopped(1); };
    QFileDialog dialog(&parent, {}, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endingOf(filters.front()));
    dialog.selectFile(suggested);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(endingOf(filter)); });
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    const QString path = remembered(dialog.selectedFiles().front());
    if (std::ranges::none_of(filters, [&](const QString& filter) {
            return path.endsWith("." + endingOf(filter), Qt::CaseInsensitive);
        })) {
        tellUser(parent, QCoreApplication::translate(
                             "extremum::Files", "Nothing was saved: the name must end as one of these: %1.")
                             .arg(filters.join(", ")));
        return false;
    }
    return attempt(parent, [&] { save(path); });
}

QString askToOpen(QWidget& parent, const QString& filter) {
    return remembered(QFileDialog::getOpenFileName(&parent, {}, lastFolder(), filter));
}

} // namespace extremum
