#include "app/cli/arguments.hpp"
#include "app/cli/commands.hpp"
#include "app/export/animation.hpp"
#include "app/export/picture_file.hpp"
#include "app/export/replay.hpp"
#include "core/engine/registry.hpp"
#include "core/math/limits.hpp"

#include <QApplication>
#include <QRegularExpression>

namespace extremum::cli {
namespace {

QSize readSize(const std::string& text) {
    static const QRegularExpression form(R"(^(\d{1,5})[xX×хХ](\d{1,5})$)");
    const QRegularExpressionMatch match = form.match(QString::fromStdString(text));
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (size.width() < 200 || size.height() < 150 || size.width() > 8000 || size.height() > 8000) {
        Arguments::refuse(Arguments::tr("The size is written WxH, from 200x150 to 8000x8000."), "size");
    }
    return size;
}

} // namespace

void render(const QStringList& words, std::ostream& /*out*/) {
    const Arguments arguments(words, Arguments::experimentOptions() +
                                         QStringList{"steps!", "format", "step", "size", "output", "layout"});
    ExperimentFile file = arguments.experimentFile();
    const QSize size = readSize(arguments.value("size", "1280x720"));
    file.view.step = arguments.count("step", file.view.step, 0, limits::seed);
    if (arguments.has("layout")) {
        file.view.sideBySide = arguments.choice("layout", {"together", "side-by-side"}) != "together";
    }
    const QString path = QString::fromStdString(arguments.required("output"));
    const bool animated = suffixOf(path) == "gif";
    if (suffixOf(path) == "html" || suffixOf(path) == "htm") {
        Replay replay{arguments.computed(file), file.view, file.notes.title};
        replay.size = arguments.has("size") ? size : replay.size;
        replay.lastStep = arguments.has("step") ? file.view.step : SIZE_MAX;
        saveReplay(path, replay);
        return;
    }
    if (!isPictureFile(path) && !animated) {
        Arguments::refuse(Arguments::tr("The file's name must end in .png, .svg, .pdf, .gif or .html."),
                          "output");
    }
    Figure figure(arguments.computed(file), file.view, size, QApplication::palette());
    if (animated) {
        saveAnimation(path, figure, arguments.has("step") ? file.view.step : SIZE_MAX);
    } else {
        savePicture(path, figure, 1);
    }
}

} // namespace extremum::cli
