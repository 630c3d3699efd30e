#include "core/analysis/polish.hpp"
#include "core/engine/experiment.hpp"
#include "core/formula/linear.hpp"
#include "core/import/linear_grid.hpp"
#include "core/math/random.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <glpk.h>

using namespace extremum;
using namespace extremum::test;

class LinearTest : public QObject {
    Q_OBJECT

    static Problem program(const char* formula, std::vector<std::string> constraints) {
        return makeProblem({.formula = formula, .constraints = std::move(constraints)});
    }

    static StopReason reasonFor(int glpkStatus) {
        switch (glpkStatus) {
        case GLP_OPT: return StopReason::Optimal;
        case GLP_UNBND: return StopReason::Unbounded;
        default: return StopReason::Infeasible;
        }
    }

    static std::string rowOf(const Table& table, std::size_t row) {
        std::string text;
        for (std::size_t column = 1; column < table.columns; ++column) {
            text += (column > 1 ? " " : "") + table.cell({row, column}).text.render();
        }
        return text;
    }

    static bool says(const Trace& trace, const char* words) {
        return trace.stop().message.render().find(words) != std::string::npos;
    }

    /// The same small random program for us and for GLPK.
    static ProblemSpec draw(Random& random, glp_prob* peer, bool boxed) {
        const int n = 1 + static_cast<int>(random.below(5));
        const int m = 1 + static_cast<int>(random.below(5));
        const auto whole = [&](int least, int most) {
            return least + static_cast<int>(random.below(most - least + 1));
        };
        ProblemSpec spec{.bounds = std::vector<BoundsText>(),
                         .constraints = std::vector<std::string>(),
                         .maximize = random.below(2) == 1};
        glp_set_obj_dir(peer, spec.maximize ? GLP_MAX : GLP_MIN);
        glp_add_cols(peer, n);
        glp_add_rows(peer, m);
        for (int j = 1; j <= n; ++j) {
            const int cost = whole(-4, 4);
            const int kind =
                boxed ? GLP_DB : std::array{GLP_LO, GLP_LO, GLP_LO, GLP_DB, GLP_UP, GLP_FR}[random.below(6)];
            const int least = whole(-2, 1);
            spec.formula += "+(" + std::to_string(cost) + ")x" + std::to_string(j);
            spec.bounds->push_back({kind == GLP_LO || kind == GLP_DB ? std::to_string(least) : "-inf",
                                    kind == GLP_UP || kind == GLP_DB ? std::to_string(least + 6) : "inf"});
            glp_set_obj_coef(peer, j, cost);
            glp_set_col_bnds(peer, j, kind, least, least + 6);
            glp_set_col_kind(peer, j, GLP_IV);
        }
        for (int i = 1; i <= m; ++i) {
            std::vector<int> columns{0};
            std::vector<double> values{0};
            std::string text;
            for (int j = 1; j <= n; ++j) {
                columns.push_back(j);
                values.push_back(whole(-3, 4));
                text += "+(" + exactNumber(values.back()) + ")x" + std::to_string(j);
            }
            const int kind = std::array{GLP_UP, GLP_UP, GLP_UP, GLP_LO, GLP_LO, GLP_FX}[random.below(6)];
            const int right = whole(-3, 9);
            const std::map<int, std::string> relations{{GLP_UP, "<="}, {GLP_LO, ">="}, {GLP_FX, "="}};
            spec.constraints->push_back(text + relations.at(kind) + std::to_string(right));
            glp_set_mat_row(peer, i, n, columns.data(), values.data());
            glp_set_row_bnds(peer, i, kind, right, right);
        }
        return spec;
    }

