#pragma once

#include "widgets/layout/views.hpp"

#include <QSplitter>
#include <QVariantMap>

class QAction;

namespace extremum {

class PictureTools;
class ViewFrame;

/// The views of a run: one large picture with its caption, and at its side as many others as have room.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    /// It keeps in `arrangement` what the user has shown, hidden and resized. A presentation has the picture
    /// alone.
    Workspace(LabState& state, QVariantMap& arrangement, bool presenting);

    /// The explanation is the first; the window adds its own.
    [[nodiscard]] QTabWidget& pages() const { return *pages_; }
    /// A switch for each view, which is off the menu while the view would be empty.
    [[nodiscard]] QList<QAction*> viewActions() const;
    [[nodiscard]] const QList<QAction*>& drawingActions() const;

    void setShown(const QString& id, bool shown);
    /// Maximises the view that has the keyboard, or else the picture; or puts the maximised one back.
    void toggleMaximised();
    /// Forgets the arrangement.
    void reset();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct View {
        ViewSpec spec;
        ViewFrame* frame;
        QAction* action;
    };

    void addView(ViewSpec spec);
    [[nodiscard]] const View& view(const QString& id) const;
    void maximise(const QString& id);
    /// Those that are on show while none is maximised.
    [[nodiscard]] QStringList usualViews() const;
    void arrange();
    void divideWidth();
    /// The sizes that the user last gave these views, or else `usual`.
    void divide(QSplitter& splitter, const QList<int>& usual);
    [[nodiscard]] QString keyOf(const QSplitter& splitter) const;

    LabState& state_;
    QVariantMap& arrangement_;
    bool presenting_;
    QTabWidget* pages_;
    std::vector<View> views_;
    QWidget* main_;
    QWidget* stage_;
    /// The picture or the tree, and then `lesser_` with the drawing and the tables.
    QSplitter* greater_;
    QSplitter* lesser_;
    QSplitter* side_;
    PictureTools* tools_ = nullptr;
    QString maximised_;
    QStringList shown_;
};

} // namespace extremum
