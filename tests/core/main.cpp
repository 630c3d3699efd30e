#include "tests/support/suite.hpp"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return extremum::test::runSuites(QCoreApplication::arguments());
}