    /// A program with no bounds, whose limits are constraints in several spellings. With `boxed`, each
    /// variable has two. The peer is told the signs that are meant.
    static Problem drawSigned(Random& random, glp_prob* peer, bool boxed) {
        ProblemSpec spec = draw(random, peer, false);
        const std::size_t n = spec.bounds->size();
        spec.bounds.reset();
        // A random row in one variable would be a limit too, so each gets a term in a further one that is
        // fixed at 0.
        const std::string zero = "x" + std::to_string(n + 1);
        for (std::string& row : *spec.constraints) {
            row.insert(0, zero);
        }
        spec.constraints->push_back(zero + " = 0");
        std::vector<std::size_t> free;
        std::vector<std::size_t> whole;
        for (std::size_t j = 0; j < n; ++j) {
            const std::string x = "x" + std::to_string(j + 1);
            const int limit = static_cast<int>(random.below(8)) - 5;
            const std::string text = "(" + std::to_string(limit) + ")";
            const auto add = [&](const std::string& row, int kind, int least, int most) {
                spec.constraints->push_back(row);
                glp_set_col_bnds(peer, static_cast<int>(j) + 1, kind, least, most);
            };
            switch (random.below(boxed ? 2 : 9)) {
            case 0: add(std::string(text).append(" <= ").append(x).append(" <= 4"), GLP_DB, limit, 4); break;
            case 1: add(std::string(x).append(" = ").append(text), GLP_FX, limit, limit); break;
            case 2: add(std::string(x).append(" >= ").append(text), GLP_LO, limit, 0); break;
            case 3:
                add(std::string(text).append("*2 - 2").append(x).append(" <= 0"), GLP_LO, limit, 0);
                break;
            case 4:
                add(std::string(x).append(" <= ").append(text), limit > 0 ? GLP_DB : GLP_UP, 0, limit);
                break;
            case 5:
                add(std::string(x).append(" <= ").append(text), GLP_UP, 0, limit);
                free.push_back(j);
                break;
            case 6:
                add("", GLP_FR, 0, 0);
                free.push_back(j);
                break;
            default: add("", GLP_LO, 0, 0);
            }
            const bool isWhole = boxed && (j == 0 || random.below(2) == 0);
            glp_set_col_kind(peer, static_cast<int>(j) + 1, isWhole ? GLP_IV : GLP_CV);
            whole.insert(whole.end(), isWhole ? 1 : 0, j);
        }
        Problem problem = makeProblem(spec);
        problem.freeVariables = free;
        problem.integerVariables = whole;
        return problem;
    }

private slots:
    void coefficientsAreExact() {
        const Linear form = *Formula::objective("0,1x + (y - 2x)/3 + 2^-2 - 1e-3y").linear();
        QCOMPARE(displayExact(form.coefficients.at(0)), "−17/30");
        QCOMPARE(displayExact(form.coefficients.at(1)), "997/3000");
        QCOMPARE(displayExact(form.constant), "1/4");
        QCOMPARE(displayExact(simplestRational(-1.0 / 3)), "−1/3");
        for (const auto& [formula, term] : {std::pair{"x + 3x y", "3·x·y"},
                                            {"2y - sin(x)", "sin(x)"},
                                            {"x² + y", "x^2"},
                                            {"1/x", "1/x"},
                                            {"pi x", "π"},
                                            {"9^9^9 x", "9^(9^9)"}}) {
            const std::string message =
                refusal([&, text = formula] { return run(program(text, {}), "simplex-tableau"); })
                    ->cause()
                    .render();
            QVERIFY2(message.find(std::string("term ") + term + " ") != std::string::npos, message.c_str());
        }
    }

    void simplexByTheBook() {
        const auto trace =
            run(program("3x1 + 2x2 -> max", {"x1 + 3x2 <= 15", "x1 + x2 <= 7", "2x1 + x2 <= 12", "x1 >= 0"}),
                "simplex-tableau");
        QCOMPARE(trace->stop().reason, StopReason::Optimal);
        QCOMPARE(trace->iterates().size(), 3);
        QVERIFY(std::ranges::equal(trace->iteratePoint(1), std::array{6, 0}) &&
                std::ranges::equal(trace->point(trace->best()), std::array{5, 2}));
        const Step last = trace->step(trace->stepCount() - 1);
        QCOMPARE(rowOf(last.tables[0], 4), "0 0 0 1 1 19");
        QCOMPARE(rowOf(last.tables[1], 1) + "|" + rowOf(last.tables[1], 3), "0 4|1 0");
        QCOMPARE(rowOf(trace->step(2).tables[0], 3), "2 1 0 0 1 12 6");
    }

