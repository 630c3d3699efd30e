#include "app/cli/arguments.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/output.hpp"
#include "core/engine/registry.hpp"
#include "core/problem/catalogue.hpp"
#include "widgets/text.hpp"

#include <QJsonDocument>
#include <QJsonObject>

#include <ostream>

namespace extremum::cli {
namespace {

struct Listing {
    QJsonArray json;
    QList<QStringList> rows;
};

QJsonArray asJson(const std::vector<Parameter>& parameters) {
    QJsonArray array;
    for (const Parameter& parameter : parameters) {
        array << QJsonObject{
            {"key", fromView(parameter.key)},
            {"symbol", fromView(parameter.symbol)},
            {"default", parameter.fallback.empty() ? QJsonValue() : fromView(parameter.fallback)},
            {"range", fromView(parameter.condition())},
            {"help", localized(parameter.help)}};
    }
    return array;
}

Listing listMethods() {
    Listing listing;
    for (const Method& method : methods()) {
        listing.rows << QStringList{fromView(method.id),
                                    localized(method.name) + " (" + localized(method.group) + ")"};
        for (const Parameter& parameter : method.parameters) {
            const QString setting = fromView(parameter.key) +
                                    (parameter.fallback.empty() ? "" : "=" + fromView(parameter.fallback));
            listing.rows << QStringList{"", "  " + setting + ": " + localized(parameter.help)};
        }
        listing.json << QJsonObject{{"id", fromView(method.id)},
                                    {"name", localized(method.name)},
                                    {"group", localized(method.group)},
                                    {"summary", localized(method.summary)},
                                    {"parameters", asJson(method.parameters)}};
    }
    return listing;
}

Listing listProblems() {
    Listing listing;
    for (const CatalogueEntry& entry : catalogue()) {
        const Problem problem = makeProblem({.id = entry.id});
        QJsonArray bounds;
        for (const Range& range : problem.bounds) {
            bounds << jsonPoint(std::array{range.from, range.to});
        }
        QJsonArray constraints;
        for (const std::string& constraint : entry.constraints) {
            constraints << fromView(constraint);
        }
        QJsonObject item{{"id", fromView(entry.id)},
                         {"name", localized(entry.name)},
                         {"group", localized(entry.group)},
                         {"formula", fromView(entry.formula)},
                         {"bounds", bounds},
                         {"constraints", constraints},
                         {"random", entry.draw != nullptr},
                         {"parameters", asJson(entry.parameters)}};
        if (entry.optimum) {
            QJsonArray places;
            for (const Box& place : entry.optimum->places) {
                places << jsonPoint(middleOf(place));
            }
            item["optimum"] = QJsonObject{{"x", places}, {"f", entry.optimum->value}};
        }
        listing.json << item;
        listing.rows << QStringList{fromView(entry.id), localized(entry.name), fromView(entry.formula)};
    }
    return listing;
}

} // namespace

void list(const QStringList& words, std::ostream& out) {
    const Arguments arguments(words, {"format"});
    const bool json = arguments.choice("format", {"text", "json"}) == "json";
    const QString kind = arguments.operands().join(' ');
    if (kind != "methods" && kind != "problems" && kind != "lessons") {
        Arguments::refuse(Arguments::tr("Say what to list: methods, problems or lessons."));
    }
    const Listing listing = kind == "methods"    ? listMethods()
                            : kind == "problems" ? listProblems()
                                                 : Listing();
    out << (json ? QJsonDocument(listing.json).toJson().toStdString() : alignedTable(listing.rows));
}

} // namespace extremum::cli
