#include "app/files/zip_archive.hpp"

#include "core/math/limits.hpp"
#include "core/text/input_error.hpp"

#include <zip.h>

#include <array>

namespace extremum {
namespace {

InputError damagedArchive() {
    return InputError(
        ZipArchive::tr("The workbook is damaged, or is protected by a password.").toStdString());
}

InputError oversizedArchive() {
    return InputError(ZipArchive::tr("The workbook unpacks to more than the %1 MB allowed.")
                          .arg(limits::fileBytes / 1'000'000)
                          .toStdString());
}

} // namespace

ZipArchive::ZipArchive(QByteArray bytes) : bytes_(std::move(bytes)), archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    archive_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        throw damagedArchive();
    }
    std::size_t room = limits::fileBytes;
    for (zip_int64_t part = zip_get_num_entries(archive_.get(), 0); part-- > 0;) {
        zip_stat_t facts;
        if (zip_stat_index(archive_.get(), part, 0, &facts) != 0) {
            throw damagedArchive();
        }
        if (facts.size > room) {
            throw oversizedArchive();
        }
        room -= facts.size;
    }
}

bool ZipArchive::contains(const QString& name) const {
    return zip_name_locate(archive_.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

QByteArray ZipArchive::unpack(const QString& name) {
    if (!contains(name)) {
        return {};
    }
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(
        zip_fopen(archive_.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
    QByteArray whole;
    std::array<char, 1 << 16> piece{};
    for (;;) {
        const zip_int64_t size = part ? zip_fread(part.get(), piece.data(), piece.size()) : -1;
        if (size < 0) {
            throw damagedArchive();
        }
        if (size == 0) {
            return whole;
        }
        // The sizes that an archive states may be false.
        unpacked_ += size;
        if (unpacked_ > limits::fileBytes) {
            throw oversizedArchive();
        }
        whole.append(piece.data(), size);
    }
}

QByteArray zipped(const QList<std::pair<QString, QByteArray>>& parts) {
    const auto require = [](bool done) {
        if (!done) { // All of it happens in memory.
            throw std::bad_alloc();
        }
    };
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    std::unique_ptr<zip, void (*)(zip*)> archive(
        memory ? zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr) : nullptr, zip_discard);
    require(archive != nullptr);
    zip_source_keep(memory.get()); // The archive has taken it over, but it is read after that is closed.
    for (const auto& [name, bytes] : parts) {
        zip_source_t* source = zip_source_buffer(archive.get(), bytes.constData(), bytes.size(), 0);
        require(source != nullptr && zip_file_add(archive.get(), name.toUtf8().constData(), source, 0) >= 0);
    }
    zip_set_file_compression(archive.get(), 0, ZIP_CM_STORE, 0);
    require(zip_close(archive.get()) == 0);
    static_cast<void>(archive.release()); // NOLINT(bugprone-unused-return-value): closing has freed it.
    zip_stat_t facts;
    require(zip_source_stat(memory.get(), &facts) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray whole(static_cast<qsizetype>(facts.size), '\0');
    require(zip_source_read(memory.get(), whole.data(), facts.size) == whole.size());
    zip_source_close(memory.get());
    return whole;
}

} // namespace extremum
