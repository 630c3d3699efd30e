#include "app/export/replay.hpp"

#include "app/export/document_html.hpp"
#include "app/export/export_job.hpp"
#include "app/export/frames.hpp"
#include "app/export/picture_file.hpp"
#include "app/export/report.hpp"
#include "app/files/text_file.hpp"
#include "widgets/layout/figure.hpp"
#include "widgets/text.hpp"
#include "widgets/theme.hpp"

#include <QtGui>

namespace extremum {
namespace {

struct ReplayWords {
    Q_DECLARE_TR_FUNCTIONS(extremum::Replay)
};

/// The frames of a replay. Most of a picture stays the same, so a frame is what differs from a whole one.
class Film {
public:
    /// The list of the whole picture that it lies on, and of its difference from that.
    QJsonArray add(const QImage& image) {
        QImage difference = image.convertToFormat(QImage::Format_ARGB32);
        qsizetype changed = 0;
        for (int y = 0; y < image.height() && !whole_.isNull(); ++y) {
            const auto* old = reinterpret_cast<const QRgb*>(whole_.constScanLine(y));
            auto* pixels = reinterpret_cast<QRgb*>(difference.scanLine(y));
            for (int x = 0; x < image.width(); ++x) {
                changed += pixels[x] != old[x] ? 1 : 0;
                pixels[x] = pixels[x] == old[x] ? 0 : pixels[x];
            }
        }
        if (whole_.isNull() || 5 * changed > static_cast<qsizetype>(image.width()) * image.height()) {
            whole_ = image;
            wholeNumber_ = keep(encoded(image));
            return {wholeNumber_, wholeNumber_};
        }
        return {wholeNumber_, keep(encoded(difference))};
    }

    /// The number of a picture or a text. One that comes again is kept once.
    qint64 keep(const QString& piece) {
        if (!numbers_.contains(piece)) {
            numbers_[piece] = pieces_.size();
            pieces_ << piece;
            bytes_ += piece.toUtf8().size() + piece.count('"') + piece.count('\n') + piece.count("</") + 3;
        }
        return numbers_[piece];
    }

    [[nodiscard]] const QJsonArray& pieces() const { return pieces_; }
    [[nodiscard]] double bytes() const { return static_cast<double>(bytes_); }

private:
    static QString encoded(const QImage& image) {
        QList<QRgb> colours = paletteOf(image, 190);
        // Clear pixels are black to the palette, and may have kept true black out of it.
        colours << qRgb(0, 0, 0);
        QBuffer png;
        image.convertToFormat(QImage::Format_Indexed8, colours).save(&png, "png");
        return "data:image/png;base64," + QString::fromLatin1(png.data().toBase64());
    }

    QImage whole_;
    qint64 wholeNumber_ = 0;
    QJsonArray pieces_;
    QHash<QString, qint64> numbers_;
    qsizetype bytes_ = 0;
};

QString explanationAt(const MethodResult& result, std::size_t step) {
    ReportDocument text;
    if (step == 0) {
        text.paragraph(localized(result.method->summary));
    } else if (result.stepsAt(step) > 0) {
        Report::addStep(text, result, step);
    }
    if (step > 0 && result.stoppedAt(step)) {
        Report::addStop(text, result);
    }
    return blocksAsHtml(text);
}

/// Fills the places of the form {{name}}. What is put in is not searched again, so users' text stays text.
QByteArray filledPage(const QMap<QString, QString>& values) {
    static const QRegularExpression place(R"(\{\{(\w+)\}\})");
    const QString form = readTextFile(":/replay.html");
    QString page;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : place.globalMatch(form)) {
        page += form.mid(done, match.capturedStart() - done) + values[match.captured(1)];
        done = match.capturedEnd();
    }
    return (page + form.mid(done)).toUtf8();
}

} // namespace

void saveReplay(const QString& path, const Replay& replay, const Progress& progress) {
    constexpr double mostBytes = 4.4e6;
    constexpr double mostFrames = 250;
    const auto destroy = [](Figure* own) { onWindowThread([own] { delete own; }); };
    std::unique_ptr<Figure, decltype(destroy)> figure;
    onWindowThread(
        [&] { figure.reset(new Figure(replay.results, replay.view, replay.size, lightPalette())); });
    // Its own have the grain that its steps are counted in.
    const Results& results = figure->state().timeline().results();
    const std::size_t lastStep = std::min(replay.lastStep, results.lastStep());

    Film film;
    QJsonArray frames;
    double cost = 0; // Of a frame, lately.
    for (std::size_t step = 0;;) {
        const double before = film.bytes();
        QImage image;
        onWindowThread([&] {
            figure->state().timeline().setStep(step);
            image = imageOf(*figure, 1.5);
        });
        QJsonArray texts;
        for (const MethodResult& result : results.methods) {
            texts << film.keep(explanationAt(result, step));
        }
        frames << QJsonObject{
            {"step", static_cast<qint64>(step)}, {"picture", film.add(image)}, {"texts", texts}};
        if (step == lastStep) {
            break;
        }
        cost = step == 0 ? 1 : std::lerp(cost, film.bytes() - before, step == 1 ? 1 : 0.2);
        const auto made = static_cast<double>(frames.size());
        const double left = std::min(
            {mostFrames - made, (mostBytes - film.bytes()) / cost, static_cast<double>(lastStep - step)});
        reportProgress(progress, frames.size(),
                       frames.size() + static_cast<std::size_t>(std::max(left, 1.0)));
        step = left >= static_cast<double>(lastStep - step) ? step + 1 : nextFrame(step, lastStep, left);
    }

    QString options;
    for (const MethodResult& result : results.methods) {
        options += (result.setup.identity == replay.view.active ? "<option selected>" : "<option>") +
                   localized(result.label).toHtmlEscaped() + "</option>";
    }
    ReportDocument problem;
    if (!replay.view.functionHidden) {
        Report::addProblem(problem, results.experiment.problem, results.problem);
    }
    const QJsonObject data{{"frames", frames},
                           {"pieces", film.pieces()},
                           {"last", static_cast<qint64>(lastStep)},
                           {"label", ReplayWords::tr("Step %1 of %2")},
                           {"play", ReplayWords::tr("Play")},
                           {"pause", ReplayWords::tr("Pause")}};
    const bool thinned = static_cast<std::size_t>(frames.size()) <= lastStep;
    writeFile(
        path,
        filledPage(
            {{"title", (replay.title.isEmpty() ? ReplayWords::tr("A run, step by step") : replay.title)
                           .toHtmlEscaped()},
             {"styles", blockStyles()},
             {"problem", blocksAsHtml(problem)},
             {"methods", options},
             {"width", QString::number(replay.size.width())},
             {"height", QString::number(replay.size.height())},
             {"remark", thinned
                            ? ReplayWords::tr("The run is long, so only some of its later steps are shown.")
                                  .toHtmlEscaped()
                            : QString()},
             {"back", ReplayWords::tr("Step back").toHtmlEscaped()},
             {"forward", ReplayWords::tr("Step").toHtmlEscaped()},
             {"method", ReplayWords::tr("Method").toHtmlEscaped()},
             {"timeline", ReplayWords::tr("Timeline").toHtmlEscaped()},
             // Users' text is escaped as HTML by now, so only the program's own closing tags could end the
             // script.
             {"data",
              QString::fromUtf8(QJsonDocument(data).toJson(QJsonDocument::Compact)).replace("</", "<\\/")}}));
}

} // namespace extremum
