#include "app/files/worksheet.hpp"

#include "core/math/limits.hpp"
#include "core/table/sheet.hpp"

namespace extremum {

void Worksheet::put(qint64 row, qint64 column, const QString& text) {
    constexpr qint64 lastRow = 1 << 20;
    // Twice the longest table, to leave room for what surrounds it.
    constexpr qint64 longestSide = 2 * limits::knapsackItems;
    constexpr std::size_t bytesPerCell = 20;
    if (tooLarge_ || QStringView(text).trimmed().isEmpty()) {
        return;
    }
    bytes_ += bytesPerCell + text.size();
    tooLarge_ = row < 0 || row > lastRow || column < 0 || column >= longestSide ||
                std::ssize(rows_) > longestSide || bytes_ > limits::fileBytes / 4;
    if (tooLarge_) {
        rows_.clear();
        return;
    }
    rows_[row][column] = text;
    width_ = std::max(width_, column + 1);
}

QString Worksheet::numberText(const QString& stored) {
    bool isNumber = false;
    const double number = stored.toDouble(&isNumber);
    return isNumber ? QString::fromStdString(formatNumber(number, 15)) : stored;
}

std::string Worksheet::text() const {
    if (tooLarge_) {
        throw tableTooLarge();
    }
    std::string all;
    qint64 next = 0;
    for (const auto& [row, cells] : rows_) {
        std::vector<std::string> line(width_);
        for (const auto& [column, text] : cells) {
            line[column] = text.toStdString();
        }
        all += std::string(row - next, '\n') + tabSeparated({line});
        next = row + 1;
    }
    return all;
}

void addWorksheet(std::vector<Worksheet>& sheets, Worksheet sheet) {
    constexpr std::size_t mostSheets = 200;
    if (sheet.isEmpty()) {
        return;
    }
    sheets.push_back(std::move(sheet));
    std::size_t bytes = 0;
    for (const Worksheet& own : sheets) {
        bytes += own.bytes();
    }
    if (bytes > limits::fileBytes || sheets.size() > mostSheets) {
        throw InputError(Worksheet::tr("The workbook holds more than the %1 MB or the %2 sheets allowed.")
                             .arg(limits::fileBytes / 1'000'000)
                             .arg(mostSheets)
                             .toStdString());
    }
}

bool readNextToken(QXmlStreamReader& xml) {
    if (xml.atEnd()) {
        return false;
    }
    // Entities could expand without end, and no spreadsheet writes them.
    if (xml.readNext() == QXmlStreamReader::DTD || xml.hasError()) {
        throw InputError(
            Worksheet::tr("The workbook is damaged, or is protected by a password.").toStdString());
    }
    return true;
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name) {
            return attribute.value().toString();
        }
    }
    return {};
}

} // namespace extremum
