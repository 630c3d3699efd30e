#pragma once

#include "widgets/exportable.hpp"

#include <QStringList>

namespace extremum {

/// A document for print or a browser, built from the top down. All text is taken as plain.
class ReportDocument {
public:
    explicit ReportDocument(const QString& title);

    void heading(const QString& text, int level = 2);
    void paragraph(const QString& text);
    /// The first row is its heading. One too wide for a page is continued below.
    void table(const QList<QStringList>& rows, const QString& caption = {});
    void picture(Exportable& view, const QString& caption);
    /// Leaves blank lines to write on.
    void room(int lines);

    /// One file with its pictures inside, or A4 pages.
    [[nodiscard]] QByteArray html() const;
    [[nodiscard]] QByteArray pdf() const;

    [[nodiscard]] static bool isPaperFile(const QString& path);
    /// By the name's ending. Throws std::runtime_error with the cause.
    void save(const QString& path) const;

private:
    QString title_;
    /// Headings, paragraphs, tables and pictures, each in HTML.
    QStringList blocks_;
};

} // namespace extremum
