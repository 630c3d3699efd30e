#pragma once

#include <QString>

namespace extremum {

/// Takes "en", "ru" or "uk", or an empty code for the system's language. Throws InputError on any other.
void setLanguage(const QString& code);

/// "en", "ru" or "uk".
[[nodiscard]] QString currentLanguage();

} // namespace extremum
