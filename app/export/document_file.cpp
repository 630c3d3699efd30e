#include "app/export/document_file.hpp"

#include "app/export/document_html.hpp"
#include "app/export/document_latex.hpp"
#include "app/export/document_odt.hpp"
#include "app/export/document_pdf.hpp"
#include "app/export/picture_file.hpp"
#include "app/files/text_file.hpp"

#include <QDir>

namespace extremum {

bool isDocumentFile(const QString& path) {
    return QStringList{"pdf", "html", "htm", "odt", "tex"}.contains(suffixOf(path));
}

QMap<QString, QByteArray> documentFiles(const QString& path, const ReportDocument& document,
                                        const Progress& progress) {
    const QString suffix = suffixOf(path);
    if (suffix == "tex") {
        return documentAsLatex(document, path);
    }
    if (suffix == "pdf") {
        return {{path, documentAsPdf(document, progress)}};
    }
    return {{path, suffix == "odt" ? documentAsOdt(document) : documentAsHtml(document)}};
}

void writeFiles(const QMap<QString, QByteArray>& files) {
    for (const auto& [path, bytes] : files.asKeyValueRange()) {
        if (suffixOf(path) == "png") {
            static_cast<void>(
                QDir().mkdir(QFileInfo(path).path())); // If it fails, so does the file, with the cause.
        }
        writeFile(path, bytes);
    }
}

void saveDocument(const QString& path, const ReportDocument& document, const Progress& progress) {
    writeFiles(documentFiles(path, document, progress));
}

} // namespace extremum
