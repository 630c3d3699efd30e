#include "app/cli/output.hpp"

#include "app/cli/arguments.hpp"
#include "app/export/table_file.hpp"
#include "core/analysis/problem_statement.hpp"
#include "core/text/number_format.hpp"
#include "widgets/text.hpp"

#include <sstream>

namespace extremum::cli {

std::string joined(Point x, const char* separator) {
    std::string text;
    for (const double coordinate : x) {
        text += (text.empty() ? "" : separator) + exactNumber(coordinate);
    }
    return text;
}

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

QJsonObject problemAsJson(const Problem& problem) {
    const ProblemStatement statement = statementOf(problem);
    QJsonArray variables;
    for (const std::string& name : statement.variables) {
        variables << fromView(name);
    }
    QJsonArray constraints;
    for (const ProblemStatement::Condition& condition : statement.constraints) {
        constraints << localized(condition.labelled ? condition.named() : condition.relation);
    }
    QJsonArray bounds;
    for (const Range& range : problem.bounds) {
        bounds << QJsonArray{jsonNumber(range.from), jsonNumber(range.to)};
    }
    QJsonObject object{{"objective", fromView(statement.objective)},
                       {"direction", statement.maximize ? "max" : "min"},
                       {"variables", variables},
                       {"constraints", constraints},
                       {"bounds", bounds},
                       {"constants", QJsonArray::fromStringList(localizedList(statement.constants))},
                       {"declarations", QJsonArray::fromStringList(localizedList(statement.declarations))},
                       {"assumptions", QJsonArray::fromStringList(localizedList(statement.assumptions))}};
    QJsonArray criteria;
    for (const Criterion& criterion : problem.criteria) {
        criteria << QJsonObject{{"objective", fromView(criterion.echo)},
                                {"direction", criterion.maximize ? "max" : "min"}};
    }
    if (!criteria.isEmpty()) {
        object["criteria"] = criteria;
    }
    return object;
}

QList<QStringList> problemAsRows(const Problem& problem) {
    const ProblemStatement statement = statementOf(problem);
    QList<QStringList> rows{{Arguments::tr("Problem:"), fromView(statement.goal())}};
    const auto add = [&rows](QString heading, const QStringList& texts) {
        for (const QString& text : texts) {
            rows << QStringList{std::exchange(heading, {}), text};
        }
    };
    for (const std::string& criterion : statement.criteria) {
        add({}, {fromView(criterion)});
    }
    QStringList constraints;
    for (const ProblemStatement::Condition& condition : statement.constraints) {
        constraints << localized(condition.named());
    }
    add(Arguments::tr("Subject to:"), constraints + localizedList(statement.declarations));
    add(Arguments::tr("Constants:"), localizedList(statement.constants));
    if (!statement.bounds.empty()) {
        add(Arguments::tr("Bounds:"), {localizedList(statement.bounds).join(";  ")});
    }
    add(Arguments::tr("Remarks:"), localizedList(statement.assumptions));
    return rows;
}

void warnOfAssumptions(const Problem& problem) {
    for (const QString& assumption : localizedList(statementOf(problem).assumptions)) {
        warn(assumption);
    }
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

void printCsvAs(const QString& format, std::ostream& out, const std::function<void(std::ostream&)>& print) {
    if (format != "spreadsheet") {
        print(out);
        return;
    }
    std::ostringstream plain;
    print(plain);
    // Outside quotes, a comma ends a cell and a point after a digit is a decimal one.
    const QString mark = QLocale::system().decimalPoint();
    bool quoted = false;
    bool inNumber = true;
    out << byteOrderMark;
    for (const char c : plain.view()) {
        quoted = quoted != (c == '"');
        if (!quoted && (c == ',' || c == '\n')) {
            out << (c == ',' ? csvSeparator(QLocale::system()).toStdString() : "\r\n");
            inNumber = true;
        } else if (c == '.' && inNumber) {
            out << mark.toStdString();
        } else {
            out << c;
            inNumber = inNumber && (c == '-' || (c >= '0' && c <= '9'));
        }
    }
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
