#include "core/problem/problem.hpp"

#include "core/data/catalogue_discrete.hpp"
#include "core/formula/constraint.hpp"
#include "core/formula/linear.hpp"
#include "core/limits.hpp"
#include "core/problem/catalogue.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

double readBound(const std::string& text) {
    std::string bare = text;
    std::erase(bare, ' ');
    for (const std::string name : {"inf", "∞"}) {
        if (bare == name || bare == "+" + name) {
            return infinity;
        }
        if (bare == "-" + name || bare == "−" + name) {
            return -infinity;
        }
    }
    const double value = readNumber(text);
    // Leaves room to square a length.
    constexpr double largest = 1e150;
    if (std::abs(value) > largest) {
        throw InputError(Text("A bound cannot exceed %1 in size.").with(largest));
    }
    return value;
}

Box readBounds(const std::vector<BoundsText>& texts) {
    if (texts.size() > limits::variables) {
        throw InputError(Text("There can be at most %1 variables.").with(limits::variables));
    }
    Box bounds;
    for (const BoundsText& text : texts) {
        const Range range{readBound(text.from), readBound(text.to)};
        if (range.from >= range.to) {
            throw InputError(Text("The lower bound a = %1 must be less than the upper bound b = %2.")
                                 .with(range.from, range.to));
        }
        bounds.push_back(range);
    }
    return bounds;
}

/// Without typed bounds, the formulas decide how many variables there are.
void admitVariables(Problem& problem, const Formula& formula, bool boundsTyped) {
    if (formula.dimension() <= problem.dimension()) {
        return;
    }
    if (boundsTyped) {
        throw InputError(Text("The formula uses variable number %1, but bounds are given for %2. "
                              "The first variable is x, and its square is x^2.")
                             .with(formula.dimension(), problem.dimension()));
    }
    problem.bounds.resize(formula.dimension(), {-infinity, infinity});
}

void addObjective(Problem& problem, const std::string& text, bool boundsTyped) {
    Formula formula = Formula::objective(text);
    if (problem.maximize && formula.maximize() == false) {
        throw InputError(Text("The formula asks for a minimum, but a maximum is selected."));
    }
    admitVariables(problem, formula, boundsTyped);
    problem.maximize = formula.maximize().value_or(problem.maximize);
    problem.echo = formula.echo();
    problem.notes = formula.notes();
    problem.linear = formula.linear();
    problem.objective = std::move(formula);
}

void addConstraint(Problem& problem, const std::string& text, std::size_t row, bool boundsTyped) {
    if (text.find_first_not_of(' ') == std::string::npos) {
        return;
    }
    for (ConstraintFormula& constraint : readConstraint(text)) {
        admitVariables(problem, constraint.g, boundsTyped);
        std::string echo = constraint.g.echo() + (constraint.equality ? " = 0" : " ≤ 0");
        Linear::Pointer linear = constraint.g.linear();
        problem.constraints.push_back({std::move(constraint.g), constraint.equality, std::move(echo), row,
                                       std::move(linear), constraint.reversed});
    }
    if (problem.constraints.size() > limits::constraints) {
        throw InputError(Text("There can be at most %1 constraints.").with(limits::constraints));
    }
}

/// Moves the view and a family's start into the bounds.
void fitView(Problem& problem) {
    problem.view.resize(problem.dimension(), {-5, 5});
    for (std::size_t i = 0; i < problem.dimension(); ++i) {
        const Range bounds = problem.bounds[i];
        Range& view = problem.view[i];
        const double from = std::max(bounds.from, std::min(view.from, bounds.to - view.length()));
        view = std::isfinite(bounds.length()) ? bounds : Range{from, from + view.length()};
        if (!problem.start.empty()) {
            problem.start[i] = std::clamp(problem.start[i], bounds.from, bounds.to);
        }
    }
}

} // namespace

double Optimum::distanceTo(Point x) const {
    double nearest = infinity;
    for (const Box& place : places) {
        double distance = 0;
        for (std::size_t i = 0; i < x.size(); ++i) {
            const double along = place[i].distanceTo(x[i]);
            distance = i == 0 ? along : std::hypot(distance, along);
        }
        nearest = std::min(nearest, distance);
    }
    return nearest;
}

std::vector<double> defaultStart(const Box& bounds) {
    std::vector<double> start;
    for (const Range& range : bounds) {
        start.push_back(std::isfinite(range.length()) ? range.middle()
                                                      : std::clamp(1.0, range.from + 1, range.to - 1));
    }
    return start;
}

