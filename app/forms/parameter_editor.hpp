#pragma once

#include "core/formula/parameters.hpp"
#include "widgets/controls.hpp"

namespace extremum {

/// One row of a method's form, built from the parameter's declaration.
class ParameterEditor : public QWidget {
    Q_OBJECT

public:
    explicit ParameterEditor(const Parameter& parameter, QWidget* parent = nullptr);

    [[nodiscard]] const Parameter& parameter() const { return parameter_; }
    /// Shows the default if the settings have no value.
    void display(const Settings& settings);

signals:
    void edited(const std::string& text);
    /// By its English name. Presets of one name belong together, across parameters.
    void presetChosen(std::string_view name);

private:
    QWidget* makeSlider();
    QWidget* makePresets();

    const Parameter& parameter_;
    QLineEdit* field_ = nullptr;
    Slider* slider_ = nullptr;
    QComboBox* choice_ = nullptr;
};

} // namespace extremum
