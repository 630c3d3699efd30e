#include "app/classroom/program_output.hpp"

#include "core/classroom/divergence.hpp"
#include "core/engine/method.hpp"
#include "core/math/limits.hpp"
#include "widgets/text.hpp"

#include <QCoreApplication>

namespace extremum {
namespace {

/// The context of this file's translations.
struct ProgramOutput {
    Q_DECLARE_TR_FUNCTIONS(extremum::ProgramOutput)
};

/// The place of the trials by hand among the methods; it is added if there is none.
MethodSetup& setupByHand(std::vector<MethodSetup>& methods) {
    if (const auto found = std::ranges::find(methods, "manual", &MethodSetup::id); found != methods.end()) {
        return *found;
    }
    for (std::size_t style = 0; style < limits::methodsCompared; ++style) {
        if (std::ranges::count(methods, SetupId{style}, &MethodSetup::identity) == 0) {
            return methods.emplace_back(MethodSetup{.id = "manual", .identity = SetupId{style}});
        }
    }
    throw InputError(
        ProgramOutput::tr("There is no room for one more method. Remove one first.").toStdString());
}

} // namespace

void compareProgramOutput(ExperimentController& controller, const std::string& table) {
    const Results& results = controller.timeline().results();
    const auto isBuiltIn = [](const MethodResult& own) {
        return !own.method->byHand && !own.method->onBoard();
    };
    const MethodResult* rival = controller.selection().active();
    if (rival == nullptr || !isBuiltIn(*rival)) {
        const auto found = std::ranges::find_if(results.methods, isBuiltIn);
        rival = found == results.methods.end() ? nullptr : &*found;
    }
    if (rival == nullptr) {
        throw InputError(
            ProgramOutput::tr("First set up the problem, and add the method that your program implements.")
                .toStdString());
    }
    const std::vector<PrintedPoint> points = readPrintedPoints(table, results.problem);
    const Divergence found = firstDivergence(points, rival->trace());
    Experiment changed = controller.document().experiment();
    std::vector<ManualTrial> trials = trialsAt(points, results.problem);
    if (trials.size() > 1 && trials.front().x == results.problem.start && results.problem.dimension() > 1) {
        trials.erase(trials.begin()); // A search by hand begins there anyway.
    }
    setupByHand(changed.methods).manualTrials = std::move(trials);
    // Iterations are shown as iterations, so that both sides make one move at a time.
    const Grain grain = found.byIterations ? Grain::Iterations : Grain::Steps;
    const auto show = [&controller, found, grain, identity = rival->setup.identity] {
        controller.selection().setActive(identity);
        controller.selection().setSideBySide(true);
        controller.selection().setGrain(grain);
        if (const MethodResult* active = controller.selection().active()) {
            controller.timeline().setStep(active->stepReaching(found.steps));
        }
        controller.quiz().setReply({localized(found.text), found.kind == Divergence::Kind::None});
    };
    controller.document().edit(ProgramOutput::tr("opening a program’s output"), std::move(changed));
    controller.whenComputed(show);
}

} // namespace extremum
