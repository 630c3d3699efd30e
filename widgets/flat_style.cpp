#include "widgets/flat_style.hpp"

#include "widgets/icons.hpp"
#include "widgets/plot_palette.hpp"

#include <QtWidgets>

namespace extremum {
namespace {

/// A grey between the paper and the text.
QColor ink(const QStyleOption& option, float share) {
    return mixed(option.palette.color(QPalette::Active, QPalette::Base),
                 option.palette.color(QPalette::Active, QPalette::Text), share);
}

bool is(const QStyleOption& option, QStyle::State flags) {
    return option.state.testFlags(flags | QStyle::State_Enabled);
}

/// Controls that stand in a heading have no outline until they are pointed at.
bool isQuiet(const QStyleOption& option, const QWidget* widget) {
    return option.state.testFlag(QStyle::State_AutoRaise) ||
           (widget != nullptr && widget->property("quiet").toBool());
}

void paintButton(const QStyleOption& option, QPainter& painter, bool quiet) {
    const bool down = option.state.testAnyFlags(QStyle::State_Sunken | QStyle::State_On);
    if (!quiet) {
        paintPatch(painter, option.rect, ink(option, 0), ink(option, 0.18F));
    }
    if (down || is(option, QStyle::State_MouseOver)) {
        paintPatch(painter, option.rect, faded(ink(option, 1), down ? 0.13 : 0.06), {});
    }
    if (is(option, QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange)) {
        paintPatch(painter, option.rect, {}, ink(option, 0.8F));
    }
}

QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part) {
    const bool across = bar.orientation == Qt::Horizontal;
    const int length = across ? bar.rect.width() : bar.rect.height();
    const double whole = static_cast<double>(bar.maximum) - bar.minimum + bar.pageStep;
    const int handle =
        std::min(std::max(whole > 0 ? qRound(length * (bar.pageStep / whole)) : length, 24), length);
    const int start = QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition,
                                                      length - handle, bar.upsideDown);
    const auto stretch = [&](int from, int size) {
        return across ? QRect(from, 0, size, bar.rect.height()) : QRect(0, from, bar.rect.width(), size);
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove: return stretch(0, length);
    case QStyle::SC_ScrollBarSlider: return stretch(start, handle);
    case QStyle::SC_ScrollBarSubPage: return stretch(0, start);
    case QStyle::SC_ScrollBarAddPage: return stretch(start + handle, length - start - handle);
    default: return {};
    }
}

} // namespace

