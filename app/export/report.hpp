#pragma once

#include "app/export/report_document.hpp"
#include "app/files/experiment_file.hpp"

#include <QCoreApplication>

namespace extremum {

/// A lab report: the problem, each method with its first steps worked in full, the comparison, the views that
/// the student has pinned, and their conclusions.
class Report {
    Q_DECLARE_TR_FUNCTIONS(extremum::Report)

public:
    /// It may run on any thread. `series` may be null. Throws Cancelled.
    [[nodiscard]] static ReportDocument of(const ExperimentFile& file,
                                           const std::shared_ptr<const Results>& results,
                                           const std::shared_ptr<const SeriesReport>& series,
                                           const Progress& progress = {});

    /// The problem as it was stated, with its data.
    static void addProblem(ReportDocument& document, const ProblemSpec& spec, const Problem& problem);
    /// The title and the explanation of a step of the timeline.
    static void addStep(ReportDocument& document, const MethodResult& result, std::size_t step);
    static void addFrontComparison(ReportDocument& document, const Results& results);
    static void addStop(ReportDocument& document, const MethodResult& result);
    /// The stop, at most `rows` iterations, and the tables that a student would have written.
    static void addRun(ReportDocument& document, const MethodResult& result, std::size_t rows);
    /// A row for each method, and the optimum.
    static void addComparison(ReportDocument& document, const Results& results);

private:
    static void addAlgorithm(ReportDocument& document, const Results& results, const MethodResult& result);
    static void addFirstSteps(ReportDocument& document, const Results& results, const MethodResult& result);
    /// Those of the objective, if a method has used any.
    static void addDerivatives(ReportDocument& document, const Results& results);
    static void addFigures(ReportDocument& document, ViewState view,
                           const std::shared_ptr<const Results>& results);
    static void addPin(ReportDocument& document, const Pin& pin, const std::shared_ptr<const Results>& main,
                       const Progress& progress);
};

} // namespace extremum
