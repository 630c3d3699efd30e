#pragma once

#include "core/text/input_error.hpp"

#include <QByteArray>
#include <QFileInfo>
#include <QString>

namespace extremum {

/// UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1251. Throws InputError on what is not
/// text.
[[nodiscard]] QString decodeText(const QByteArray& bytes);

/// These two throw InputError with the file's name and the cause.
[[nodiscard]] QByteArray readFileBytes(const QString& path);
[[nodiscard]] QString readTextFile(const QString& path);

/// Calls `read`, and puts the file's name before the cause of its InputError.
template <class Read>
auto namingFile(const QString& path, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(Message::math("%1: %2", QFileInfo(path).fileName().toStdString(), error.message()));
    }
}

/// Writes the whole file or leaves the old one; a pipe or a device is written to as it is. Throws
/// std::runtime_error with the cause.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace extremum
