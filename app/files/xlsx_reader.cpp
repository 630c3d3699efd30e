#include "app/files/xlsx_reader.hpp"

#include "core/text/input_error.hpp"

#include <QDate>
#include <QDir>
#include <QRegularExpression>

namespace extremum {
namespace {

bool opens(const QXmlStreamReader& xml, QStringView name) {
    return xml.isStartElement() && xml.name() == name;
}

/// The content of a cell or of a shared string.
struct XlsxContent {
    QString value;
    QString formula;
};

/// Reads to the end of the present element. Text may come in runs, between which lie phonetic hints.
XlsxContent xlsxContent(QXmlStreamReader& xml) {
    XlsxContent content;
    QString* target = nullptr;
    bool phonetic = false;
    for (int depth = 1; depth > 0 && readNextToken(xml);) {
        if (xml.isStartElement() || xml.isEndElement()) {
            depth += xml.isStartElement() ? 1 : -1;
            phonetic = xml.name() == u"rPh" ? xml.isStartElement() : phonetic;
            if (opens(xml, u"f")) {
                content.formula = "=";
                target = &content.formula;
            } else {
                target = opens(xml, u"v") || (opens(xml, u"t") && !phonetic) ? &content.value : nullptr;
            }
        } else if (xml.isCharacters() && target != nullptr) {
            *target += xml.text();
        }
    }
    static const QRegularExpression lineBreak("_x000[AD9]_");
    if (content.value.contains(u"_x")) {
        content.value.replace(lineBreak, " ");
    }
    return content;
}

class XlsxReader {
public:
    explicit XlsxReader(ZipArchive& archive) : archive_(archive) {
        for (QXmlStreamReader xml(archive.unpack("xl/_rels/workbook.xml.rels")); readNextToken(xml);) {
            if (opens(xml, u"Relationship")) {
                const QString target = attributeOf(xml, u"Target");
                const QString path = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
                pathsById_[attributeOf(xml, u"Id")] = path;
                if (const QString type = attributeOf(xml, u"Type"); type.endsWith("/sharedStrings")) {
                    readStrings(path);
                } else if (type.endsWith("/styles")) {
                    readStyles(path);
                }
            }
        }
    }

    std::vector<Worksheet> sheets() {
        std::vector<Worksheet> all;
        for (QXmlStreamReader xml(archive_.unpack("xl/workbook.xml")); readNextToken(xml);) {
            if (opens(xml, u"sheet") && !attributeOf(xml, u"state").endsWith("idden")) {
                addWorksheet(all,
                             readSheet(attributeOf(xml, u"name"), pathsById_.value(attributeOf(xml, u"id"))));
            }
        }
        return all;
    }

private:
    void readStrings(const QString& path) {
        for (QXmlStreamReader xml(archive_.unpack(path));
             archive_.contains(path) && strings_.size() < mostStrings && readNextToken(xml);) {
            if (opens(xml, u"si")) {
                strings_ << xlsxContent(xml).value;
            }
        }
    }

    /// A date is a number with a date's format, and a spreadsheet makes one of a typed 1.5 or 1/3 unasked.
    void readStyles(const QString& path) {
        static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].)");
        static const QRegularExpression dateLetter("[dy]", QRegularExpression::CaseInsensitiveOption);
        QSet<int> dateFormats{14, 15, 16, 17, 22};
        bool ofCells = false;
        for (QXmlStreamReader xml(archive_.unpack(path)); archive_.contains(path) && readNextToken(xml);) {
            if (opens(xml, u"numFmt") && attributeOf(xml, u"formatCode")
                                             .left(200)
                                             .remove(literal)
                                             .remove("Standard")
                                             .contains(dateLetter)) {
                dateFormats << attributeOf(xml, u"numFmtId").toInt();
            } else if (xml.name() == u"cellXfs") {
                ofCells = xml.isStartElement();
            } else if (ofCells && opens(xml, u"xf")) {
                dateStyles_ << dateFormats.contains(attributeOf(xml, u"numFmtId").toInt());
            }
        }
    }

    QString cellText(QXmlStreamReader& xml) const {
        const QString type = attributeOf(xml, u"t");
        const bool isDate = dateStyles_.value(attributeOf(xml, u"s").toInt());
        const XlsxContent content = xlsxContent(xml);
        if (content.value.isEmpty()) {
            return type == "str" ? QString()
                                 : content.formula; // One that was never computed is no empty cell.
        }
        if (type == "s") {
            return strings_.value(content.value.toInt(), "#REF!");
        }
        if (type == "b") {
            return content.value == "1" ? "TRUE" : "FALSE";
        }
        if (!type.isEmpty() && type != "n") {
            return content.value;
        }
        return isDate ? QDate(1899, 12, 30)
                            .addDays(content.value.section('.', 0, 0).toUShort())
                            .toString(Qt::ISODate)
                      : Worksheet::numberText(content.value);
    }

    Worksheet readSheet(const QString& name, const QString& path) {
        Worksheet sheet(name);
        qint64 row = -1;
        qint64 column = -1;
        // A row or a cell that does not say where it is follows the last.
        for (QXmlStreamReader xml(archive_.unpack(path)); !sheet.isTooLarge() && readNextToken(xml);) {
            if (opens(xml, u"row")) {
                const int number = attributeOf(xml, u"r").toInt();
                row = number > 0 ? number - 1 : row + 1;
                column = -1;
            } else if (opens(xml, u"c")) {
                qint64 number = 0;
                for (const QChar letter : attributeOf(xml, u"r").left(4).toUpper()) {
                    number =
                        letter >= 'A' && letter <= 'Z' ? 26 * number + letter.unicode() - 'A' + 1 : number;
                }
                column = number > 0 ? number - 1 : column + 1;
                sheet.put(row, column, cellText(xml));
            }
        }
        return sheet;
    }

    static constexpr qsizetype mostStrings = 2'000'000;

    ZipArchive& archive_;
    QHash<QString, QString> pathsById_;
    QStringList strings_;
    QList<bool> dateStyles_;
};

} // namespace

std::vector<Worksheet> readXlsx(ZipArchive& archive) {
    return XlsxReader(archive).sheets();
}

} // namespace extremum