std::vector<double> middleOf(const Box& box) {
    std::vector<double> middle(box.size());
    std::ranges::transform(box, middle.begin(), &Range::middle);
    return middle;
}

std::optional<Message> whyNotLinear(const Problem& problem) {
    std::vector<Linear::Pointer> forms{problem.linear};
    std::ranges::transform(problem.constraints, std::back_inserter(forms), &Constraint::linear);
    for (const Linear::Pointer& form : forms) {
        if (!form) {
            return Text("This method needs a linear program, typed as formulas or in a grid.");
        }
        if (!form->offender.empty()) {
            return Text("This method needs a linear program with rational coefficients, and the term %1 does "
                        "not fit.")
                .with(form->offender);
        }
    }
    return std::nullopt;
}

bool sameFunction(ProblemSpec a, const ProblemSpec& b) {
    a.start = b.start;
    return a == b;
}

std::string constraintField(std::size_t row) {
    return "constraint " + std::to_string(row + 1);
}

ProblemSpec spelledOut(ProblemSpec spec) {
    if (!spec.id.empty()) {
        const CatalogueEntry& entry = catalogueEntry(spec.id);
        spec.formula = entry.formula;
        spec.bounds = spec.bounds.value_or(entry.bounds);
        spec.constraints = spec.constraints.value_or(entry.constraints);
        spec.start = spec.start.empty() && spec.bounds == entry.bounds ? entry.start : spec.start;
    }
    return spec;
}

void requireInside(const Problem& problem, Point x) {
    if (x.size() != problem.dimension()) {
        throw InputError(Text("The point needs %1 coordinates, not %2.").with(problem.dimension(), x.size()));
    }
    for (std::size_t i = 0; i < x.size(); ++i) {
        const Range bounds = problem.bounds[i];
        if (!bounds.contains(x[i])) {
            throw InputError(
                Text("%1 lies outside the bounds [%2; %3].").with(exactNumber(x[i]), bounds.from, bounds.to));
        }
    }
}

Problem makeProblem(const ProblemSpec& spec) {
    const CatalogueEntry* entry = spec.id.empty() ? nullptr : &catalogueEntry(spec.id);
    if (entry != nullptr && isDiscrete(entry->kind)) {
        return makeDiscrete(*entry, spec);
    }
    const ProblemSpec full = spelledOut(spec);
    const bool boundsTyped = full.bounds && !full.bounds->empty();

    Problem problem{.bounds = {{-infinity, infinity}}, .maximize = full.maximize, .boundsGiven = boundsTyped};
    if (boundsTyped) {
        problem.bounds = readField("bounds", [&] { return readBounds(*full.bounds); });
    }
    const Parameters parameters(entry == nullptr ? std::vector<Parameter>() : entry->parameters,
                                spec.settings);
    if (entry != nullptr && !entry->isTyped()) {
        (entry->draw != nullptr ? entry->draw : entry->model)(problem, spec.seed, parameters);
        problem.bounds =
            entry->model != nullptr && entry->bounds.empty() && !boundsTyped ? problem.view : problem.bounds;
        problem.echo = entry->formula;
    } else {
        readField("formula", [&] { addObjective(problem, full.formula, boundsTyped); });
    }
    for (std::size_t row = 0; full.constraints && row < full.constraints->size(); ++row) {
        readField(constraintField(row),
                  [&] { addConstraint(problem, (*full.constraints)[row], row, boundsTyped); });
    }
    if (entry != nullptr) {
        problem.view = problem.view.empty() ? entry->view : problem.view;
        const std::size_t dimension = std::max(entry->bounds.size(), problem.view.size());
        if (boundsTyped ? problem.dimension() != dimension : problem.dimension() > dimension) {
            throw InputError(Text("This problem needs bounds for %1 variables.").with(dimension), "bounds");
        }
        problem.bounds.resize(dimension, {-infinity, infinity});
    }
    fitView(problem);
    if (!full.start.empty()) {
        readField("start", [&] {
            problem.start = readNumbers(full.start);
            requireInside(problem, problem.start);
        });
    }
    if (entry == nullptr || problem.maximize || full.bounds != entry->bounds ||
        full.constraints != entry->constraints) {
        problem.knownOptimum.reset();
    } else if (entry->optimum) {
        problem.knownOptimum = entry->optimum;
    }
    return problem;
}

} // namespace extremum
