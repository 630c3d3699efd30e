#pragma once

#include <QLockFile>
#include <QStringList>

#include <memory>

namespace extremum {

/// A copy of unsaved work, kept where the next launch finds it if this one dies. A lock tells the copy
/// of a running program from one that was left behind.
class Recovery {
public:
    Recovery();
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    ~Recovery();

    /// Whether it succeeded. The user is not told: their own saving is what must be reported on.
    bool keep(const QByteArray& text);
    void drop();

    /// The copies left behind, newest first.
    [[nodiscard]] static QStringList abandoned();

private:
    QString path_;
    QLockFile lock_;
};

} // namespace extremum