    void specialCasesAreNamed() {
        QVERIFY(says(*run(named("lp-alternative"), "simplex-tableau"), "alternative optima: (4; 2)"));
        QVERIFY(
            !says(*run(program("x1 -> max", {"x1 + x2 <= 1", "x1 <= 1"}), "simplex-tableau"), "alternative"));
        QVERIFY(
            says(*run(program("x1 -> max", {"x1 <= 1", "x1 + x2 <= 1"}), "simplex-tableau"), "degenerate"));
        QCOMPARE(run(named("lp-unbounded"), "simplex-tableau")->stop().reason, StopReason::Unbounded);
        const auto none =
            run(program("x1", {"x1 + x2 <= 3", "x2 <= 100", "x1 + 2x2 >= 8"}), "simplex-tableau");
        QVERIFY2(none->stop().reason == StopReason::Infeasible && says(*none, "g₁, g₃."),
                 none->stop().message.render().c_str());
        const auto redundant =
            run(program("x1 - x2", {"x1 + x2 = 2", "2x1 + 2x2 = 4", "-x1 <= -1/3"}), "simplex-tableau");
        QVERIFY(says(*redundant, "f = −4/3, at x = (1/3; 5/3)"));
    }

    void bealesExampleDoesNotCycle() {
        for (const char* rule : {"dantzig", "bland"}) {
            const auto trace = run(named("lp-cycling"), "simplex-tableau", {{"pivot", rule}});
            QVERIFY(says(*trace, "f = 5/4") && trace->iterations() < 20);
            QCOMPARE(trace->warnings().size(), qstrcmp(rule, "dantzig") == 0 ? 1 : 0);
        }
    }

    void pivotsByHand() {
        const auto waiting =
            run(named("example-simplex"), "simplex-tableau", {{"pivot", "manual"}, {"pivots", "1;2"}});
        QVERIFY(std::ranges::equal(waiting->iteratePoint(1), std::array{0, 5}) &&
                waiting->stop().reason == StopReason::Budget);
        const CellChoice choice = *waiting->step(waiting->stepCount() - 1).choice;
        QVERIFY(choice.objection({3, 1})->render().find("ratio here is 21/5") != std::string::npos);
        QVERIFY(choice.objection({1, 2})->render().find("in the basis") != std::string::npos);
        QVERIFY(choice.objection({1, 3})->render().find("not negative") != std::string::npos &&
                !choice.objection({2, 1}));
        QCOMPARE(choice.setting({2, 1}), "1;2 | 2;1");
        QCOMPARE(run(named("example-simplex"), "simplex-tableau", {{"pivots", "1;1"}})->stop().reason,
                 StopReason::Stalled);
    }

    void agreesWithGlpk() {
        glp_term_out(GLP_OFF);
        Random random(11);
        int dualsCompared = 0;
        std::map<StopReason, int> seen;
        for (int number = 0; number < 1500; ++number) {
            const std::unique_ptr<glp_prob, void (*)(glp_prob*)> peer(glp_create_prob(), glp_delete_prob);
            const Problem problem = makeProblem(draw(random, peer.get(), false));
            glp_simplex(peer.get(), nullptr);
            const int status = glp_get_status(peer.get());
            const auto trace =
                run(problem, "simplex-tableau", {{"pivot", number % 2 == 0 ? "dantzig" : "bland"}});
            ++seen[trace->stop().reason];
            QCOMPARE(trace->stop().reason, reasonFor(status));
            for (std::size_t step = 0; step < trace->stepCount(); ++step) {
                QVERIFY(wordsOf(trace->step(step)).find('%') == std::string::npos);
            }
            if (status == GLP_OPT) {
                VERIFY_NEAR(trace->value(trace->best()), glp_get_obj_val(peer.get()), 1e-9);
                const Step last = trace->step(trace->stepCount() - 1);
                for (std::size_t row = 0; row < problem.constraints.size() && !says(*trace, "degenerate");
                     ++row) {
                    if (last.tables[1].rows > row + 1 &&
                        last.tables[1].cell({row + 1, 0}).text.render() == subscripted("g", row + 1) &&
                        std::ranges::none_of(problem.constraints, &Constraint::equality)) {
                        VERIFY_NEAR(last.quantities[row].value,
                                    glp_get_row_dual(peer.get(), static_cast<int>(row) + 1), 1e-9);
                        ++dualsCompared;
                    }
                }
            }
        }
        QVERIFY2(dualsCompared > 100, qPrintable(QString::number(dualsCompared)));
        QVERIFY(seen[StopReason::Optimal] > 200 && seen[StopReason::Unbounded] > 200 &&
                seen[StopReason::Infeasible] > 200);
    }

