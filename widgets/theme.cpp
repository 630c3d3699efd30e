#include "widgets/theme.hpp"

#include <QApplication>
#include <QPalette>

namespace extremum {

namespace {

QPalette ownPalette(bool dark) {
    const QColor text(dark ? 0xE8EAED : 0x1B1D21);
    const QColor dim(dark ? 0x80858C : 0x9096A0);
    QPalette palette(QColor(dark ? 0x3A3D42 : 0xF1F2F4), QColor(dark ? 0x2B2D31 : 0xF1F2F4));
    palette.setColor(QPalette::Base, QColor(dark ? 0x1C1E21 : 0xFFFFFF));
    palette.setColor(QPalette::Highlight, QColor(dark ? 0x35618C : 0x3584C6));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, dim);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dim);
    }
    return palette;
}

} // namespace

QPalette lightPalette() {
    return ownPalette(false);
}

void setTheme(Theme theme) {
    QApplication::setPalette(theme == Theme::System ? QPalette() : ownPalette(theme == Theme::Dark));
}

} // namespace extremum
