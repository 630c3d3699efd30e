#pragma once

#include "app/classroom/lesson.hpp"
#include "app/document/file_controller.hpp"
#include "widgets/controls.hpp"
#include "widgets/layout/view_frame.hpp"

class QButtonGroup;
class QPushButton;

namespace extremum {

class TypesetView;

/// Where a student stands in a lesson. It outlives the panel, which a change of language rebuilds.
struct LessonProgress {
    Lesson lesson;
    /// The file that it came from, for an instructor to copy.
    QString path;
    std::size_t page = 0;
    /// By page: whether its first answer was right. A goal counts whenever it is reached.
    std::map<std::size_t, bool> marks;
};

/// A lesson's page over the experiment that it sets up: the text, the question, and the check.
class LessonPanel : public Card {
    Q_OBJECT

public:
    LessonPanel(std::optional<LessonProgress>& progress, ExperimentController& controller,
                FileController& files, QWidget* parent = nullptr);

    /// False if the user would rather keep unsaved work.
    bool start(Lesson lesson, const QString& path);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] const Lesson::Page& page() const { return progress_->lesson.pages[progress_->page]; }
    /// Asks about unsaved work, unless all that was done is what the page asked for.
    [[nodiscard]] bool mayLeavePage();
    void turnTo(std::size_t page);
    void showPage();
    void showText(const QString& verdict = {}, bool right = false, bool explains = false);
    void fitText();
    void check();
    void judge();

    std::optional<LessonProgress>& progress_;
    ExperimentController& controller_;
    FileController& files_;
    QLabel* title_;
    TypesetView* text_;
    QWidget* optionRow_;
    QButtonGroup* options_;
    QLineEdit* number_;
    QPushButton* check_;
    QToolButton* solution_;
    QToolButton* back_;
    QToolButton* next_;
    bool turning_ = false;
    /// The answer waits for results that are on their way.
    bool checkDue_ = false;
};

} // namespace extremum
