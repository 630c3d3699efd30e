#pragma once

#include "core/problem/problem.hpp"
#include "core/text/number_format.hpp"

#include <regex>

namespace extremum::test {

/// A published test problem in x1, x2, …
struct StandardProblem {
    std::string name;
    std::string formula;
    /// Every value at which a local method may rightly end, the global minimum first.
    std::vector<double> minima;
    std::vector<double> start;
    /// One range stands for all the variables, and none for no bounds.
    Box bounds;
    std::vector<std::string> constraints;
};

/// F(y) = factor·f(x) + offset, where y = stretch·x + shift.
struct Scaling {
    double factor = 1;
    double stretch = 1;
    double offset = 0;
    double shift = 0;
};

inline Problem scaled(const StandardProblem& problem, const Scaling& scaling = {}) {
    const auto number = [](double value) { return "(" + exactNumber(value) + ")"; };
    const bool moves = scaling.stretch != 1 || scaling.shift != 0;
    const std::string old = "(($&-" + number(scaling.shift) + ")/" + number(scaling.stretch) + ")";
    const auto rewritten = [&](const std::string& text) {
        return moves ? std::regex_replace(text, std::regex(R"(x\d+)"), old) : text;
    };
    const auto placed = [&](double x) { return exactNumber(scaling.stretch * x + scaling.shift); };
    ProblemSpec spec{.formula = number(scaling.factor) + "*(" + rewritten(problem.formula) + ")+" +
                                number(scaling.offset)};
    for (const double x : problem.start) {
        spec.start += (spec.start.empty() ? "" : ";") + placed(x);
    }
    if (!problem.bounds.empty()) {
        spec.bounds.emplace();
        for (const Range& range : problem.bounds) {
            spec.bounds->push_back({placed(range.from), placed(range.to)});
        }
    }
    spec.constraints.emplace();
    std::ranges::transform(problem.constraints, std::back_inserter(*spec.constraints), rewritten);
    return makeProblem(spec);
}

/// How far a value of the scaled problem is from the nearest minimum: in the original's units, and as a share
/// of that minimum if it exceeds 1.
inline double errorOf(const StandardProblem& problem, const Scaling& scaling, double value) {
    double error = infinity;
    for (const double minimum : problem.minima) {
        error = std::min(error, std::abs((value - scaling.offset) / scaling.factor - minimum) /
                                    std::max(std::abs(minimum), 1.0));
    }
    return error;
}

/// From Moré, Garbow and Hillstrom, "Testing unconstrained optimization software" (1981).
inline std::vector<StandardProblem> moreGarbowHillstrom() {
    return {
        {"Rosenbrock", "100(x2-x1^2)^2+(1-x1)^2", {0}, {-1.2, 1}},
        {"Freudenstein and Roth",
         "(x1-13+5x2^2-x2^3-2x2)^2+(x1-29+x2^3+x2^2-14x2)^2",
         {0, 48.98425368},
         {0.5, -2}},
        {"Powell, badly scaled", "(1e4*x1*x2-1)^2+(exp(-x1)+exp(-x2)-1.0001)^2", {0}, {0, 1}},
        {"Brown, badly scaled", "(x1-1000000)^2+(x2-0.000002)^2+(x1*x2-2)^2", {0}, {1, 1}},
        {"Beale", "(1.5-x1*(1-x2))^2+(2.25-x1*(1-x2^2))^2+(2.625-x1*(1-x2^3))^2", {0}, {1, 1}},
        {"Jennrich and Sampson", "sum(i,1,10,(exp(i*x1)+exp(i*x2)-2-2i)^2)", {124.3621824}, {0.3, 0.4}},
        {"Powell, singular", "(x1+10x2)^2+5(x3-x4)^2+(x2-2x3)^4+10(x1-x4)^4", {0}, {3, -1, 0, 1}},
        {"Wood",
         "100(x1^2-x2)^2+(x1-1)^2+90(x3^2-x4)^2+(x3-1)^2+10.1((x2-1)^2+(x4-1)^2)+19.8(x2-1)(x4-1)",
         {0},
         {-3, -1, -3, -1}},
        {"Penalty I",
         "0.00001((x1-1)^2+(x2-1)^2+(x3-1)^2+(x4-1)^2)+(x1^2+x2^2+x3^2+x4^2-0.25)^2",
         {2.2499775e-5},
         {1, 2, 3, 4}},
    };
}

/// From Hock and Schittkowski, "Test examples for nonlinear programming codes" (1981), by their numbers.
inline std::vector<StandardProblem> hockSchittkowski() {
    const Range positive{0, infinity};
    return {
        {"HS 4", "(x1+1)^3/3+x2", {8.0 / 3}, {1.125, 0.125}, {{1, infinity}, positive}},
        {"HS 6", "(1-x1)^2", {0}, {-1.2, 1}, {}, {"10(x2-x1^2) = 0"}},
        {"HS 10", "x1-x2", {-1}, {-10, 10}, {}, {"3x1^2-2x1*x2+x2^2 <= 1"}},
        {"HS 12", "x1^2/2+x2^2-x1*x2-7x1-7x2", {-30}, {0, 0}, {}, {"4x1^2+x2^2 <= 25"}},
        {"HS 14", "(x1-2)^2+(x2-1)^2", {1.3934649807}, {2, 2}, {}, {"x1^2/4+x2^2 <= 1", "x1-2x2+1 = 0"}},
        {"HS 22", "(x1-2)^2+(x2-1)^2", {1}, {2, 2}, {}, {"x1+x2 <= 2", "x1^2 <= x2"}},
        {"HS 27", "(x1-1)^2/100+(x2-x1^2)^2", {0.04}, {2, 2, 2}, {}, {"x1+x3^2+1 = 0"}},
        {"HS 28", "(x1+x2)^2+(x2+x3)^2", {0}, {-4, 1, 1}, {}, {"x1+2x2+3x3 = 1"}},
        {"HS 32",
         "(x1+3x2+x3)^2+4(x1-x2)^2",
         {1},
         {0.1, 0.7, 0.2},
         {positive},
         {"6x2+4x3-x1^3 >= 3", "x1+x2+x3 = 1"}},
        {"HS 36", "-x1*x2*x3", {-3300}, {10, 10, 10}, {{0, 20}, {0, 11}, {0, 42}}, {"x1+2x2+2x3 <= 72"}},
        {"HS 39", "-x1", {-1}, {2, 2, 2, 2}, {}, {"x2-x1^3-x3^2 = 0", "x1^2-x2-x4^2 = 0"}},
        {"HS 43",
         "x1^2+x2^2+2x3^2+x4^2-5x1-5x2-21x3+7x4",
         {-44},
         {0, 0, 0, 0},
         {},
         {"x1^2+x2^2+x3^2+x4^2+x1-x2+x3-x4 <= 8", "x1^2+2x2^2+x3^2+2x4^2-x1-x4 <= 10",
          "2x1^2+x2^2+x3^2+2x1-x2-x4 <= 5"}},
        {"HS 65",
         "(x1-x2)^2+(x1+x2-10)^2/9+(x3-5)^2",
         {0.9535288567},
         {-4.5, 4.5, 0},
         {{-4.5, 4.5}, {-4.5, 4.5}, {-5, 5}},
         {"x1^2+x2^2+x3^2 <= 48"}},
    };
}

/// The usual test functions of global search, each under its author's name. Only the global minimum is
/// listed.
inline std::vector<StandardProblem> boxProblems() {
    return {
        {"Branin",
         "(x2-5.1x1^2/(4pi^2)+5x1/pi-6)^2+10(1-1/(8pi))cos(x1)+10",
         {0.3978873577},
         {},
         {{-5, 10}, {0, 15}}},
        {"Six-hump camel", "4x1^2-2.1x1^4+x1^6/3+x1*x2-4x2^2+4x2^4", {-1.0316284535}, {}, {{-3, 3}, {-2, 2}}},
        {"Himmelblau", "(x1^2+x2-11)^2+(x1+x2^2-7)^2", {0}, {}, {{-5, 5}}},
        {"Rastrigin", "20+x1^2+x2^2-10(cos(2pi*x1)+cos(2pi*x2))", {0}, {}, {{-4.1, 6.4}}},
        {"Ackley",
         "20+e-20exp(-0.2sqrt((x1^2+x2^2)/2))-exp((cos(2pi*x1)+cos(2pi*x2))/2)",
         {0},
         {},
         {{-15, 30}}},
        {"Shubert",
         "sum(i,1,5,i*cos(i*x1+x1+i))*sum(j,1,5,j*cos(j*x2+x2+j))",
         {-186.7309088},
         {},
         {{-10, 10}}},
        {"Eggholder",
         "-(x2+47)sin(sqrt(abs(x1/2+x2+47)))-x1*sin(sqrt(abs(x1-x2-47)))",
         {-959.6406627},
         {},
         {{-512, 512}}},
        {"Michalewicz",
         "-sin(x1)*sin(x1^2/pi)^20-sin(x2)*sin(2x2^2/pi)^20",
         {-1.8013034101},
         {},
         {{0, 3.14159}}},
        {"Levi 13",
         "sin(3pi*x1)^2+(x1-1)^2(1+sin(3pi*x2)^2)+(x2-1)^2(1+sin(2pi*x2)^2)",
         {0},
         {},
         {{-10, 10}}},
        {"Drop-wave", "-(1+cos(12sqrt(x1^2+x2^2)))/((x1^2+x2^2)/2+2)", {-1}, {}, {{-4, 5.12}}},
        {"Bukin 6", "100sqrt(abs(x2-x1^2/100))+abs(x1+10)/100", {0}, {}, {{-15, -5}, {-3, 3}}},
        {"Hartman 3",
         "-exp(-3(x1-0.3689)^2-10(x2-0.117)^2-30(x3-0.2673)^2)-1.2exp(-0.1(x1-0.4699)^2-10(x2-0.4387)^2-35("
         "x3-0.747)^2)"
         "-3exp(-3(x1-0.1091)^2-10(x2-0.8732)^2-30(x3-0.5547)^2)-3.2exp(-0.1(x1-0.03815)^2-10(x2-0.5743)^2-"
         "35(x3-0.8828)^2)",
         {-3.8627821478},
         {},
         {{0, 1}}},
        {"Rosenbrock 4",
         "100((x2-x1^2)^2+(x3-x2^2)^2+(x4-x3^2)^2)+(1-x1)^2+(1-x2)^2+(1-x3)^2",
         {0},
         {},
         {{-5, 10}}},
        {"Colville",
         "100(x1^2-x2)^2+(x1-1)^2+90(x3^2-x4)^2+(x3-1)^2+10.1((x2-1)^2+(x4-1)^2)+19.8(x2-1)(x4-1)",
         {0},
         {},
         {{-10, 10}}},
    };
}

} // namespace extremum::test
