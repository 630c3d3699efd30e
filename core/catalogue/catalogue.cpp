#include "core/problem/catalogue.hpp"

#include "core/catalogue/discrete.hpp"
#include "core/catalogue/families.hpp"
#include "core/models/models.hpp"
#include "core/text/input_error.hpp"

#include <numbers>

namespace extremum {
namespace {

using Entries = std::vector<CatalogueEntry>;

Optimum minimumAt(std::initializer_list<double> points, double value) {
    Optimum optimum{.value = value};
    for (const double x : points) {
        optimum.places.push_back({{x, x}});
    }
    return optimum;
}

/// The test set of Hansen, Jaumard and Lu (1992). The minimisers are roots of f′ rounded from 50 digits.
void addHansen(Entries& entries) {
    int number = 0;
    const auto add = [&](const char* formula, const char* a, const char* b,
                         std::initializer_list<double> points, double value) {
        ++number;
        entries.push_back({"hansen-" + std::to_string(number),
                           Text("Hansen %1").with(number),
                           Text("Hansen, Jaumard and Lu"),
                           formula,
                           {{a, b}},
                           minimumAt(points, value)});
    };
    add("x^6/6 - 52/25*x^5 + 39/80*x^4 + 71/10*x^3 - 79/20*x^2 - x + 1/10", "-1.5", "11", {10},
        -29763.233333333334);
    add("sin x + sin(10x/3)", "2.7", "7.5", {5.145735290256128}, -1.8995993491521133);
    add("-sum(k, 1, 5, k sin((k + 1)x + k))", "-10", "10",
        {-6.774576143438901, -0.49139083625931457, 5.791794470920272}, -12.03124944216714);
    add("-(16x^2 - 24x + 5) exp(-x)", "1.9", "3.9", {2.868033988749895}, -3.8504507088002193);
    add("(3x - 1.4) sin(18x)", "0", "1.2", {0.9660858038268509}, -1.489072538689604);
    add("-(x + sin x) exp(-x^2)", "-10", "10", {0.6795786600198815}, -0.8242393984760766);
    add("sin x + sin(10x/3) + ln x - 0.84x + 3", "2.7", "7.5", {5.199778371061006}, -1.601307546494395);
    add("-sum(k, 1, 5, k cos((k + 1)x + k))", "-10", "10",
        {-7.0835064076515595, -0.8003211004719731, 5.482864206707613}, -14.508007927195033);
    add("sin x + sin(2x/3)", "3.1", "20.4", {17.03919894760176}, -1.9059611187157852);
    add("-x sin x", "0", "10", {7.978665712413241}, -7.916727371587782);
    add("2 cos x + cos 2x", "-1.57", "6.28", {2.0943951023931957, 4.188790204786391}, -1.5);
    add("sin^3(x) + cos^3(x)", "0", "6.28", {std::numbers::pi, 4.71238898038469}, -1);
    add("-x^(2/3) - (1 - x^2)^(1/3)", "0.001", "0.99", {0.7071067811865476}, -1.5874010519681996);
    add("-exp(-x) sin(2 pi x)", "0", "4", {0.22488038589156198}, -0.7886853874086726);
    add("(x^2 - 5x + 6)/(x^2 + 1)", "-5", "5", {2.414213562373095}, -0.03553390593273762);
    add("2(x - 3)^2 + exp(x^2/2)", "-3", "3", {1.590717095770945}, 7.515924153082324);
    add("x^6 - 15x^4 + 27x^2 + 250", "-4", "4", {-3, 3}, 7);
    add("x <= 3 ? (x - 2)^2 : 2 ln(x - 2) + 1", "0", "6", {2}, 0);
    add("-x + sin 3x - 1", "0", "6.5", {5.872865501399328}, -7.815674542981392);
    add("-(x - sin x) exp(-x^2)", "-10", "10", {1.1951366417566607}, -0.06349052893643987);
}

void addTraps(Entries& entries) {
    constexpr Text group("Traps");
    constexpr double pi = std::numbers::pi;
    entries.push_back({"needle",
                       Text("A needle beside a wide valley"),
                       group,
                       "min((x - 3)^2/20, 30|x - 7.3| - 1)",
                       {{"0", "10"}},
                       minimumAt({7.3}, -1)});
    entries.push_back({"plateau",
                       Text("A flat bottom"),
                       group,
                       "max(|x - 2|, 0.5)",
                       {{"0", "5"}},
                       Optimum{{{{1.5, 2.5}}}, 0.5}});
    entries.push_back({"equal-minima",
                       Text("Several global minima"),
                       group,
                       "cos x",
                       {{"0", "20"}},
                       minimumAt({pi, 3 * pi, 5 * pi}, -1)});
    entries.push_back({"cusp",
                       Text("A cusp with no Lipschitz constant"),
                       group,
                       "sqrt(|x - 1.3|)",
                       {{"0", "4"}},
                       minimumAt({1.3}, 0)});
    entries.push_back({"gaps",
                       Text("Undefined in places"),
                       group,
                       "-sqrt(sin x) - (x > 5)",
                       {{"-1", "11"}},
                       minimumAt({2.5 * pi}, -2)});
}

void addUnimodal(Entries& entries) {
    constexpr Text group("One minimum");
    entries.push_back({"linear", Text("A straight line"), group, "x", {{"0", "1"}}, minimumAt({0}, 0)});
    entries.push_back({"parabola", Text("A parabola"), group, "(x - 2)^2", {{"0", "5"}}, minimumAt({2}, 0)});
    entries.push_back({"skewed",
                       Text("A lopsided valley"),
                       group,
                       "exp(x) - 4x",
                       {{"-2", "3"}},
                       minimumAt({2 * std::numbers::ln2}, 4 - 8 * std::numbers::ln2)});
    entries.push_back(
        {"kink", Text("A kink"), group, "max(1 - x, 3(x - 1))", {{"-1", "2"}}, minimumAt({1}, 0)});
}

void addFamilies(Entries& entries) {
    constexpr Text group("Random functions");
    entries.push_back({.id = "hill",
                       .name = Text("Hill family"),
                       .group = group,
                       .formula = "Σ (aᵢ·sin 2πix + bᵢ·cos 2πix)",
                       .bounds = {{"0", "1"}},
                       .draw = drawHill});
    entries.push_back({.id = "shekel",
                       .name = Text("Shekel family"),
                       .group = group,
                       .formula = "−Σ 1/(kᵢ·(x − aᵢ)² + cᵢ)",
                       .bounds = {{"0", "10"}},
                       .draw = drawShekel});
    const Parameter share{.key = "share",
                          .symbol = "s",
                          .name = Text("Feasible share"),
                          .help = Text("The share of the range that is feasible."),
                          .fallback = "0.3",
                          .allowed = {0.01, 1},
                          .slider = {0.01, 1}};
    entries.push_back({.id = "constrained-hill",
                       .name = Text("Hill family with two constraints"),
                       .group = group,
                       .formula = "Σ (aᵢ·sin 2πix + bᵢ·cos 2πix)",
                       .bounds = {{"0", "1"}},
                       .draw = drawConstrainedHill,
                       .parameters = {share}});
    entries.push_back({.id = "grishagin",
                       .name = Text("Grishagin family, 2 variables"),
                       .group = group,
                       .formula = "−√((Σ Aᵢⱼs + Bᵢⱼc)² + (Σ Cᵢⱼs − Dᵢⱼc)²)",
                       .bounds = {{"0", "1"}, {"0", "1"}},
                       .draw = drawGrishagin,
                       .methods = {{"direct", {}}, {"peano", {}}}});
}

void addConstrained(Entries& entries) {
    constexpr Text group("With constraints");
    entries.push_back({"strongin-barkalov",
                       Text("Strongin–Barkalov"),
                       group,
                       "cos(18x - 3) sin(10x - 7) + 1",
                       {{"-0.6", "2.2"}},
                       minimumAt({2 + 1 / (4 * std::numbers::pi)}, 0.06507725042295522),
                       {"exp(-x/2) sin(6x - 1.5) <= 0", "sin(4x - 2.2) + cos(6x - 2.9) <= 0",
                        "|x| sin(2 pi x - 0.5) <= 0"}});
    entries.push_back({"partly-defined",
                       Text("Defined only where feasible"),
                       group,
                       "sqrt(sin x) + ln(x - 2)",
                       {{"0", "10"}},
                       minimumAt({2.5}, std::sqrt(std::sin(2.5)) - std::numbers::ln2),
                       {"x >= 2.5", "sin x >= 0.5"}});
    entries.push_back({"contradictory",
                       Text("Contradictory constraints"),
                       group,
                       "x^2",
                       {{"-3", "3"}},
                       std::nullopt,
                       {"x^2 <= 1", "x + sin 5x >= 2.5"}});
}

} // namespace

const std::vector<CatalogueEntry>& catalogue() {
    static const Entries entries = [] {
        Entries all;
        addFamilies(all);
        addTraps(all);
        addUnimodal(all);
        addConstrained(all);
        addHansen(all);
        std::ranges::move(problemsInSeveralVariables(), std::back_inserter(all));
        std::ranges::move(constrainedProblems(), std::back_inserter(all));
        std::ranges::move(problemsWithSeveralCriteria(), std::back_inserter(all));
        all.insert(all.end(), {terrainProblem(), manipulatorProblem(), piControllerProblem(),
                               cascadeControllerProblem()});
        std::ranges::move(linearProblems(), std::back_inserter(all));
        std::ranges::move(discreteProblems(), std::back_inserter(all));
        return all;
    }();
    return entries;
}

const CatalogueEntry& catalogueEntry(std::string_view id) {
    const auto found = std::ranges::find(catalogue(), id, &CatalogueEntry::id);
    if (found == catalogue().end()) {
        throw InputError(
            Text("There is no problem “%1”. “extremum list problems” shows them all.").with(std::string(id)),
            "problem");
    }
    return *found;
}

} // namespace extremum
