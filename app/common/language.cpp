#include "app/common/language.hpp"

#include "core/text/input_error.hpp"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace extremum {
namespace {

QStringList knownLanguages() {
    return {"en", "ru", "uk"};
}

QString systemLanguage() {
    for (const QString& preferred : QLocale::system().uiLanguages()) {
        if (QString code = preferred.section('-', 0, 0); knownLanguages().contains(code)) {
            return code;
        }
    }
    return "en";
}

} // namespace

QString currentLanguage() {
    const QString code = QCoreApplication::instance()->property("language").toString();
    return code.isEmpty() ? "en" : code;
}

QString translatedEarly(const QString& code, const char* context, const char* source) {
    QTranslator translator;
    const bool loaded = translator.load(":/translations/" + (code.isEmpty() ? systemLanguage() : code));
    const QString text = loaded ? translator.translate(context, source) : QString();
    return text.isEmpty() ? source : text;
}

void setLanguage(const QString& code) {
    const QString language = code.isEmpty() ? systemLanguage() : code;
    if (!knownLanguages().contains(language)) {
        throw InputError(QString("“%1” is not one of en, ru, uk.").arg(code).toStdString(), "lang");
    }
    QCoreApplication::instance()->setProperty("language", language);
    const QString ours = "extremum";
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(ours));
    for (const QString& file : {":/translations/" + language,
                                QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        translator->setObjectName(ours);
        if (translator->load(file)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace extremum
