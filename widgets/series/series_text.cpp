#include "widgets/series/series_text.hpp"

#include "core/problem/catalogue.hpp"
#include "widgets/text.hpp"

namespace extremum {

QString SeriesText::caption(const SeriesReport& report) {
    const Series& series = report.series;
    const ProblemSpec& problem = series.spec().experiment.problem;
    const QString name =
        problem.id.empty() ? fromView(problem.formula) : localized(catalogueEntry(problem.id).name);
    const QString count = QString::number(report.finished);
    const SeriesSpec::Cases cases = series.spec().cases;
    QString text = name + ".";
    if (cases == SeriesSpec::Cases::Functions) {
        text = tr("%1; functions drawn: %2.").arg(name, count);
    } else if (cases == SeriesSpec::Cases::Starts) {
        text = tr("%1; random starts: %2.").arg(name, count);
    }
    if (report.finished < series.caseCount()) {
        text += " " + tr("Cancelled; %1 were planned.").arg(series.caseCount());
    }
    if (report.hasSpeedUp()) {
        text += " " + tr("The speed-up counts trials made at once as one. Redundant trials are those beyond "
                         "the number made with p = 1.");
    }
    if (series.hasCriteria()) {
        return text + " " +
               tr("A hit is the trial from which the front has %1% of the true front's hypervolume.")
                   .arg(shown(100 * (1 - series.tolerance())));
    }
    return text + " " + tr("A hit is a trial within %1 of a global optimum.").arg(shown(series.tolerance()));
}

QList<QStringList> SeriesText::table(const SeriesReport& report) {
    const auto number = [](double value) {
        return std::isnan(value) ? shown(value) : QString::number(value, 'f', 1);
    };
    const std::vector<double>& published = report.series.spec().published;
    const bool constrained = report.statistics.front().meanEvaluations.size() > 1;
    QList<QStringList> rows{
        {tr("Method"), tr("Failures"), tr("To hit: mean"), tr("median"), tr("To stop: mean"), tr("median")}};
    if (!published.empty()) {
        rows.front() << tr("Paper's mean");
    }
    if (report.hasSpeedUp()) {
        rows.front() << tr("Speed-up") << tr("Redundant");
    }
    if (constrained) {
        rows.front() << tr("Mean calls of g…, f");
    }
    for (std::size_t variant = 0; variant < report.statistics.size(); ++variant) {
        const VariantStatistics& own = report.statistics[variant];
        QStringList row{localized(report.series.variants()[variant].label),
                        QString::number(own.failures.size()),
                        number(own.toHit.mean),
                        shown(own.toHit.median, 8),
                        number(own.toStop.mean),
                        shown(own.toStop.median, 8)};
        if (!published.empty()) {
            row << shown(published[variant]);
        }
        if (report.hasSpeedUp()) {
            row << shown(own.speedUp, 3)
                << (std::isnan(own.redundancy) ? shown(own.redundancy) : number(100 * own.redundancy) + "%");
        }
        if (constrained) {
            QStringList calls;
            for (const double mean : own.meanEvaluations) {
                calls << QString::number(mean, 'f', 0);
            }
            row << calls.join(", ");
        }
        rows << row;
    }
    return rows;
}

QString SeriesText::caseName(const Series& series, std::size_t number) {
    const ProblemSpec& problem = series.problem(number);
    switch (series.spec().cases) {
    case SeriesSpec::Cases::Functions: return tr("seed %1").arg(problem.seed);
    case SeriesSpec::Cases::Starts: return tr("start %1").arg(fromView(problem.start));
    default: return tr("the problem");
    }
}

} // namespace extremum
