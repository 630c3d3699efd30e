#include "app/export/report_document.hpp"

#include <QBuffer>

namespace extremum {

ReportDocument::ReportDocument(const QString& title) : title_(title) {
    if (!title.isEmpty()) {
        heading(title, 1);
    }
}

void ReportDocument::heading(const QString& text, int level, bool beginsPage) {
    blocks_.emplace_back(Heading{text.simplified(), level, beginsPage});
}

void ReportDocument::paragraph(const QString& text, Words::Kind kind) {
    for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
        blocks_.emplace_back(Words{line, kind, kind == Words::Kind::Caption});
    }
}

void ReportDocument::formula(const QString& source) {
    if (auto* before = blocks_.empty() ? nullptr : std::get_if<Words>(&blocks_.back())) {
        before->leadsOn = true;
    }
    blocks_.emplace_back(Formula{source});
}

void ReportDocument::table(const QList<QStringList>& rows, const QString& caption) {
    const auto widthOf = [&](qsizetype column) {
        qsizetype longest = 0;
        for (const QStringList& row : rows) {
            longest = std::max(longest, row.value(column).size());
        }
        return 14 + 7 * std::min<qsizetype>(longest, 13); // Longer cells wrap.
    };
    paragraph(caption, Words::Kind::Caption);
    for (qsizetype from = 1, to = 1; from < std::max<qsizetype>(rows[0].size(), 2); from = to) {
        for (qsizetype width = widthOf(0);
             to == from || (to < rows[0].size() && width + widthOf(to) <= pageWidth); ++to) {
            width += widthOf(to);
        }
        Grid part;
        for (const QStringList& row : rows) {
            part.rows << row.mid(0, 1) + row.mid(from, to - from);
            part.rows.back().resize(part.rows.front().size());
        }
        blocks_.emplace_back(std::move(part));
    }
}

void ReportDocument::picture(const QImage& image, const QString& caption) {
    QBuffer png;
    image.save(&png, "png");
    const QSize size = image.deviceIndependentSize().toSize();
    const QSize room(pageWidth, 2 * pageWidth / 3);
    blocks_.emplace_back(Picture{png.data(),
                                 size.boundedTo(room) == size ? size : size.scaled(room, Qt::KeepAspectRatio),
                                 caption.simplified()});
}

} // namespace extremum
