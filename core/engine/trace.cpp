#include "core/engine/trace.hpp"

namespace extremum {
namespace {

bool usesLetterX(const Paragraph& paragraph) {

    const std::string text = " " + paragraph.text.render() + " ";
    const auto isLatin = [](char c) { return c >= 'a' && c <= 'z'; };
    for (std::size_t at = text.find('x'); at != std::string::npos; at = text.find('x', at + 1)) {
        if (!isLatin(text[at - 1]) && !isLatin(text[at + 1])) {
            return true;
        }
    }
    return false;
}

} // namespace

Trace::Trace(const Problem& problem)
    : bounds_(problem.bounds), dimension_(bounds_.size()), names_(problem), maximize_(problem.maximize),
      objectiveIndex_(static_cast<int>(problem.constraints.size()) + 1),
      signs_{problem.maximize ? -1.0 : 1.0} {
    for (const Criterion& criterion : problem.criteria) {
        signs_.push_back(criterion.maximize ? -1 : 1);
    }
}

Location Trace::withUsersSigns(Point f) const {
    Location shown(f.size());
    // Adding 0 turns −0 into 0.
    std::ranges::transform(f, signs_, shown.begin(),
                           [](double value, double sign) { return sign * value + 0.0; });
    return shown;
}

Trace::~Trace() {
    for (const StepRecord* step : steps_) {
        if (!step->isShared()) {
            std::destroy_at(step);
        }
    }
}

TrialId Trace::addTrial(Point x, const Outcome& result) {
    const auto trial = static_cast<TrialId>(trialCount());
    for (const double coordinate : x) {
        coordinates_.push_back(coordinate);
    }
    values_.push_back(result.z);
    indices_.push_back(static_cast<std::uint8_t>(result.index));
    if (result.violation != 0) {
        violations_.resize(trial);
        violations_.push_back(result.violation);
    }
    if (result.betterThan(records_.empty() ? Outcome() : outcome(records_.back()))) {
        records_.push_back(trial);
    }
    return trial;
}

TrialId Trace::bestOf(std::size_t trials) const {
    const auto later = std::ranges::lower_bound(records_, trials);
    return later == records_.begin() ? noTrial : *(later - 1);
}

std::vector<std::size_t> Trace::evaluations(std::size_t trials) const {
    std::vector<std::size_t> calls{trials};
    // A trial of index ν has called functions 1 to ν.
    for (int index = 1; index < objectiveIndex_; ++index) {
        const auto endedHere =
            std::count(indices_.begin(), indices_.begin() + trials, static_cast<std::uint8_t>(index));
        calls.push_back(calls.back() - endedHere);
    }
    return calls;
}

Step Trace::step(std::size_t number) const {
    Step step = steps_.at(number)->describe(*this, trialsAtStep_[number] - 1);
    std::vector<Message*> texts;
    std::ranges::transform(step.explanation, std::back_inserter(texts),
                           [](Paragraph& own) { return &own.text; });
    Message::tellApart(texts);
    // A rule keeps the textbook's letters, since the user's could be any of its a, b, d or t.
    // The rules of a subproblem are in its own variable, which its own trace has named.
    if (step.subproblems.empty() && !names_.variables().empty() && !names_.variable(0).starts_with('x')) {
        const auto first = std::ranges::find_if(step.explanation, usesLetterX);
        if (first != step.explanation.end()) {
            step.explanation.insert(first, {Paragraph::Kind::Prose,
                                            Text("In the formulas, x stands for %1.").with(names_.point())});
        }
    }
    return step;
}

} // namespace extremum
