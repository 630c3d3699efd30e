#include "app/forms/parameter_editor.hpp"

#include "core/formula/formula.hpp"
#include "core/text/input_error.hpp"
#include "widgets/text.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QMenu>

namespace extremum {
namespace {

constexpr int notches = 160;

} // namespace

ParameterEditor::ParameterEditor(const Parameter& parameter, QWidget* parent)
    : QWidget(parent), parameter_(parameter) {
    const QString key = fromView(parameter.key);
    const QString help = localized(parameter.help) + "\n" + fromView(parameter.condition());
    auto* label = new QLabel(
        richText(localized(parameter.name)) +
        (parameter.symbol.empty() ? "" : "&nbsp;<i>" + richText(fromView(parameter.symbol)) + "</i>"));
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setToolTip(tooltip(help.trimmed()));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->setColumnStretch(0, 1);
    const bool isNumber =
        parameter.kind == Parameter::Kind::Real || parameter.kind == Parameter::Kind::Integer;
    layout->addWidget(label, 0, 0, 1, isNumber ? 1 : 2);
    if (parameter.isChoice()) {
        choice_ = comboBox(key, localized(parameter.help));
        if (parameter.fallback.empty()) {
            choice_->addItem(tr("not set"), QString());
        }
        for (const Parameter::Preset& preset : parameter.presets) {
            choice_->addItem(localized(preset.name), fromView(preset.value));
        }
        connect(choice_, &QComboBox::activated, this,
                [this] { emit edited(choice_->currentData().toString().toStdString()); });
        layout->addWidget(choice_, 1, 0, 1, 2);
        return;
    }
    field_ = textField(key, help.trimmed());
    field_->setPlaceholderText(parameter.fallback.empty() ? tr("not set") : fromView(parameter.fallback));
    connect(field_, &QLineEdit::textEdited, this,
            [this](const QString& text) { emit edited(text.toStdString()); });
    if (isNumber) {
        field_->setFixedWidth(std::max(fontMetrics().horizontalAdvance("0.000001"),
                                       fontMetrics().horizontalAdvance(tr("not set"))) +
                              16);
        layout->addWidget(field_, 0, 1);
    } else {
        layout->addWidget(field_, 1, 0, 1, parameter.presets.empty() ? 2 : 1);
    }
    if (parameter.slider.length() > 0) {
        layout->addWidget(makeSlider(), 2, 0, 1, 2);
    } else if (!parameter.presets.empty()) {
        layout->addWidget(makePresets(), 1, 1);
    }
}

QWidget* ParameterEditor::makeSlider() {
    slider_ = new Slider(fromView(parameter_.key) + "Slider", localized(parameter_.help));
    slider_->setRange(0, notches);
    slider_->setSingleStep(2);
    connect(slider_, &QSlider::valueChanged, this, [this](int notch) {
        const Range range = parameter_.slider;
        const double share = static_cast<double>(notch) / notches;
        if (parameter_.evenSlider) {
            emit edited(formatNumber(std::round(100 * range.at(share)) / 100, 15));
            return;
        }
        const double value = range.from * std::pow(range.to / range.from, share);
        const bool whole = parameter_.kind == Parameter::Kind::Integer;
        emit edited(whole
                        ? formatNumber(std::round(value), 15)
                        : exactNumber(readNumber(formatNumber(value, range.to / range.from > 1e3 ? 2 : 3))));
    });
    return slider_;
}

QWidget* ParameterEditor::makePresets() {
    QToolButton* button = iconButton(fromView(parameter_.key) + "Presets", Glyph::Down,
                                     tr("Start from the rule of a built-in method"));
    auto* menu = new QMenu(button);
    for (const Parameter::Preset& preset : parameter_.presets) {
        menu->addAction(localized(preset.name), this,
                        [this, &preset] { emit presetChosen(preset.name.source()); });
    }
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void ParameterEditor::display(const Settings& settings) {
    const auto typed = settings.find(parameter_.key);
    const std::string text = typed == settings.end() ? std::string(parameter_.fallback) : typed->second;
    if (choice_ != nullptr) {
        choice_->setCurrentIndex(choice_->findData(fromView(text)));
        return;
    }
    showText(field_, text);
    if (slider_ == nullptr || slider_->isSliderDown() || slider_->hasFocus()) {
        return;
    }
    const QSignalBlocker blocker(slider_);
    const Range range = parameter_.slider;
    try {
        const double value =
            std::clamp(readNumber(text.empty() ? parameter_.fallback : text), range.from, range.to);
        slider_->setValue(qRound(notches * (parameter_.evenSlider ? (value - range.from) / range.length()
                                                                  : std::log(value / range.from) /
                                                                        std::log(range.to / range.from))));
    } catch (const InputError&) {
        slider_->setValue(0); // Not set, or a mistake that the card names.
    }
}

} // namespace extremum
