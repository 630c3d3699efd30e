#pragma once

#include "app/window/laboratory.hpp"

#include <QMainWindow>

class QActionGroup;
class QStackedWidget;

namespace extremum {

class ProblemPanel;
class TransportBar;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Experiment& experiment = openingExperiment());
    ~MainWindow() override;

    [[nodiscard]] Laboratory& laboratory() { return laboratory_; }

private:
    enum class Page { Run, Series };

    void addPageSwitch();
    void showPage(Page page);
    QWidget* makeSidebar();
    QWidget* makeCentre();

    // The menus are in main_window_menus.cpp.
    void addEditMenu();
    void addRunMenu();
    void addViewMenu();
    void addHelpMenu();
    void showKeys();

    Laboratory laboratory_;
    TransportBar* transport_;
    QStackedWidget* pages_;
    QActionGroup* pageActions_ = nullptr;
    ProblemPanel* problemPanel_ = nullptr;
    QWidget* view_ = nullptr;
};

} // namespace extremum
