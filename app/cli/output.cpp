#include "app/cli/output.hpp"

#include "core/text/number_format.hpp"
#include "widgets/text.hpp"

#include <QJsonObject>

namespace extremum::cli {

QJsonValue jsonNumber(double value) {
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

QJsonArray jsonPoint(Point x) {
    QJsonArray array;
    for (const double coordinate : x) {
        array << jsonNumber(coordinate);
    }
    return array;
}

QJsonArray tablesAsJson(const std::vector<Table>& tables) {
    QJsonArray array;
    for (const Table& table : tables) {
        QJsonArray rows;
        for (const QStringList& row : cellsOf(table)) {
            rows << QJsonArray::fromStringList(row);
        }
        array << QJsonObject{{"id", fromView(table.id)}, {"title", localized(table.title)}, {"rows", rows}};
    }
    return array;
}

std::string csvNumber(double value) {
    return std::isfinite(value) ? exactNumber(value) : std::string();
}

std::string csvText(QString text) {
    if (!text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front())) {
        text.prepend('\'');
    }
    const bool needsQuotes = std::ranges::any_of(
        std::as_const(text), [](QChar c) { return QStringView(u",;\"\r\n").contains(c); });
    return (needsQuotes ? '"' + text.replace('"', "\"\"") + '"' : text).toStdString();
}

std::string alignedTable(const QList<QStringList>& rows) {
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column + 1 < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    QString text;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            text += column + 1 < row.size() ? row[column].leftJustified(widths[column] + 2) : row[column];
        }
        text += '\n';
    }
    return text.toStdString();
}

} // namespace extremum::cli