    void integerProgramsAgreeWithGlpk() {
        QVERIFY(says(*run(named("example-integer"), "integer-branch-bound"), "f = 40, at x = (0; 5)"));
        QVERIFY(
            says(*run(named("example-integer"), "integer-branch-bound", {{"integers", "1"}}), "f = 370/9"));
        Random random(12);
        int solved = 0;
        for (int number = 0; number < 400; ++number) {
            const std::unique_ptr<glp_prob, void (*)(glp_prob*)> peer(glp_create_prob(), glp_delete_prob);
            const auto trace = run(makeProblem(draw(random, peer.get(), true)), "integer-branch-bound",
                                   {{"branch", number % 2 == 0 ? "first" : "most"}});
            glp_simplex(peer.get(), nullptr);
            glp_intopt(peer.get(), nullptr);
            QCOMPARE(trace->stop().reason,
                     glp_mip_status(peer.get()) == GLP_OPT ? StopReason::Optimal : StopReason::Infeasible);
            if (trace->stop().reason == StopReason::Optimal) {
                QVERIFY(trace->best() != noTrial);
                VERIFY_NEAR(trace->value(trace->best()), glp_mip_obj_val(peer.get()), 1e-9);
                ++solved;
            } else {
                QCOMPARE(trace->best(), noTrial);
            }
        }
        QVERIFY2(solved > 50 && solved < 350, qPrintable(QString::number(solved)));
        QCOMPARE(run(program("x1", {"2x1 - 2x2 = 1"}), "integer-branch-bound", {}, {.maxTrials = 50})
                     ->stop()
                     .reason,
                 StopReason::Budget);
    }

    void aTypedLimitReplacesTheAssumedSign() {
        for (const char* method : {"simplex-tableau", "integer-branch-bound"}) {
            for (const auto& [limit, least] : {std::pair{"x >= -5", -7},
                                               {"-5 <= x <= 3", -7},
                                               {"2x + 10 >= 0", -7},
                                               {"-x <= 5", -7},
                                               {"x = -3", -5},
                                               {"x >= 1", -1},
                                               {"x <= 3", -2}}) {
                const auto trace = run(program("x + y", {limit, "y >= -2"}), method);
                QCOMPARE(trace->stop().reason, StopReason::Optimal);
                QCOMPARE(trace->value(trace->best()), least);
            }
            QVERIFY(says(*run(program("x1 + x2", {"x2 <= 0", "x1 - x2 <= 4"}), method),
                         "f = −4, at x = (0; −4)"));
            QVERIFY(says(*run(program("x1 + x2", {"x1 + x2 <= -1"}), method), "x1, x2 ≥ 0 is assumed"));
            QVERIFY(!says(*run(program("x + y", {"x + y <= -1", "x >= 0", "y >= 0"}), method), "assumed"));
        }
    }

    void assumedSignsAreStated() {
        const ProblemSpec spec{.formula = "x1 + x2 + x3 + x4",
                               .constraints = {{"x1 >= -5", "x2 >= 2", "x3 <= 7"}}};
        QCOMPARE(assumedNonNegative(makeProblem(spec)), (std::vector<std::size_t>{2, 3}));
        const Problem problem = problemOf({spec, {{"simplex-tableau"}, {"penalty"}}});
        QVERIFY(problem.notes.at(0).render().starts_with("x3, x4 ≥ 0 is assumed"));
        QVERIFY(problem.notes.at(0).render().find("“x3 free”") != std::string::npos);
        const auto rival = run(problem, "penalty");
        VERIFY_NEAR(rival->value(rival->best()), -3.0, 1e-3);
        QVERIFY(problemOf({spec, {{"penalty"}}}).notes.empty());
        QVERIFY(assumedNonNegative(typed("x", "-1", "1")).empty());
        QVERIFY(assumedNonNegative(program("x^2", {})).empty());
    }

