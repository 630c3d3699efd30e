#include "app/cli/arguments.hpp"
#include "app/cli/commands.hpp"
#include "app/figure_file.hpp"
#include "core/engine/registry.hpp"
#include "core/limits.hpp"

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
                                         QStringList{"steps!", "format", "step", "size", "output"});
    const Experiment experiment = arguments.experiment();
    const QSize size = readSize(arguments.value("size", "1280x720"));
    const std::size_t step = arguments.count("step", SIZE_MAX, 0, limits::seed);
    const QString path = QString::fromStdString(arguments.required("output"));
    if (!isFigureFile(path)) {
        Arguments::refuse(Arguments::tr("The file's name must end in .png, .svg or .pdf."), "output");
    }
    // The window leaves out a method that does not fit; a script must be told.
    const Problem problem = makeProblem(experiment.problem);
    for (const MethodSetup& setup : experiment.methods) {
        static_cast<void>(checkedParameters(methodById(setup.id), problem, setup.settings));
    }
    saveFigure(path, size, std::make_shared<Results>(computeResults(experiment)), step);
}

} // namespace extremum::cli
