#pragma once

#include "app/export/report_document.hpp"
#include "app/files/experiment_file.hpp"

#include <QCoreApplication>

namespace extremum {

/// A lab report: who and what, the figures, each method's iterations and stop, and their comparison.
class Report {
    Q_DECLARE_TR_FUNCTIONS(extremum::Report)

public:
    /// `series` may be null.
    [[nodiscard]] static ReportDocument of(const ExperimentFile& file,
                                           const std::shared_ptr<const Results>& results,
                                           const std::shared_ptr<const SeriesReport>& series);

    /// The problem as it was stated, with its data.
    static void addProblem(ReportDocument& document, const ProblemSpec& spec, const Problem& problem);
    /// The stop, at most `rows` iterations, and the tables that a student would have written.
    static void addRun(ReportDocument& document, const MethodResult& result, std::size_t rows);

private:
    static void addMethods(ReportDocument& document, const Results& results);
    /// Those of the objective, if a method has used any.
    static void addDerivatives(ReportDocument& document, const Results& results);
    static void addFigures(ReportDocument& document, ViewState view,
                           const std::shared_ptr<const Results>& results);
    static void addComparison(ReportDocument& document, const Results& results);
};

} // namespace extremum