    void aPositiveLimitStaysARow() {
        const auto trace = run(program("x1 + x2", {"x1 >= 2", "x1 >= -1"}), "simplex-tableau");
        QVERIFY(std::ranges::equal(trace->point(0), std::array{0, 0}));
        QCOMPARE(rowOf(trace->step(0).tables[0], 2), "x₁ ≥ 2 x₁ − x₃ + a₁ = 2");
    }

    void thePolygonFollowsTheSigns() {
        const Illustration box = run(program("x + y", {"-5 <= x <= -1", "-2 <= y <= 3"}), "simplex-tableau")
                                     ->step(0)
                                     .pictures.at(0);
        Range across = Range::nothing();
        for (const Location& corner : std::get<Chain>(box.shapes[0].form).points) {
            across.include(corner[0]);
        }
        VERIFY_NEAR(across.from, -5.0, 1e-9);
        VERIFY_NEAR(across.to, -1.0, 1e-9);
        QVERIFY(box.x.contains(-5) && box.y.contains(-2) && box.y.contains(3));
        const Illustration open =
            run(program("x + y -> max", {"x <= 0", "y <= 0"}), "simplex-tableau")->step(0).pictures.at(0);
        QVERIFY(open.x.from < -3 && open.y.from < -3);
    }

    void signedAndMixedProgramsAgreeWithGlpk() {
        glp_term_out(GLP_OFF);
        Random random(13);
        std::map<StopReason, int> seen;
        for (int number = 0; number < 1200; ++number) {
            const bool mixed = number % 2 == 0;
            const std::unique_ptr<glp_prob, void (*)(glp_prob*)> peer(glp_create_prob(), glp_delete_prob);
            const auto trace = run(drawSigned(random, peer.get(), mixed),
                                   mixed ? "integer-branch-bound" : "simplex-tableau");
            glp_simplex(peer.get(), nullptr);
            glp_intopt(peer.get(), nullptr);
            const int status = mixed ? glp_mip_status(peer.get()) : glp_get_status(peer.get());
            ++seen[trace->stop().reason];
            QCOMPARE(trace->stop().reason, reasonFor(status));
            if (status == GLP_OPT) {
                VERIFY_NEAR(trace->value(trace->best()), glp_mip_obj_val(peer.get()), 1e-8);
            }
        }
        QVERIFY(seen[StopReason::Optimal] > 200 && seen[StopReason::Unbounded] > 50 &&
                seen[StopReason::Infeasible] > 200);
    }

    void declaredIntegersNeedTheirMethod() {
        Problem problem = named("example-integer");
        problem.integerVariables = {0};
        QVERIFY(says(*run(problem, "integer-branch-bound"), "f = 370/9"));
        QVERIFY(says(*run(problem, "integer-branch-bound", {{"integers", "2"}}), "f = 40,"));
        VERIFY_NEAR(referenceSolution(problem, 100, {})->optimum->value, 370.0 / 9, 1e-12);
        for (const Method& method : methods()) {
            const std::optional<Message> reason = misfit(method, problem);
            QCOMPARE(reason.has_value(), method.id != "integer-branch-bound");
            QVERIFY(!reason || isDiscrete(method.needs.kind) ||
                    reason->render().find("integer-branch-bound") != std::string::npos);
        }
        QVERIFY(problemOf({{.id = "example-integer"}, {{"integer-branch-bound"}}})
                    .notes.back()
                    .render()
                    .starts_with("No variable is declared integer"));
    }

    void gridsReadBack() {
        const ProblemSpec spec =
            readLinearGrid("A plan\n;x1;x2;;b\nwood;1/3;-0,5;≤;4\n;1;;>=;-1\nprofit;3;0;max\n");
        QCOMPARE(spec.formula, "3x1 + 0x2");
        QCOMPARE(*spec.constraints, (std::vector<std::string>{"(1/3)x1 - 0.5x2 <= 4", "x1 >= -1"}));
        const Cells cells = linearGrid(makeProblem(spec));
        QCOMPARE(linearGrid(makeProblem(readLinearGrid(tabSeparated(cells)))), cells);
        QVERIFY(refusal([] { return readLinearGrid("1;2;max\n1;a;<=;3"); })
                    ->cause()
                    .render()
                    .starts_with("Row 2, column 2"));
    }
};

const bool linearSuite = addSuite<LinearTest>();
#include "linear_test.moc"
