#pragma once

#include "widgets/background_job.hpp"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QListWidgetItem;

namespace extremum {

/// The catalogue as cards, each with a picture and a line on what it teaches, to be searched or browsed by
/// group.
class Gallery : public QDialog {
    Q_OBJECT

public:
    /// It opens at the problem of that id.
    Gallery(const std::string& current, QWidget* parent);

signals:
    void chosen(const std::string& id);
    void formulaChosen();
    void drawingChosen();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addCards();
    void filter();
    void take(const QListWidgetItem* card);
    /// One at a time, those in sight first.
    void drawNextThumbnail();

    QLineEdit* search_;
    QListWidget* groups_;
    QListWidget* cards_;
    BackgroundJob job_;
};

} // namespace extremum
