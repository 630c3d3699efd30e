#include "core/problem/outcome.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"

#include <numbers>

using namespace extremum;
using namespace extremum::test;

class ModelTest : public QObject {
    Q_OBJECT

    static Problem with(std::string id, Settings settings, std::uint64_t seed = 1) {
        return makeProblem({.id = std::move(id), .seed = seed, .settings = std::move(settings)});
    }

    static std::vector<Vertex> response(const Problem& problem, const std::vector<double>& tuning) {
        const Drawing shapes = problem.picture(tuning, tuning).shapes;
        return std::get<Polyline>(shapes.end()[-2].form).points;
    }

private slots:
    void terrainFindsThePlantedPosition() {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            const auto exact =
                run(with("terrain", {{"position", "2.5; 7"}, {"noise", "0"}, {"bias", "-300"}}, seed),
                    "direct", {{"then", "bfgs"}});
            QVERIFY(separation(exact->point(exact->best()), std::array{2.5, 7.0}) < 1e-6 &&
                    exact->value(exact->best()) < 1e-9);
        }
        const auto error = [](const char* criterion) {
            const auto trace = run(
                with("terrain", {{"noise", "1"}, {"outliers", "0.2"}, {"n", "30"}, {"criterion", criterion}}),
                "direct");
            return separation(trace->point(trace->best()), std::array{6.3, 3.7});
        };
        QVERIFY(error("moduli") < 0.05 && error("squares") > 2 * error("moduli"));
    }

    void terrainByHand() {
        // Under the track the one hill is 100, 25 and 4 high, so the errors are 10, 11 and 18.
        Settings data{{"hills", "0; 0; 100; 1"}, {"velocity", "1; 0"}, {"heights", "110; 36; 22"}};
        VERIFY_NEAR(with("terrain", data).objective(std::array{0.0, 0.0}), (9 + 4 + 25) / 3.0, 1e-12);
        data["criterion"] = "moduli";
        VERIFY_NEAR(with("terrain", data).objective(std::array{0.0, 0.0}), 8 / 3.0, 1e-12);
    }

    void armReachesTheKnownPoseAroundTheObstacle() {
        // By the law of cosines the wrist at (2.2; 1.5) has two elbows, and the first disc blocks the lower.
        const Problem problem = named("manipulator");
        const auto pose = [](double side) {
            const double elbow = side * std::acos((2.2 * 2.2 + 1.5 * 1.5 - 4 - 2.25) / 6);
            const double shoulder =
                std::atan2(1.5, 2.2) - std::atan2(1.5 * std::sin(elbow), 2 + 1.5 * std::cos(elbow));
            return std::array{shoulder, elbow, -shoulder - elbow};
        };
        QVERIFY(problem.objective(pose(1)) < 1e-28 && problem.objective(pose(-1)) < 1e-28);
        QCOMPARE(outcomeAt(problem, pose(1)).index, 1);
        const auto trace = run(problem, "multistart");
        QVERIFY(separation(trace->point(trace->best()), pose(-1)) < 1e-5);
        VERIFY_NEAR(problem.constraints[0].g(std::array{0.0, 0.0, 0.0}), 0.45 - 0.1, 1e-15);
        QCOMPARE(with("manipulator", {{"links", "1; 1; 1; 1"}}).dimension(), 4);
    }

    /// With Ti = T the loop is k·e^(−τs)/s, whose response is a sum of delayed powers.
    void loopMatchesTheAnalyticResponse() {
        const Problem problem = with("pi-controller", {{"limits", "-100; 100"}});
        const double k = 0.6 * 1.5 / 1.5;
        for (const Vertex& point : response(problem, {0.6, 1.5})) {
            double exact = 0;
            for (int j = 1; j * 0.75 < point.x; ++j) {
                exact -= std::pow(-k * (point.x - j * 0.75), j) / std::tgamma(j + 1);
            }
            VERIFY_NEAR(point.y, exact, 1e-4);
        }
    }

    /// Under full control the plant rises like a plain lag; without overshoot, ∫e dt = Ti/(Kp·K).
    void saturationAndTheIntegralOfTheError() {
        for (const Vertex& point : response(with("pi-controller", {{"limits", "0; 0.5"}}), {2.4, 0.5})) {
            VERIFY_NEAR(point.y, 0.75 * (1 - std::exp(-std::max(point.x - 0.75, 0.0) / 1.5)), 1e-9);
        }
        VERIFY_NEAR(with("pi-controller", {{"horizon", "60"}}).objective(std::array{0.3, 1.5}),
                    1.5 / (0.3 * 1.5), 1e-5);
        VERIFY_NEAR(with("cascade-controller", {{"horizon", "90"}}).objective(std::array{0.3, 2.0, 0.5, 0.4}),
                    2 / (0.3 * 1.2), 1e-4);
    }

    /// While the control is at its limit, the cascade is two lags in a row.
    void cascadeMatchesTwoLags() {
        for (const Vertex& point :
             response(with("cascade-controller", {{"limits", "0; 0.2"}, {"plant", "1.2; 2; 0.61"}}),
                      {3, 1, 3, 1})) {
            const double t = std::max(point.x - 0.73, 0.0);
            VERIFY_NEAR(point.y,
                        0.2 * 1.3 * 1.2 * (1 - (2 * std::exp(-t / 2) - 0.4 * std::exp(-t / 0.4)) / 1.6),
                        2e-4);
        }
    }

    void tuningImprovesOnTheStartAndBadDataAreNamed() {
        for (const char* id : {"pi-controller", "cascade-controller"}) {
            const auto trace = run(named(id), "hooke-jeeves", {{"step", "0.2"}});
            QVERIFY(trace->value(trace->best()) < 0.85 * trace->value(0));
        }
        for (const auto& row : std::vector<std::array<std::string, 3>>{{"pi-controller", "plant", "1; 0; 1"},
                                                                       {"pi-controller", "plant", "1; 2"},
                                                                       {"pi-controller", "limits", "2; 1"},
                                                                       {"manipulator", "links", "1; -1"},
                                                                       {"manipulator", "obstacles", "1; 2"},
                                                                       {"terrain", "hills", "0; 0; 1; 0"}}) {
            QCOMPARE(refusal([&] { return with(row[0], {{row[1], row[2]}}); })->field(), row[1]);
        }
    }
};

const bool modelSuite = addSuite<ModelTest>();
#include "model_test.moc"
