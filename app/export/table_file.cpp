#include "app/export/table_file.hpp"

#include "app/export/picture_file.hpp"
#include "app/files/text_file.hpp"
#include "core/typeset/latex_writer.hpp"
#include "widgets/text.hpp"

#include <QRegularExpression>

namespace extremum {
namespace {

template <class Format>
QString joinedRows(const Table& table, const QString& before, const QString& between, const QString& after,
                   const QString& underHeading, Format format) {
    QString text;
    for (std::size_t row = 0; row < table.rows; ++row) {
        for (std::size_t column = 0; column < table.columns; ++column) {
            text += (column == 0 ? before : between) + format(localized(table.cell({row, column}).text));
        }
        text += after + (row == 0 ? underHeading : QString());
    }
    return text;
}

QString spreadsheetCell(const QString& cell, const QLocale& locale) {
    static const QRegularExpression numeric(R"(^≈?(-?\d+(\.\d+)?(e[-+]?\d+)?)(/(\d+))?\z)");
    if (const QRegularExpressionMatch match = numeric.match(QString(cell).replace(u'−', '-'));
        match.hasMatch()) {
        QString number =
            match.hasCaptured(5)
                ? fromView(exactNumber(match.captured(1).toDouble() / match.captured(5).toDouble()))
                : match.captured(1);
        return number.replace('.', locale.decimalPoint());
    }
    QString text = !cell.trimmed().isEmpty() && QStringView(u"=+-@").contains(cell.trimmed().front())
                       ? "'" + cell
                       : cell;
    static const QRegularExpression special("[,;\"\t\r\n]");
    return text.contains(special) ? '"' + text.replace('"', "\"\"") + '"' : text;
}

QString latexCell(const QString& cell) {
    return fromView(latexEscaped(cell.toStdString()));
}

} // namespace

QByteArray tableAsCsv(const Table& table, const QLocale& locale) {
    return byteOrderMark + joinedRows(table, {}, csvSeparator(locale), "\r\n", {}, [&](const QString& cell) {
                               return spreadsheetCell(cell, locale);
                           }).toUtf8();
}

QString tableForPasting(const Table& table, const QLocale& locale) {
    return joinedRows(table, {}, "\t", "\n", {},
                      [&](const QString& cell) { return spreadsheetCell(cell, locale); });
}

QString tableAsMarkdown(const Table& table) {
    static const QRegularExpression markup(R"(([\\`*_\[\]<>|&~$!#]))");
    return joinedRows(table, "| ", " | ", " |\n",
                      QString("|---").repeated(static_cast<qsizetype>(table.columns)) + "|\n",
                      [](QString cell) { return cell.replace(markup, "\\\\1").replace('\n', ' '); });
}

QString tableAsLatex(const Table& table) {
    return "\\begin{tabular}{l" + QString(static_cast<qsizetype>(table.columns) - 1, 'r') + "}\n\\hline\n" +
           joinedRows(table, {}, " & ", " \\\\\n", "\\hline\n", latexCell) + "\\hline\n\\end{tabular}\n";
}

void saveTable(const QString& path, const Table& table) {
    const QString suffix = suffixOf(path);
    if (suffix == "tex") {
        writeFile(path, tableAsLatex(table).toUtf8());
    } else if (suffix == "md") {
        writeFile(path, tableAsMarkdown(table).toUtf8());
    } else {
        writeFile(path, tableAsCsv(table, QLocale::system()));
    }
}

} // namespace extremum
