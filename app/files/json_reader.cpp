#include "app/files/json_reader.hpp"

#include "core/text/input_error.hpp"

#include <QJsonDocument>
#include <QSet>

#include <cmath>

namespace extremum {
namespace {

/// The first key that an object has twice, and where it stands. The JSON is valid; Qt's parser keeps only the
/// last value.
std::optional<std::pair<QString, qsizetype>> repeatedKey(const QByteArray& json) {
    std::vector<QSet<QString>> objects;
    qsizetype from = 0;
    qsizetype to = 0;
    for (qsizetype at = 0; at < json.size(); ++at) {
        if (json[at] == '"') {
            for (from = at++; at < json.size() && json[at] != '"'; ++at) {
                at += json[at] == '\\' ? 1 : 0;
            }
            to = at + 1;
        } else if (json[at] == '{') {
            objects.emplace_back();
        } else if (json[at] == '}' && !objects.empty()) {
            objects.pop_back();
        } else if (json[at] == ':' && !objects.empty()) {
            // Parsed, since escapes give a key several spellings.
            const QString key = QJsonDocument::fromJson('[' + json.mid(from, to - from) + ']')[0].toString();
            if (objects.back().contains(key)) {
                return std::pair(key, from);
            }
            objects.back() << key;
        }
    }
    return std::nullopt;
}

} // namespace

JsonReader JsonReader::document(const QString& text, const QString& format, int version) {
    const QByteArray bytes = text.toUtf8();
    QJsonParseError error{};
    const QJsonDocument parsed = QJsonDocument::fromJson(bytes, &error);
    JsonReader root(parsed.object(), {});
    if (error.error != QJsonParseError::NoError) {
        root.refuse(text.trimmed().isEmpty() ? tr("The file is empty.")
                                             : tr("The file is damaged, or is not JSON: %1, at line %2.")
                                                   .arg(error.errorString())
                                                   .arg(bytes.left(error.offset).count('\n') + 1));
    }
    if (const auto repeated = repeatedKey(bytes)) {
        root.refuse(tr("The key “%1” is given twice, the second time at line %2.")
                        .arg(repeated->first.left(60),
                             QString::number(bytes.left(repeated->second).count('\n') + 1)));
    }
    if (parsed["format"] != format) {
        root.refuse(tr("This is another kind of file: its “format” is not “%1”.").arg(format));
    }
    if (const double own = root["version"].number(); own > version) {
        root.refuse(
            tr("The file is of format version %1, from a newer Extremum. This one reads up to version %2.")
                .arg(own)
                .arg(version));
    }
    static_cast<void>(root["version"].count(1, 1, version));
    return root;
}

void JsonReader::refuse(const QString& cause) const {
    throw InputError((place_.isEmpty() ? cause : place_ + ": " + cause).toStdString());
}

QStringList JsonReader::keys() const {
    if (exists() && !value_.isObject()) {
        refuse(tr("an object in braces is needed."));
    }
    return value_.toObject().keys();
}

void JsonReader::allow(const QStringList& allowed) const {
    for (const QString& key : keys()) {
        if (!allowed.contains(key)) {
            refuse(tr("there is no key “%1” here. The keys are: %2.").arg(key.left(60), allowed.join(", ")));
        }
    }
}

JsonReader JsonReader::operator[](const QString& key) const {
    if (exists() && !value_.isObject()) {
        refuse(tr("an object in braces is needed."));
    }
    return {value_[key], place_.isEmpty() ? key : place_ + "." + key};
}

std::vector<JsonReader> JsonReader::items(std::size_t least, std::size_t most) const {
    const QJsonArray array = value_.toArray();
    if (exists() && !value_.isArray()) {
        refuse(tr("a list in square brackets is needed."));
    }
    if (std::cmp_less(array.size(), least) || std::cmp_greater(array.size(), most)) {
        refuse(tr("the list has %1 items, and needs from %2 to %3.").arg(array.size()).arg(least).arg(most));
    }
    std::vector<JsonReader> all;
    all.reserve(array.size());
    for (qsizetype i = 0; i < array.size(); ++i) {
        all.push_back({array[i], QString("%1[%2]").arg(place_, QString::number(i))});
    }
    return all;
}

std::string JsonReader::text() const {
    if (exists() && !value_.isString() && !value_.isDouble()) {
        refuse(tr("text in quotes is needed."));
    }
    return value_.isDouble() ? exactNumber(value_.toDouble()) : value_.toString().toStdString();
}

std::string JsonReader::requiredText() const {
    if (text().empty()) {
        refuse(tr("text in quotes is needed."));
    }
    return text();
}

double JsonReader::number() const {
    if (!value_.isDouble()) {
        refuse(tr("a number is needed."));
    }
    return value_.toDouble();
}

std::size_t JsonReader::count(std::size_t otherwise, std::size_t least, std::size_t most) const {
    if (!exists()) {
        return otherwise;
    }
    const double own = number();
    if (own != std::floor(own) || own < static_cast<double>(least) || own > static_cast<double>(most)) {
        refuse(tr("a whole number from %1 to %2 is needed.").arg(least).arg(most));
    }
    return static_cast<std::size_t>(own);
}

bool JsonReader::flag(bool otherwise) const {
    if (exists() && !value_.isBool()) {
        refuse(tr("true or false is needed."));
    }
    return value_.toBool(otherwise);
}

int JsonReader::choice(const QStringList& names) const {
    const qsizetype place = exists() ? names.indexOf(value_.toString()) : 0;
    if (place < 0) {
        refuse(tr("one of these is needed: %1.").arg(names.join(", ")));
    }
    return static_cast<int>(place);
}

} // namespace extremum
