#include "core/formula/program.hpp"

#include "core/formula/lexicon/functions.hpp"
#include "core/math/limits.hpp"
#include "core/text/input_error.hpp"

#include <muParser.h>

#include <deque>

namespace extremum::notation {
namespace {

/// Operands alternate with relations: a bit each for less (1), equal (2) and greater (4).
double compare(const double* arguments, int count) {
    bool holds = true;
    for (int i = 0; i + 2 < count; i += 2) {
        const double left = arguments[i];
        const double right = arguments[i + 2];
        if (std::isunordered(left, right)) {
            return undefined;
        }
        const unsigned found =
            1U << (static_cast<unsigned>(left >= right) + static_cast<unsigned>(left > right));
        holds = holds && (static_cast<unsigned>(arguments[i + 1]) & found) != 0;
    }
    return holds ? 1 : 0;
}

double choose(double condition, double ifTrue, double ifFalse) {
    if (std::isnan(condition)) {
        return undefined;
    }
    return condition != 0 ? ifTrue : ifFalse;
}

struct Routine {
    mu::Parser parser;
    double* index = nullptr;
    std::size_t* termsTaken = nullptr;
};

double callPart(void* data) {
    return static_cast<Routine*>(data)->parser.Eval();
}

double callSum(void* data, double first, double last) {
    Routine& body = *static_cast<Routine*>(data);
    if (first != std::floor(first) || last != std::floor(last)) {
        throw InputError(Text("The limits of a sum must be whole numbers."));
    }
    const double count = std::max(0.0, last - first + 1);
    if (!(count + static_cast<double>(*body.termsTaken) <= limits::sumTerms)) {
        throw InputError(Text("The sums have more than %1 terms in all.").with(limits::sumTerms));
    }
    const auto terms = static_cast<std::size_t>(count);
    *body.termsTaken += terms;
    double total = 0;
    for (std::size_t i = 0; i < terms; ++i) {
        *body.index = first + static_cast<double>(i);
        total += body.parser.Eval();
    }
    return total;
}

} // namespace

struct Machine::State {
    std::vector<double> variables;
    std::vector<double> indices;
    std::deque<Routine> routines;
    /// That of the last routine, which is the whole formula.
    const mu::Parser* whole = nullptr;
    std::size_t termsTaken = 0;

    /// Declares only the names that `code` mentions: a formula may have a thousand parts.
    void declare(mu::Parser& parser, const std::string& code) {
        for (std::size_t at = 0; (at = code.find_first_of("vkpF", at)) != std::string::npos; ++at) {
            const std::size_t end = code.find_first_not_of("0123456789", at + 1);
            const std::string name = code.substr(at, end - at);
            const std::size_t number = std::stoul(name.substr(1));
            if (name[0] == 'F' && mathFunctions()[number].ofOne != nullptr) {
                parser.DefineFun(name, mathFunctions()[number].ofOne);
            } else if (name[0] == 'F') {
                parser.DefineFun(name, mathFunctions()[number].ofTwo);
            } else if (name[0] != 'p') {
                parser.DefineVar(name, &(name[0] == 'v' ? variables : indices)[number]);
            } else if (routines[number].index != nullptr) {
                parser.DefineFunUserData(name, callSum, &routines[number], false);
            } else {
                parser.DefineFunUserData(name, callPart, &routines[number], false);
            }
        }
        parser.DefineFun("CMP", compare);
        parser.DefineFun("CHOOSE", choose);
    }
};

Machine::Machine(const Program& program) : state_(std::make_unique<State>()) {
    state_->variables.resize(program.variableCount);
    state_->indices.resize(program.indexCount);
    try {
        for (const Program::Part& part : program.parts) {
            Routine& routine = state_->routines.emplace_back();
            routine.index = part.index ? &state_->indices[*part.index] : nullptr;
            routine.termsTaken = &state_->termsTaken;
            // The optimizer regroups arithmetic, as (x − a)·b into b·x − a·b, and so changes the rounding.
            routine.parser.EnableOptimizer(false);
            state_->declare(routine.parser, part.code);
            routine.parser.SetExpr(part.code);
        }
        state_->whole = &state_->routines.back().parser;
        // The limits of sums cannot depend on x, so one evaluation finds all that can go wrong.
        state_->whole->Eval();
    } catch (const mu::ParserError& error) {
        throw std::logic_error("muparser refused a translated formula: " + error.GetMsg());
    }
}

Machine::~Machine() = default;

double Machine::evaluate(Point x) {
    if (x.size() < state_->variables.size()) {
        throw std::invalid_argument("the point has fewer coordinates than the formula has variables");
    }
    std::copy_n(x.begin(), state_->variables.size(), state_->variables.begin());
    state_->termsTaken = 0;
    const double value = state_->whole->Eval();
    return std::isfinite(value) ? value : undefined;
}

} // namespace extremum::notation
