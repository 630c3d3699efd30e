#pragma once

#include <QByteArray>
#include <QString>

namespace extremum {

/// UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1251. Throws InputError on what is not
/// text.
[[nodiscard]] QString decodeText(const QByteArray& bytes);

/// These two throw InputError with the file's name and the cause.
[[nodiscard]] QByteArray readFileBytes(const QString& path);
[[nodiscard]] QString readTextFile(const QString& path);

/// Writes the whole file or leaves the old one; a pipe or a device is written to as it is. Throws
/// std::runtime_error with the cause.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace extremum
