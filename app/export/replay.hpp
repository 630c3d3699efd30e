#pragma once

#include "core/analysis/results.hpp"
#include "widgets/state/view_state.hpp"

#include <QSize>
#include <QString>

namespace extremum {

struct Replay {
    std::shared_ptr<const Results> results;
    ViewState view;
    QString title;
    /// Narrow enough to be read on a phone.
    QSize size{720, 500};
    std::size_t lastStep = SIZE_MAX;
};

/// One web page that plays the run, with the picture and the explanation of its steps. A long run has its
/// later steps thinned out, so that the page stays under 5 MB. Throws Cancelled, or std::runtime_error with
/// the cause.
void saveReplay(const QString& path, const Replay& replay, const Progress& progress = {});

} // namespace extremum
