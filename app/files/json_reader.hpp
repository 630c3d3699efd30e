#pragma once

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>

namespace extremum {

/// A value of a JSON file, with its place in it. Every method throws InputError, naming that place, if the
/// value is not what is asked for. One that is absent or null gives the default, where there is one.
class JsonReader {
    Q_DECLARE_TR_FUNCTIONS(extremum::JsonReader)

public:
    /// The whole of a file, which must be of that format and no newer than `version`.
    [[nodiscard]] static JsonReader document(const QString& text, const QString& format, int version);

    [[nodiscard]] bool exists() const { return !value_.isUndefined() && !value_.isNull(); }
    [[nodiscard]] bool isObject() const { return value_.isObject(); }
    /// Refuses an object with any other key, so that a misspelt one is not passed over.
    void allow(const QStringList& allowed) const;
    [[nodiscard]] JsonReader operator[](const QString& key) const;
    [[nodiscard]] QStringList keys() const;
    [[nodiscard]] std::vector<JsonReader> items(std::size_t least = 0, std::size_t most = SIZE_MAX) const;

    /// A number counts as its text, since settings are typed either way.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string requiredText() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] double numberOr(double otherwise) const { return exists() ? number() : otherwise; }
    [[nodiscard]] std::size_t count(std::size_t otherwise, std::size_t least, std::size_t most) const;
    [[nodiscard]] bool flag(bool otherwise = false) const;
    /// Its place among `names`; 0 if it is absent.
    [[nodiscard]] int choice(const QStringList& names) const;

    [[noreturn]] void refuse(const QString& cause) const;

private:
    JsonReader(QJsonValue value, QString place) : value_(std::move(value)), place_(std::move(place)) {}

    QJsonValue value_;
    QString place_;
};

} // namespace extremum
