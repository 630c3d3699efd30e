#include "app/shell/program.hpp"

#include "app/cli/commands.hpp"
#include "app/common/language.hpp"
#include "app/files/text_file.hpp"
#include "app/shell/main_window.hpp"
#include "core/text/input_error.hpp"
#include "widgets/text.hpp"
#include "widgets/theme.hpp"

#include <QApplication>

#include <clocale>
#include <iostream>

namespace extremum {
namespace {

/// What has to be known before an application object can be made.
struct Launch {
    QString command;
    QString language;
    bool onlyAsks = false;
};

Launch peek(int argc, char** argv) {
    Launch launch;
    for (int i = 1; i < argc; ++i) {
        const QString word = QString::fromLocal8Bit(argv[i]);
        if (word == "--lang" && i + 1 < argc) {
            launch.language = QString::fromLocal8Bit(argv[++i]);
        } else if (word.startsWith("--lang=")) {
            launch.language = word.section('=', 1);
        } else if (word.startsWith('-')) {
            launch.onlyAsks = true;
        } else if (launch.command.isEmpty()) {
            launch.command = word;
        }
    }
    return launch;
}

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

/// For the off-screen platform, whose remarks on a missing desktop mean nothing to a script.
void ignoreWarnings(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    if (type == QtCriticalMsg || type == QtFatalMsg) {
        std::cerr << text.toStdString() << '\n';
    }
}

std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv, const Launch& launch,
                                                  bool opensWindow) {
    if (cli::drawsPictures(launch.command)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        qInstallMessageHandler(ignoreWarnings);
    } else if (!opensWindow || !hasDisplay()) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
    auto application = std::make_unique<QApplication>(argc, argv);
    installLook();
    return application;
}

int openWindow(const QString& path) {
    if (!path.isEmpty() && !QFileInfo::exists(path)) {
        static_cast<void>(readTextFile(path)); // It throws with the cause.
    }
    if (!hasDisplay()) {
        throw std::runtime_error(
            QCoreApplication::translate(
                "extremum::Program",
                "There is no display to open the window on. “extremum --help” lists what works without one.")
                .toStdString());
    }
    QApplication::setWindowIcon(QIcon(":/icon.svg"));
    MainWindow window;
    window.restoreLayout();
    window.show();
    QTimer::singleShot(0, &window,
                       [&] { path.isEmpty() ? window.files().offerRecovery() : window.openAny(path); });
    return QApplication::exec();
}

} // namespace

int runProgram(int& argc, char** argv) {
    const Launch launch = peek(argc, argv);
    const bool namesFile = !cli::isCommand(launch.command) &&
                           (launch.command.contains('.') || QFileInfo(launch.command).isFile());
    const bool opensWindow = (launch.command.isEmpty() || namesFile) && !launch.onlyAsks;
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv, launch, opensWindow);
    std::setlocale(LC_NUMERIC,
                   "C"); // Qt has taken the system's, in which C libraries misread a decimal point.
    QCoreApplication::setOrganizationName("Extremum");
    QCoreApplication::setApplicationName("Extremum");
    QCoreApplication::setApplicationVersion(EXTREMUM_VERSION);
    try {
        // The language chosen in the window is for the window; scripts follow the system's.
        const QString chosen = opensWindow ? QSettings().value("language").toString() : QString();
        setLanguage(launch.language.isEmpty() && QStringList{"en", "ru", "uk"}.contains(chosen)
                        ? chosen
                        : launch.language);
        if (opensWindow) {
            return openWindow(launch.command);
        }
        cli::execute(QCoreApplication::arguments(), std::cout);
        if (!std::cout.flush()) {
            throw std::runtime_error(
                QCoreApplication::translate("extremum::Program", "The output could not be written.")
                    .toStdString());
        }
        return 0;
    } catch (const InputError& error) {
        std::cerr << "extremum: " << (error.field().empty() ? "" : error.field() + ": ")
                  << localized(error.message()).toStdString() << '\n';
        return 2;
    } catch (const std::exception& error) {
        std::cerr << "extremum: " << error.what() << '\n';
        return 1;
    }
}

} // namespace extremum
