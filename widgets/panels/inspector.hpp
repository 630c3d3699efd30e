#pragma once

#include "widgets/state/lab_state.hpp"

#include <QSplitter>

class QTabWidget;

namespace extremum {

/// The right side of the window: the explanation, the accuracy indicator and the table of trials.
class Inspector : public QSplitter {
    Q_OBJECT

public:
    explicit Inspector(LabState& state, QWidget* parent = nullptr);

    /// The explanation is the first; the window adds its own.
    [[nodiscard]] QTabWidget& pages() const { return *pages_; }

private:
    QTabWidget* pages_;
};

} // namespace extremum
