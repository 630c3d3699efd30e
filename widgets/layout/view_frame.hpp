#pragma once

#include <QStackedWidget>

#include <functional>
#include <map>

class QToolButton;

namespace extremum {

/// A sheet of paper with rounded corners, on the window's grey.
class Card : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// The place of one view, with the button that gives it the whole window.
class ViewFrame : public Card {
    Q_OBJECT

public:
    /// One that is not `raised` stands inside another card.
    ViewFrame(const QString& id, const QString& title, bool raised);

    /// `header` may be null.
    void fill(QWidget* header, QWidget* content);
    /// Null until it is filled.
    [[nodiscard]] QWidget* content() const { return content_; }
    /// It keeps to the top right corner, unless it is given another parent.
    [[nodiscard]] QToolButton& button() const { return *button_; }
    void showMaximised(bool maximised);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QString title_;
    bool raised_;
    QToolButton* button_;
    QWidget* content_ = nullptr;
};

/// Shows one of several views, each made when it is first needed.
class SwitchingView : public QStackedWidget {
    Q_OBJECT

public:
    SwitchingView(std::function<int()> choose, std::function<QWidget*(int)> make)
        : choose_(std::move(choose)), make_(std::move(make)) {}

    /// Brings up the one that is chosen now.
    void follow();
    /// The others must not hold the room open.
    [[nodiscard]] QSize minimumSizeHint() const override { return {120, 60}; }

private:
    std::function<int()> choose_;
    std::function<QWidget*(int)> make_;
    std::map<int, QWidget*> made_;
};

} // namespace extremum
