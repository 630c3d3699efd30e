#pragma once

#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"
#include "widgets/typeset/typeset_view.hpp"

namespace extremum {

/// The active method as a textbook would give it, with the lines that the step carries out highlighted.
class NoteView : public TypesetView {
    Q_OBJECT

public:
    NoteView(TimelineState& timeline, SelectionState& selection, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    TimelineState& timeline_;
    SelectionState& selection_;
};

} // namespace extremum
