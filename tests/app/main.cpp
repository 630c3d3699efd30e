#include "tests/support/suite.hpp"

#include <QApplication>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setStyle("Fusion");
    return extremum::test::runSuites(QApplication::arguments());
}
