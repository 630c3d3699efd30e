#pragma once

#include <QString>

namespace extremum {

/// Takes "en", "ru" or "uk", or an empty code for the system's language. Throws InputError on any other.
void setLanguage(const QString& code);

/// "en", "ru" or "uk".
[[nodiscard]] QString currentLanguage();

/// A text in that language, or in the system's, before there is an application to translate it.
[[nodiscard]] QString translatedEarly(const QString& code, const char* context, const char* source);

} // namespace extremum
