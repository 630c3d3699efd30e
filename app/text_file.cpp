#include "app/text_file.hpp"

#include "core/limits.hpp"
#include "core/text/input_error.hpp"

#include <QtCore>

namespace extremum {
namespace {

[[noreturn]] void refuseFile(const QString& cause) {
    throw InputError(cause.toStdString());
}

} // namespace

QString decodeText(const QByteArray& bytes) {
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    // Without a mark, UTF-16 shows by the zero halves of its digits and separators.
    if (const qsizetype zero = bytes.left(400).indexOf('\0'); !encoding && zero >= 0) {
        encoding = zero % 2 == 1 ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    }
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    bool damaged = decoder.hasError();
    if (QStringDecoder cyrillic("windows-1251"); damaged && !encoding && cyrillic.isValid()) {
        text = cyrillic(bytes);
        damaged = false;
    }
    if (damaged || bytes.startsWith("PK\3\4") || bytes.startsWith("\xD0\xCF\x11\xE0") ||
        text.contains(QChar::Null)) {
        refuseFile(QCoreApplication::translate(
            "extremum::Files", "This is not a text file. From a spreadsheet, save the table as CSV."));
    }
    return text;
}

QString readTextFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        refuseFile(QCoreApplication::translate("extremum::Files", "“%1” could not be read: %2")
                       .arg(path, file.errorString()));
    }
    // A pipe has no size to ask for.
    QByteArray bytes;
    for (QByteArray piece = file.read(1 << 20);
         !piece.isEmpty() && std::cmp_less_equal(bytes.size(), limits::fileBytes);
         piece = file.read(1 << 20)) {
        bytes += piece;
    }
    if (std::cmp_greater(bytes.size(), limits::fileBytes)) {
        refuseFile(QCoreApplication::translate("extremum::Files", "“%1” is larger than the %2 MB allowed.")
                       .arg(path, QString::number(limits::fileBytes / 1'000'000)));
    }
    return decodeText(bytes);
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw std::runtime_error(
            QCoreApplication::translate("extremum::Figure", "“%1” could not be written: %2")
                .arg(path, file.errorString())
                .toStdString());
    }
}

} // namespace extremum
