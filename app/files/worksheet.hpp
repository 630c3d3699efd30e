#pragma once

#include <QCoreApplication>
#include <QXmlStreamReader>

#include <map>

namespace extremum {

/// One sheet of a workbook: the cells that are not empty.
class Worksheet {
    Q_DECLARE_TR_FUNCTIONS(extremum::Worksheet)

public:
    explicit Worksheet(QString name = {}) : name_(std::move(name)) {}

    /// Places count from 0. A sheet that outgrows the limits stops taking cells, and is refused only if it is
    /// read.
    void put(qint64 row, qint64 column, const QString& text);
    /// To the 15 digits that a spreadsheet shows, so that its 1.1000000000000001 is 1.1 again.
    [[nodiscard]] static QString numberText(const QString& stored);

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] bool isEmpty() const { return rows_.empty() && !tooLarge_; }
    [[nodiscard]] bool isTooLarge() const { return tooLarge_; }
    /// What it costs to keep, or cost until it grew too large.
    [[nodiscard]] std::size_t bytes() const { return bytes_; }
    /// Separated by tabs, with each cell in its own row and column. Throws InputError if it is too large.
    [[nodiscard]] std::string text() const;

private:
    QString name_;
    std::map<qint64, std::map<qint64, QString>> rows_;
    qint64 width_ = 0;
    std::size_t bytes_ = 0;
    bool tooLarge_ = false;
};

/// Adds it unless it is empty. Throws InputError once repeated cells make the sheets larger than a file may
/// be.
void addWorksheet(std::vector<Worksheet>& sheets, Worksheet sheet);

/// Moves to the next token; false at the end. Throws InputError on XML that is damaged or declares entities.
bool readNextToken(QXmlStreamReader& xml);

/// By its name without a prefix; empty if it is not there.
[[nodiscard]] QString attributeOf(const QXmlStreamReader& xml, QStringView name);

} // namespace extremum
