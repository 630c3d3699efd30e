#pragma once

#include <QObject>
#include <QTest>

#include <functional>
#include <memory>
#include <vector>

namespace extremum::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

/// The test classes of this executable. Several share one, since linking is the slow part.
inline std::vector<SuiteFactory>& suites() {
    static std::vector<SuiteFactory> all;
    return all;
}

template <class Suite>
bool addSuite() noexcept {
    suites().push_back([]() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });
    return true;
}

/// Runs every suite, or only the one named by the first argument.
inline int runSuites(QStringList arguments) {
    const QString only =
        arguments.size() > 1 && arguments[1].endsWith("Test") ? arguments.takeAt(1) : QString();
    arguments << "-nocrashhandler"; // Qt 6.4's can loop for ever on an abort.
    int failures = 0;
    int ran = 0;
    for (const SuiteFactory make : suites()) {
        const std::unique_ptr<QObject> suite = make();
        if (only.isEmpty() || only == suite->metaObject()->className()) {
            failures += QTest::qExec(suite.get(), arguments);
            ++ran;
        }
    }
    return failures == 0 && ran > 0 ? 0 : 1;
}

} // namespace extremum::test

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                 \
             qPrintable(QString("%1 is not within %2 of %3")                                                 \
                            .arg(static_cast<double>(actual), 0, 'g', 17)                                    \
                            .arg(tolerance)                                                                  \
                            .arg(static_cast<double>(expected), 0, 'g', 17)))
