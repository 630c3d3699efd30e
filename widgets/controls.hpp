#pragma once

#include "widgets/icons.hpp"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QSpinBox>
#include <QToolButton>

namespace extremum {

/// Gives a control its tooltip and the name that screen readers speak.
void describe(QWidget* widget, const QString& description);

/// Buttons take the focus from the keyboard only, so that Space still plays after a click.
[[nodiscard]] QToolButton* flatButton(const QString& name, const QString& text, const QString& description);
[[nodiscard]] QToolButton* toggleButton(const QString& name, const QString& text, const QString& description);

/// Without `text` it is the icon alone.
[[nodiscard]] QToolButton* iconButton(const QString& name, Glyph glyph, const QString& description,
                                      const QString& text = {});
[[nodiscard]] QLineEdit* textField(const QString& name, const QString& description);
[[nodiscard]] QSpinBox* spinBox(const QString& name, const QString& description, int least, int most);
/// It narrows to the room it is given.
[[nodiscard]] QComboBox* comboBox(const QString& name, const QString& description);

/// Takes away a field's or a box's outline until it is pointed at.
template <class Control>
Control* quiet(Control* control) {
    control->setProperty("quiet", true);
    control->setAttribute(Qt::WA_Hover);
    return control;
}

/// Controls side by side, without a margin or with one. A null entry is a stretch.
[[nodiscard]] QWidget* fieldRow(std::initializer_list<QWidget*> controls);
[[nodiscard]] QWidget* controlRow(std::initializer_list<QWidget*> controls);

[[nodiscard]] QFont boldFont();
[[nodiscard]] QFont scaledFont(QFont font, double factor);
[[nodiscard]] QLabel* heading(const QString& text);

/// Sets the text without disturbing someone who has just typed it.
void showText(QLineEdit* field, const std::string& text);

/// Plain, wrapping text under a field; it takes no room while empty.
class Remark : public QLabel {
    Q_OBJECT

public:
    explicit Remark(const QString& name = {});

    void say(const QString& text);
    void complain(const QString& text);

protected:
    void changeEvent(QEvent* event) override;

private:
    void recolour();

    bool complaint_ = false;
};

/// Quiet text of a fixed number of lines, each cut short to fit. Its tooltip has it whole.
class BriefLabel : public QLabel {
    Q_OBJECT

public:
    BriefLabel(const QString& name, int lines);

    void say(const QString& text);
    [[nodiscard]] QSize sizeHint() const override { return {0, lines_ * fontMetrics().height()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int lines_;
};

/// A number or a point that takes effect on Enter. It reads decimal commas and constant expressions.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    NumberField(const QString& name, const QString& description);

    /// Ignored while the user is typing.
    void display(const QString& text);

    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// Numbers separated by semicolons.
    void entered(const std::vector<double>& values);
};

/// A horizontal slider that jumps to where it is clicked, and leaves the wheel to the panel around it.
class Slider : public QSlider {
    Q_OBJECT

public:
    Slider(const QString& name, const QString& description);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    [[nodiscard]] int handleWidth() const;
};

} // namespace extremum
