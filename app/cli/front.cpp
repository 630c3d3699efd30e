#include "app/cli/front.hpp"

#include "app/cli/arguments.hpp"
#include "app/cli/output.hpp"
#include "core/analysis/hypervolume.hpp"
#include "widgets/text.hpp"

#include <numeric>
#include <ostream>

namespace extremum::cli {

void printFrontAsJson(const Trace& trace, std::ostream& out) {
    out << '[';
    const char* separator = "\n";
    for (const TrialId trial : trace.front().members()) {
        out << std::exchange(separator, ",\n") << R"({"x":[)" << joined(trace.point(trial), ",")
            << R"(],"f":[)" << joined(trace.withUsersSigns(trace.criteria(trial)), ",") << R"(],"trial":)"
            << trial + 1 << '}';
    }
    out << ']';
}

void printFrontAsCsv(const Trace& trace, const std::string& coordinates, bool everyTrial, std::ostream& out) {
    const std::vector<TrialId> front = trace.front().members();
    std::vector<bool> onFront(trace.trialCount());
    for (const TrialId trial : front) {
        onFront[trial] = true;
    }
    std::vector<TrialId> all(everyTrial ? trace.trialCount() : 0);
    std::iota(all.begin(), all.end(), 0);
    out << "trial," << coordinates;
    for (std::size_t number = 1; number <= trace.criterionCount(); ++number) {
        out << ",f" << number;
    }
    out << ",feasible,pareto\n" << std::boolalpha;
    for (const TrialId trial : everyTrial ? all : front) {
        out << trial + 1 << ',' << joined(trace.point(trial), ",");
        for (const double value : trace.withUsersSigns(trace.criteria(trial))) {
            out << ',' << csvNumber(value);
        }
        out << ',' << trace.feasible(trial) << ',' << static_cast<bool>(onFront[trial]) << '\n';
    }
}

QJsonObject referenceFrontAsJson(const Problem& problem, const Trace& trace) {
    const ReferenceFront reference = ReferenceFront::of(problem)->including({&trace});
    const FrontProgress progress(trace, reference);
    QJsonArray members;
    for (const ReferenceFront::Member& member : reference.members) {
        members << QJsonObject{{"x", jsonPoint(member.x)}, {"f", jsonPoint(trace.withUsersSigns(member.f))}};
    }
    QJsonArray history;
    for (const FrontProgress::Sample& sample : progress.samples()) {
        history << QJsonObject{{"calls", static_cast<qint64>(sample.calls)}, {"share", sample.share}};
    }
    return {{"status", "estimated"},
            {"pareto", members},
            {"hypervolume", progress.shareAfter(SIZE_MAX)},
            {"history", history}};
}

QString referenceFrontAsText(const Problem& problem, const Trace& trace) {
    const ReferenceFront reference = ReferenceFront::of(problem)->including({&trace});
    return Arguments::tr(
               "The run has %1 of the hypervolume of the true front, which is estimated apart from the run.")
        .arg(fromView(displayShare(FrontProgress(trace, reference).shareAfter(SIZE_MAX))));
}

} // namespace extremum::cli
