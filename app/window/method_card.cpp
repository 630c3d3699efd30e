#include "app/window/method_card.hpp"

#include "core/engine/registry.hpp"
#include "core/limits.hpp"
#include "widgets/ink.hpp"
#include "widgets/text.hpp"

#include <QPainter>
#include <QVBoxLayout>

namespace extremum {

MethodCard::MethodCard(Laboratory& laboratory, const MethodSetup& setup, QWidget* parent)
    : QFrame(parent), laboratory_(laboratory), method_(methodById(setup.id)), style_(setup.style),
      title_(heading(localized(method_.name))),
      duplicate_(flatButton("duplicate", "+", tr("Add a copy, to compare different parameters"))),
      remark_(new Remark("remark")) {
    setObjectName(QString("card%1").arg(style_));
    title_->setToolTip(tooltip(localized(method_.summary)));
    title_->setIndent(16);
    title_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    title_->setWordWrap(true); // After the policy, which would undo its height for width.
    QToolButton* close = flatButton("remove", "×", tr("Remove this method"));
    connect(close, &QToolButton::clicked, this, &MethodCard::remove);
    connect(duplicate_, &QToolButton::clicked, this, &MethodCard::duplicate);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 3, 5, 6);
    layout->setSpacing(3);
    more_ = flatButton("more", "⋯", tr("More parameters"));
    more_->setCheckable(true);
    more_->setChecked(std::ranges::any_of(method_.parameters, [&](const Parameter& parameter) {
        return parameter.advanced && setup.settings.contains(parameter.key);
    }));
    connect(more_, &QToolButton::toggled, this, &MethodCard::showEditors);
    QWidget* header = fieldRow({title_, more_, duplicate_, close});
    header->layout()->setSpacing(0);
    layout->addWidget(header);
    int labelWidth = fontMetrics().horizontalAdvance('m');
    for (const Parameter& parameter : method_.parameters) {
        labelWidth = std::max(labelWidth, fontMetrics().horizontalAdvance(fromView(parameter.symbol)));
    }
    for (const Parameter& parameter : method_.parameters) {
        auto* editor = new ParameterEditor(parameter, labelWidth + 2);
        connect(editor, &ParameterEditor::edited, this, [this, editor](const std::string& text) {
            set({{std::string(editor->parameter().key), text}}, editor);
        });
        connect(editor, &ParameterEditor::presetChosen, this, &MethodCard::applyPreset);
        layout->addWidget(editor);
        editors_ << editor;
    }
    layout->addWidget(remark_);

    const auto followActive = [this] {
        const MethodResult* active = laboratory_.state().active();
        if (std::exchange(active_, active != nullptr && active->setup.style == style_) != active_) {
            update();
        }
    };
    connect(&laboratory.state(), &LabState::changed, this, followActive);
    followActive();
}

void MethodCard::display(const MethodSetup& setup) {
    const std::optional<Message> reason =
        laboratory_.problem() ? misfit(method_, *laboratory_.problem()) : std::nullopt;
    if (laboratory_.problem()) {
        title_->setEnabled(!reason);
        remark_->say(reason ? localized(*reason) : QString());
    }
    duplicate_->setEnabled(laboratory_.document().experiment().methods.size() < limits::methodsCompared);
    for (ParameterEditor* editor : std::as_const(editors_)) {
        editor->display(setup.settings);
    }
    showEditors();
    for (const Laboratory::Mistake& mistake : laboratory_.mistakes()) {
        if (mistake.method == style_) {
            const auto typed = setup.settings.find(mistake.error.field());
            more_->setChecked(more_->isChecked() ||
                              std::ranges::any_of(method_.parameters, [&](const Parameter& parameter) {
                                  return parameter.advanced && parameter.key == mistake.error.field();
                              }));
            remark_->complain(fromView(mistake.error.field()) + ": " +
                              complaintAbout(mistake.error, typed == setup.settings.end()
                                                                ? QString()
                                                                : fromView(typed->second)));
        }
    }
}

void MethodCard::showEditors() {
    more_->setVisible(title_->isEnabled() && std::ranges::any_of(method_.parameters, &Parameter::advanced));
    for (ParameterEditor* editor : std::as_const(editors_)) {
        editor->setVisible(title_->isEnabled() && (more_->isChecked() || !editor->parameter().advanced));
    }
}

void MethodCard::set(const Settings& values, const void* source) {
    Experiment changed = laboratory_.document().experiment();
    for (const auto& [key, text] : values) {
        std::ranges::find(changed.methods, style_, &MethodSetup::style)->settings[key] = text;
    }
    changed.continueTo = 0;
    laboratory_.state().setActive(style_);
    laboratory_.document().edit(tr("change of %1").arg(fromView(values.begin()->first)), std::move(changed),
                                source);
}

void MethodCard::applyPreset(std::string_view name) {
    Settings values;
    for (const Parameter& parameter : method_.parameters) {
        for (const Parameter::Preset& preset : parameter.presets) {
            if (preset.name.source() == name) {
                values[std::string(parameter.key)] = preset.value;
            }
        }
    }
    set(values, nullptr);
}

void MethodCard::remove() {
    Experiment changed = laboratory_.document().experiment();
    std::erase_if(changed.methods, [this](const MethodSetup& setup) { return setup.style == style_; });
    laboratory_.document().edit(tr("removing a method"), std::move(changed));
}

void MethodCard::duplicate() {
    const std::vector<MethodSetup>& setups = laboratory_.document().experiment().methods;
    laboratory_.document().addMethod(method_.id,
                                     std::ranges::find(setups, style_, &MethodSetup::style)->settings);
}

void MethodCard::mousePressEvent(QMouseEvent* /*event*/) {
    laboratory_.state().setActive(style_);
}

void MethodCard::paintEvent(QPaintEvent* /*event*/) {
    const Ink ink(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(active_ ? QPen(ink.method(style_), 1.6) : QPen(ink.rule, 1));
    painter.setBrush(ink.paper);
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 5, 5);
    painter.fillPath(
        markerShape(style_, 4.5).translated(title_->mapTo(this, QPoint(5, title_->height() / 2))),
        ink.method(style_));
}

} // namespace extremum