void paintPatch(QPainter& painter, const QRectF& area, const QColor& fill, const QColor& outline,
                double radius) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline.isValid() ? QPen(outline) : QPen(Qt::NoPen));
    painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter.drawRoundedRect(outline.isValid() ? area.adjusted(0.5, 0.5, -0.5, -0.5) : area, radius, radius);
    painter.restore();
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (element == PE_PanelButtonTool || element == PE_PanelButtonCommand) {
        paintButton(*option, *painter, isQuiet(*option, widget));
    } else if (element == PE_PanelLineEdit && frame != nullptr && frame->lineWidth > 0) {
        const float quiet = isQuiet(*option, widget) && !is(*option, State_MouseOver) ? 0 : 0.18F;
        if (quiet > 0 || is(*option, State_HasFocus)) {
            paintPatch(*painter, option->rect, ink(*option, 0),
                       ink(*option, is(*option, State_HasFocus) ? 0.7F : quiet));
        }
    } else if (element == PE_FrameFocusRect && qobject_cast<const QAbstractItemView*>(widget) == nullptr) {
        if (option->state.testFlag(State_KeyboardFocusChange)) {
            paintPatch(*painter, option->rect, {}, ink(*option, 0.8F), 4);
        }
    } else if (element == PE_Frame) {
        paintPatch(*painter, option->rect, {}, ink(*option, 0.15F), 2);
    } else if (element != PE_FrameTabBarBase && element != PE_IndicatorToolBarSeparator) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const QRect& area = option->rect;
    if (element == CE_TabBarTabShape) {
        if (option->state.testAnyFlags(State_Selected | State_MouseOver)) {
            paintPatch(*painter, QRect(area.left() + 6, area.bottom() - 1, area.width() - 12, 2),
                       ink(*option, option->state.testFlag(State_Selected) ? 0.85F : 0.25F), {}, 1);
        }
    } else if (const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
               tab != nullptr && element == CE_TabBarTabLabel) {
        QStyleOptionTab own = *tab;
        own.palette.setColor(QPalette::WindowText,
                             ink(*option, tab->state.testFlag(State_Selected) ? 1 : 0.64F));
        QProxyStyle::drawControl(element, &own, painter, widget);
    } else if (const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option);
               header != nullptr && element == CE_HeaderSection) {
        painter->fillRect(area, ink(*option, 0));
        painter->fillRect(header->orientation == Qt::Horizontal
                              ? QRect(area.left(), area.bottom(), area.width(), 1)
                              : QRect(area.right(), area.top(), 1, area.height()),
                          ink(*option, 0.14F));
    } else if (header != nullptr && element == CE_HeaderLabel) {
        QStyleOptionHeader own = *header;
        own.palette.setColor(QPalette::ButtonText, ink(*option, 0.68F));
        QProxyStyle::drawControl(element, &own, painter, widget);
    } else if (const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
               item != nullptr && element == CE_MenuBarItem) {
        painter->fillRect(area, option->palette.window());
        if (is(*option, State_Selected)) {
            paintPatch(*painter, area.adjusted(0, 1, 0, -1), faded(ink(*option, 1), 0.1), {});
        }
        drawItemText(painter, area,
                     Qt::AlignCenter | Qt::TextShowMnemonic |
                         (is(*option, State_HasFocus) ? 0 : Qt::TextHideMnemonic),
                     option->palette, true, item->text, QPalette::WindowText);
    } else if (element == CE_MenuBarEmptyArea || element == CE_HeaderEmptyArea) {
        painter->fillRect(area,
                          element == CE_MenuBarEmptyArea ? option->palette.window() : option->palette.base());
    } else if (element != CE_Splitter && element != CE_ToolBar) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawSlider(const QStyleOptionComplex& option, QPainter& painter,
                           const QWidget* widget) const {
    const double size = pixelMetric(PM_SliderLength, &option, widget);
    const QPointF knob(QRectF(subControlRect(CC_Slider, &option, SC_SliderHandle, widget)).center().x(),
                       QRectF(option.rect).center().y());
    const QColor strong = ink(option, is(option, {}) ? 0.7F : 0.25F);
    QRectF groove(option.rect.left() + size / 2, knob.y() - 1.5, option.rect.width() - size, 3);
    paintPatch(painter, groove, ink(option, 0.2F), {}, 1.5);
    groove.setRight(knob.x());
    paintPatch(painter, groove, strong, {}, 1.5);
    const double radius =
        size / 2 - (option.state.testAnyFlags(State_MouseOver | State_Sunken | State_HasFocus) ? 1 : 2);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(strong, 2));
    painter.setBrush(is(option, State_HasFocus) ? strong : ink(option, 0));
    painter.drawEllipse(knob, radius, radius);
    painter.restore();
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const {
    if (control == CC_Slider) {
        drawSlider(*option, *painter, widget);
    } else if (control == CC_ScrollBar) {
        const QWidget* holder = widget == nullptr ? nullptr : widget->parentWidget();
        const auto* area =
            qobject_cast<const QAbstractScrollArea*>(holder == nullptr ? nullptr : holder->parentWidget());
        const bool onGrey =
            area != nullptr && (area->inherits("QScrollArea") || !area->viewport()->autoFillBackground());
        painter->fillRect(option->rect, onGrey ? option->palette.window() : option->palette.base());
        const QRect handle = subControlRect(control, option, SC_ScrollBarSlider, widget);
        paintPatch(*painter, handle.adjusted(2, 2, -2, -2),
                   ink(*option, is(*option, State_MouseOver) ? 0.45F : 0.25F), {}, 3);
    } else if (control == CC_ComboBox) {
        paintButton(*option, *painter, isQuiet(*option, widget));
        const int side = option->fontMetrics.height() - 1;
        painter->drawPixmap(option->rect.right() - side - 3, option->rect.center().y() - side / 2 + 1,
                            iconOf(Glyph::Down)
                                .pixmap({side, side}, painter->device()->devicePixelRatio(),
                                        is(*option, {}) ? QIcon::Normal : QIcon::Disabled));
    } else if (const auto* button = qstyleoption_cast<const QStyleOptionToolButton*>(option)) {
        QStyleOptionToolButton own = *button;
        own.features.setFlag(QStyleOptionToolButton::HasMenu, false);
        if (own.toolButtonStyle == Qt::ToolButtonTextBesideIcon) {
            paintButton(own, *painter, isQuiet(own, widget));
            own.rect.adjust(4, 0, 0, 0);
            drawControl(CE_ToolButtonLabel, &own, painter, widget);
        } else {
            QProxyStyle::drawComplexControl(control, &own, painter, widget);
        }
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                const QWidget* widget) const {
    const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (control == CC_ScrollBar && bar != nullptr) {
        return scrollBarPart(*bar, part);
    }
    const QRect area = QProxyStyle::subControlRect(control, option, part, widget);
    return control == CC_ComboBox && part == SC_ComboBoxEditField
               ? QRect(option->rect.adjusted(6, 1, -option->fontMetrics.height() - 2, -1))
               : area;
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    QSize result = QProxyStyle::sizeFromContents(type, option, size, widget);
    const int height = option == nullptr ? 0 : option->fontMetrics.height() + 8;
    if (const auto* button = qstyleoption_cast<const QStyleOptionToolButton*>(option)) {
        const bool square = button->toolButtonStyle == Qt::ToolButtonIconOnly;
        const int side = std::max(height, button->iconSize.height() + 8);
        return {square ? side : size.width() + (button->toolButtonStyle == Qt::ToolButtonTextOnly ? 10 : 6),
                side};
    }
    if (type == CT_LineEdit || type == CT_ComboBox || type == CT_PushButton || type == CT_TabBarTab) {
        result = {result.width() + (type == CT_ComboBox ? 6 : 0), height + (type == CT_TabBarTab ? 2 : 0)};
    } else if (type == CT_HeaderSection) {
        result.setHeight(height - 5);
    }
    return result;
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_SplitterWidth: return 6;
    case PM_ScrollBarExtent: return 10;
    case PM_SliderLength:
    case PM_SliderThickness: return QFontMetrics(QApplication::font()).height();
    case PM_TabBarTabHSpace: return 16;
    case PM_ToolBarFrameWidth:
    case PM_MenuBarVMargin:
    case PM_TabBarTabShiftVertical:
    case PM_ButtonShiftHorizontal:
    case PM_ButtonShiftVertical: return 0;
    case PM_MenuBarHMargin: return 4;
    default: return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* result) const {
    return hint == SH_ComboBox_Popup || hint == SH_DialogButtonBox_ButtonsHaveIcons ||
                   hint == SH_EtchDisabledText
               ? 0
               : QProxyStyle::styleHint(hint, option, widget, result);
}

} // namespace extremum
