#include "app/export/document_pdf.hpp"

#include "app/export/document_html.hpp"
#include "app/export/export_job.hpp"
#include "widgets/text.hpp"
#include "widgets/typeset/rich_text.hpp"

#include <QtGui>

namespace extremum {
namespace {

constexpr const char* paperStyle =
    "body {color: #000} h1 {font-size: x-large} h2 {font-size: large} h3 {font-size: medium} h1, h2, h3, p "
    "{margin: 0 0 3px 0} "
    ".typed {white-space: pre-wrap} .caption {color: #555} .formula {margin-left: 24px; color: #000} "
    "table {border-collapse: collapse; margin: 2px 0 6px 0} td, th {border: 1px solid #aaa; padding: 1px "
    "6px; font-size: 13px} th {background: #eee}";

struct RichTextOfBlock {
    QString operator()(const ReportDocument::Heading& heading) const {
        return QString("<h%1>%2</h%1>").arg(QString::number(heading.level), richText(heading.text));
    }
    QString operator()(const ReportDocument::Words& words) const {
        using Kind = ReportDocument::Words::Kind;
        return words.kind == Kind::Verbatim
                   ? "<p class='typed'>" + words.text.toHtmlEscaped() + "</p>"
                   : QString(words.kind == Kind::Caption ? "<p class='caption'>" : "<p>") +
                         ProseWriter({}, false).sentence(words.text) + "</p>";
    }
    QString operator()(const ReportDocument::Formula& formula) const { return displayed(formula.source); }
    QString operator()(const ReportDocument::Grid& grid) const { return gridAsHtml(grid.rows); }
    QString operator()(const ReportDocument::Picture& picture) const {
        return QString("<p><img src='data:image/png;base64,%1' width='%2' height='%3'></p><p "
                       "class='caption'>%4</p>")
            .arg(picture.png.toBase64(), QString::number(picture.size.width() - 4),
                 QString::number(picture.size.height() - 2), picture.caption.toHtmlEscaped());
    }
    QString operator()(const ReportDocument::Room& room) const {
        return "<p>" + QString("<br>").repeated(room.lines) + "</p>";
    }
};

class PdfPages {
public:
    PdfPages(QIODevice& device, const QString& title) : writer_(&device) {
        writer_.setCreator("Extremum");
        writer_.setTitle(title);
        writer_.setResolution(96);
        writer_.setPageLayout(
            {QPageSize(QPageSize::A4), QPageLayout::Portrait, {17, 15, 17, 10}, QPageLayout::Millimeter});
        height_ = writer_.height() - 26;
        painter_.begin(&writer_);
        painter_.setRenderHint(QPainter::LosslessImageRendering); // Or they would be JPEG.
    }
    PdfPages(const PdfPages&) = delete;
    PdfPages& operator=(const PdfPages&) = delete;
    ~PdfPages() { number(); }

    void skip(double pixels) { used_ += used_ > 0 ? pixels : 0; }

    void turn() {
        if (used_ > 0) {
            number();
            writer_.newPage();
            used_ = 0;
        }
    }

    /// On this page if all of it fits, and otherwise from the top of the next.
    void put(const QString& html) {
        const std::unique_ptr<QTextDocument> text = laidOut(html);
        const double whole = text->size().height();
        if (used_ + whole > height_) {
            turn();
        }
        if (whole <= height_) {
            paint(*text, 0);
            used_ += whole;
            return;
        }
        text->setPageSize({ReportDocument::pageWidth, height_});
        for (int page = 0; page < text->pageCount(); ++page) {
            turn();
            paint(*text, page);
            used_ = text->documentLayout()->blockBoundingRect(text->lastBlock()).bottom() - page * height_;
        }
    }

    /// A long table fills this page, and its heading row is repeated on the next.
    void putTable(QString lead, QList<QStringList> rows) {
        constexpr qsizetype fewestRows = 5;
        while (rows.size() > 2 * fewestRows) {
            const double whole = laidOut(lead + gridAsHtml(rows))->size().height();
            const double leadHeight = lead.isEmpty() ? 0 : laidOut(lead)->size().height();
            const auto fitting =
                static_cast<qsizetype>((height_ - used_ - leadHeight) / (whole - leadHeight) *
                                       static_cast<double>(rows.size())) -
                1;
            if (used_ + whole <= height_ || (fitting < fewestRows && used_ == 0)) {
                break;
            }
            if (fitting >= fewestRows) {
                const qsizetype taken = std::min(fitting, rows.size() - 2);
                put(std::exchange(lead, {}) + gridAsHtml(rows.mid(0, taken)));
                rows.remove(1, taken - 1);
            }
            turn();
        }
        put(lead + gridAsHtml(rows));
    }

private:
    std::unique_ptr<QTextDocument> laidOut(const QString& html) {
        auto text = std::make_unique<QTextDocument>();
        text->documentLayout()->setPaintDevice(&writer_);
        text->setDefaultFont(mathFont(ReportDocument::typeSize));
        text->setDocumentMargin(2);
        text->setDefaultStyleSheet(paperStyle);
        text->setTextWidth(ReportDocument::pageWidth);
        (new FormulaObjects(*text, 1))->setHtml("<body>" + html + "</body>");
        return text;
    }

    void paint(const QTextDocument& text, int page) {
        painter_.save();
        painter_.translate(0, used_ - page * height_);
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(0, page * height_, ReportDocument::pageWidth, height_);
        context.palette.setColor(QPalette::Text, Qt::black);
        painter_.setClipRect(context.clip);
        text.documentLayout()->draw(&painter_, context);
        painter_.restore();
    }

    void number() {
        painter_.setFont(mathFont(ReportDocument::typeSize - 2));
        painter_.drawText(QRectF(0, height_ + 6, ReportDocument::pageWidth, 20), Qt::AlignCenter,
                          QString::number(page_++));
    }

    QPdfWriter writer_;
    QPainter painter_;
    double height_ = 0;
    double used_ = 0;
    int page_ = 1;
};

void fillPages(PdfPages& pages, const std::vector<ReportDocument::Block>& blocks, const Progress& progress) {
    QString lead; // Headings and captions, waiting for what they stay with.
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        reportProgress(progress, 9 * blocks.size() + i, 10 * blocks.size());
        const auto* heading = std::get_if<ReportDocument::Heading>(&blocks[i]);
        const auto* words = std::get_if<ReportDocument::Words>(&blocks[i]);
        if (heading != nullptr && lead.isEmpty()) {
            heading->beginsPage ? pages.turn() : pages.skip(heading->level == 2 ? 14 : 8);
        }
        if (const auto* grid = std::get_if<ReportDocument::Grid>(&blocks[i])) {
            pages.putTable(std::exchange(lead, {}), grid->rows);
            continue;
        }
        lead += std::visit(RichTextOfBlock(), blocks[i]);
        if ((heading == nullptr && (words == nullptr || !words->leadsOn)) || i + 1 == blocks.size()) {
            pages.put(std::exchange(lead, {}));
        }
    }
}

} // namespace

QByteArray documentAsPdf(const ReportDocument& document, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        PdfPages pages(buffer, document.title());
        fillPages(pages, document.blocks(), progress);
    }
    return buffer.data();
}

} // namespace extremum
