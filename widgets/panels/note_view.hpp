#pragma once

#include "widgets/lab_state.hpp"

#include <QTextBrowser>

namespace extremum {

/// The active method as a textbook would give it, with the lines that the step carries out highlighted.
class NoteView : public QTextBrowser {
    Q_OBJECT

public:
    explicit NoteView(LabState& state, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    LabState& state_;
    QString html_;
};

} // namespace extremum
