#include "widgets/controls.hpp"

#include "core/formula/formula.hpp"
#include "core/text/input_error.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"

#include <QApplication>
#include <QHBoxLayout>
#include <QMouseEvent>
#include <QPainter>
#include <QStyleOptionSlider>
#include <QToolTip>

namespace extremum {

void describe(QWidget* widget, const QString& description) {
    widget->setToolTip(tooltip(description));
    widget->setAccessibleName(description);
}

QToolButton* flatButton(const QString& name, const QString& text, const QString& description) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    describe(button, description);
    return button;
}

QToolButton* toggleButton(const QString& name, const QString& text, const QString& description) {
    QToolButton* button = flatButton(name, text, description);
    button->setCheckable(true);
    return button;
}

QToolButton* iconButton(const QString& name, Glyph glyph, const QString& description, const QString& text) {
    QToolButton* button = flatButton(name, text, description);
    const int side = button->fontMetrics().height() + 1;
    button->setIcon(iconOf(glyph));
    button->setIconSize({side, side});
    button->setToolButtonStyle(text.isEmpty() ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    return button;
}

QLineEdit* textField(const QString& name, const QString& description) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setTextMargins(3, 0, 2, 0);
    describe(field, description);
    return field;
}

QSpinBox* spinBox(const QString& name, const QString& description, int least, int most) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    describe(box, description);
    box->setRange(least, most);
    return box;
}

QComboBox* comboBox(const QString& name, const QString& description) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setFocusPolicy(Qt::TabFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setIconSize({12, 12});
    describe(box, description);
    return box;
}

QWidget* controlRow(std::initializer_list<QWidget*> controls) {
    QWidget* row = fieldRow(controls);
    row->layout()->setContentsMargins(4, 3, 4, 3);
    return row;
}

QWidget* fieldRow(std::initializer_list<QWidget*> controls) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* control : controls) {
        if (control == nullptr) {
            layout->addStretch(1);
        } else {
            layout->addWidget(control);
        }
    }
    return row;
}

QFont boldFont() {
    QFont bold;
    bold.setBold(true);
    return bold;
}

QFont scaledFont(QFont font, double factor) {
    font.setPixelSize(qRound(QFontInfo(font).pixelSize() * factor));
    return font;
}

QLabel* heading(const QString& text) {
    auto* label = new QLabel(text);
    label->setFont(boldFont());
    label->setTextFormat(Qt::PlainText);
    return label;
}

void showText(QLineEdit* field, const std::string& text) {
    if (const QString wanted = QString::fromStdString(text); field->text() != wanted) {
        field->setText(wanted);
        field->setCursorPosition(0);
    }
}

Remark::Remark(const QString& name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    // An unbroken formula must not widen the panel.
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    hide();
}

void Remark::say(const QString& text) {
    constexpr qsizetype longest = 400;
    complaint_ = false;
    setText(text.size() > longest ? text.left(longest) + "…" : text);
    setHidden(text.isEmpty());
    recolour();
}

void Remark::complain(const QString& text) {
    say(text);
    complaint_ = true;
    recolour();
}

void Remark::recolour() {
    const PlotPalette colours(QApplication::palette());
    const QColor wanted = complaint_ ? colours.warning : colours.muted;
    if (palette().color(QPalette::WindowText) != wanted) {
        QPalette own;
        own.setColor(QPalette::WindowText, wanted);
        setPalette(own);
    }
}

void Remark::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        recolour();
    }
    QLabel::changeEvent(event);
}

BriefLabel::BriefLabel(const QString& name, int lines) : lines_(lines) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
}

void BriefLabel::say(const QString& text) {
    if (text != this->text()) {
        setText(text);
        setToolTip(tooltip(text));
    }
}

void BriefLabel::paintEvent(QPaintEvent* /*event*/) {
    const QStringList all = text().split('\n');
    QStringList lines = all.mid(0, lines_ - 1);
    if (all.size() >= lines_) {
        lines << all.mid(lines_ - 1).join(";  ");
    }
    for (QString& line : lines) {
        line = fontMetrics().elidedText(line, Qt::ElideRight, contentsRect().width());
    }
    QPainter painter(this);
    painter.setPen(PlotPalette(palette()).muted);
    painter.drawText(contentsRect(), static_cast<int>(alignment()), lines.join('\n'));
}

NumberField::NumberField(const QString& name, const QString& description) {
    setObjectName(name);
    describe(this, description);
    setTextMargins(3, 0, 2, 0);
    connect(this, &QLineEdit::returnPressed, this, [this] {
        try {
            const std::vector<double> values = readNumbers(text().toStdString());
            setModified(false);
            emit entered(values);
        } catch (const InputError& error) {
            QToolTip::showText(mapToGlobal(rect().bottomLeft()), tooltip(localized(error.message())), this);
        }
    });
}

void NumberField::display(const QString& text) {
    if (!hasFocus() || !isModified()) {
        showText(this, text.toStdString());
    }
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance("0.0000000000"), QLineEdit::sizeHint().height()};
}

Slider::Slider(const QString& name, const QString& description) : QSlider(Qt::Horizontal) {
    setObjectName(name);
    setFocusPolicy(Qt::TabFocus);
    describe(this, description);
}

int Slider::handleWidth() const {
    QStyleOptionSlider option;
    initStyleOption(&option);
    return style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this).width();
}

void Slider::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        // The handle goes under the pointer first, so the same press starts a drag.
        setSliderPosition(QStyle::sliderValueFromPosition(
            minimum(), maximum(), event->pos().x() - handleWidth() / 2, width() - handleWidth()));
    }
    QSlider::mousePressEvent(event);
}

void Slider::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace extremum
