#include "core/engine/subsearch.hpp"

namespace extremum {

Subsearch::Subsearch(Search& outer, const std::string& variable, Range range, const CheckedMethod& method,
                     bool ranked, bool decides)
    : objectiveIndex_(outer.trace().objectiveIndex()),
      problem_(answeringProblem(outer, variable, range, ranked)),
      trace_(*outer.keep(std::make_unique<Trace>(problem_))), search_(problem_, trace_, {}) {
    search_.outer_ = decides ? &outer : nullptr;
    search_.begin(*method.method, method.parameters, {}, true);
    // With no budget, the method is suspended at every request.
    search_.evaluator_.setBudget(0);
    task_.emplace(method.method->run(search_));
    task_->enter(search_);
    advance();
}

Problem Subsearch::answeringProblem(const Search& outer, const std::string& variable, Range range,
                                    bool ranked) const {
    Problem problem{.bounds = {range}, .maximize = outer.trace().maximizes(), .names = {variable}};
    for (int index = 1; ranked && index < objectiveIndex_; ++index) {
        problem.constraints.push_back(
            {[this, index](Point /*x*/) { return index < told_.index ? 0 : told_.z; }});
        problem.constraints.back().name = outer.names().function(index);
    }
    problem.objective = [this, sign = problem.maximize ? -1 : 1](Point /*x*/) {
        return told_.index == objectiveIndex_ ? sign * told_.z : undefined;
    };
    return problem;
}

void Subsearch::tell(Outcome outcome) {
    told_ = outcome;
    advance();
}

void Subsearch::advance() {
    for (search_.outOfTrials_ = false; !search_.outOfTrials_ && !stop_;) {
        search_.resumable_.back().resume();
        if (search_.resumable_.empty()) {
            stop_ = task_->await_resume();
        }
    }
}

} // namespace extremum
