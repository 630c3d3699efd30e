#include "app/export/report_document.hpp"

#include "app/export/picture_file.hpp"
#include "app/files/text_file.hpp"
#include "widgets/text.hpp"

#include <QtGui>

namespace extremum {
namespace {

/// Of the text on a page, in pixels at 96 to the inch.
constexpr int pageWidth = 660;

constexpr const char* paperStyle =
    "body {font-family: 'DejaVu Sans', sans-serif; font-size: 12px; color: #000} h1 {font-size: 22px} h2 "
    "{font-size: 16px; margin-top: 16px}"
    "h3 {font-size: 13px; margin-top: 12px} p {margin: 4px 0; white-space: pre-wrap} .caption {color: #555}"
    "table {border-collapse: collapse; margin: 2px 0 8px 0} td, th {border: 1px solid #aaa; padding: 2px "
    "6px; font-size: 11px} th {background: #eee}";

} // namespace

ReportDocument::ReportDocument(const QString& title) : title_(title) {
    heading(title, 1);
}

void ReportDocument::heading(const QString& text, int level) {
    blocks_ << QString("<h%1>%2</h%1>").arg(QString::number(level), richText(text));
}

void ReportDocument::paragraph(const QString& text) {
    if (!text.isEmpty()) {
        blocks_ << "<p>" + richText(text) + "</p>";
    }
}

void ReportDocument::room(int lines) {
    blocks_.back() += "<p>" + QString("<br>").repeated(lines) + "</p>";
}

void ReportDocument::table(const QList<QStringList>& rows, const QString& caption) {
    const auto widthOf = [&](qsizetype column) {
        qsizetype longest = 0;
        for (const QStringList& row : rows) {
            longest = std::max(longest, row.value(column).size());
        }
        return 14 + 7 * std::min<qsizetype>(longest, 13); // Longer cells wrap.
    };
    for (qsizetype from = 1, to = 1; from < std::max<qsizetype>(rows[0].size(), 2); from = to) {
        for (qsizetype width = widthOf(0);
             to == from || (to < rows[0].size() && width + widthOf(to) <= pageWidth); ++to) {
            width += widthOf(to);
        }
        QString html = from == 1 && !caption.isEmpty()
                           ? "<p class='caption'>" + richText(caption) + "</p><table>"
                           : "<table>";
        for (const QStringList& row : rows) {
            const bool isHeading = &row == &rows.front();
            html += isHeading ? "<thead><tr>" : "<tr>";
            for (const QString& cell : row.mid(0, 1) + row.mid(from, to - from)) {
                html += isHeading ? "<th>" + richText(cell) + "</th>" : "<td>" + richText(cell) + "</td>";
            }
            html += isHeading ? "</tr></thead>" : "</tr>";
        }
        blocks_ << html + "</table>";
    }
}

void ReportDocument::picture(Exportable& view, const QString& caption) {
    QBuffer png;
    imageOf(view, 2).save(&png, "png");
    blocks_ << QString("<p><img src=\"data:image/png;base64,%1\" width=\"%2\" height=\"%3\" "
                       "alt=\"%4\"></p><p class='caption'>%5</p>")
                   .arg(png.data().toBase64(), QString::number(pageWidth),
                        QString::number(pageWidth * view.exportSize().height() / view.exportSize().width()),
                        caption.toHtmlEscaped(), richText(caption));
}

QByteArray ReportDocument::html() const {
    return ("<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>" + title_.toHtmlEscaped() +
            "</title>\n<style>" + paperStyle +
            " body {max-width: 900px; margin: 2em auto; padding: 0 1em; font-size: 14px; background: #fff} "
            "img {width: 100%; height: auto} td, th {font-size: 13px}</style></head>\n<body>\n" +
            blocks_.join('\n') + "\n</body></html>\n")
        .toUtf8();
}

/// Block by block, so that a heading stays with what follows it and a short table is not split.
QByteArray ReportDocument::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Extremum");
    writer.setTitle(title_);
    writer.setResolution(96);
    writer.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {17, 15, 17, 10}, QPageLayout::Millimeter});
    const double height = writer.height() - 26;
    QPainter painter(&writer);
    int page = 1;
    double used = 0;
    const auto numberPage = [&] {
        painter.drawText(QRectF(0, height + 6, pageWidth, 20), Qt::AlignCenter, QString::number(page++));
    };
    const auto turnPage = [&] {
        numberPage();
        writer.newPage();
        used = 0;
    };
    QString group;
    for (const QString& block : blocks_) {
        group += block;
        if (block.startsWith("<h") && &block != &blocks_.back()) {
            continue;
        }
        QTextDocument part;
        part.documentLayout()->setPaintDevice(&writer);
        part.setDocumentMargin(2);
        part.setDefaultStyleSheet(paperStyle);
        part.setHtml("<body>" + group + "</body>");
        part.setTextWidth(pageWidth);
        used += std::exchange(group, {}).startsWith("<h") && used > 0 ? 12 : 0;
        if (used > 0 && used + part.size().height() > height) {
            turnPage();
        }
        const double whole = part.size().height();
        if (whole > height) {
            part.setPageSize({pageWidth, height});
        }
        for (int own = 0; own < (whole > height ? part.pageCount() : 1); ++own) {
            if (own > 0) {
                turnPage();
            }
            painter.save();
            painter.translate(0, used - own * height);
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = QRectF(0, own * height, pageWidth, height);
            context.palette.setColor(QPalette::Text, Qt::black);
            painter.setClipRect(context.clip);
            part.documentLayout()->draw(&painter, context);
            painter.restore();
        }
        used += whole > height ? part.documentLayout()->blockBoundingRect(part.lastBlock()).bottom() -
                                     (part.pageCount() - 1) * height
                               : whole + 2;
    }
    numberPage();
    painter.end();
    return buffer.data();
}

bool ReportDocument::isPaperFile(const QString& path) {
    return QStringList{"pdf", "html", "htm"}.contains(suffixOf(path));
}

void ReportDocument::save(const QString& path) const {
    writeFile(path, suffixOf(path) == "pdf" ? pdf() : html());
}

} // namespace extremum
