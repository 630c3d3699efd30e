#include "tests/support/suite.hpp"

#include "widgets/theme.hpp"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    // Settings and recovery copies go to a folder of this run's own.
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Extremum tests");
    extremum::installLook();
    return extremum::test::runSuites(QApplication::arguments());
}
