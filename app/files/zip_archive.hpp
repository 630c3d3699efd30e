#pragma once

#include <QCoreApplication>

#include <memory>

struct zip;

namespace extremum {

/// A ZIP archive in memory, which unpacks to no more than a file may hold. Every method throws InputError.
class ZipArchive {
    Q_DECLARE_TR_FUNCTIONS(extremum::ZipArchive)

public:
    explicit ZipArchive(QByteArray bytes);

    [[nodiscard]] bool contains(const QString& name) const;
    /// Empty if there is no such part.
    [[nodiscard]] QByteArray unpack(const QString& name);

private:
    QByteArray bytes_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
};

/// An archive of these parts, by their names. The first is not compressed, as OpenDocument demands of its
/// type.
[[nodiscard]] QByteArray zipped(const QList<std::pair<QString, QByteArray>>& parts);

} // namespace extremum
