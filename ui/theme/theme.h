#pragma once

#include <QColor>
#include <QMargins>
#include <QSize>
#include <QString>

#include <functional>
#include <string_view>

class QApplication;
class QLabel;
class QPushButton;
class QVBoxLayout;
class QWidget;

namespace kanal16::ui {

/// Those of the theme in use. Only applyTheme changes them.
namespace colour {
inline QColor window{0x10, 0x1a, 0x24};
inline QColor surface{0x17, 0x24, 0x2f};
inline QColor raised{0x20, 0x31, 0x3f};
inline QColor line{0x2e, 0x42, 0x52};
inline QColor text{0xe6, 0xed, 0xf2};
inline QColor muted{0x93, 0xa4, 0xb1};
inline QColor accent{0x4c, 0xc2, 0xff};
inline QColor good{0x6f, 0xd9, 0x9a};
inline QColor caution{0xf2, 0xd2, 0x6b};
inline QColor warning{0xff, 0xa6, 0x57};
inline QColor danger{0xff, 0x7b, 0x72};
} // namespace colour

inline constexpr QSize usualWindow{1280, 720};

struct Appearance {
    bool light = false;
    bool touch = false; ///< controls that a finger can hit
};

/// Also to the widgets that exist already.
void applyTheme(QApplication& application, Appearance appearance = {});
/// The same, with widgets made in between. Under a style sheet, Qt styles and lays out a widget anew each
/// time that it gets a parent, which doubles the time that a page takes to make.
void applyThemeAround(QApplication& application, Appearance appearance,
                      const std::function<void()>& makeWidgets);

inline QString qt(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// A wrapping label that never reads its text as markup. The role picks its look: "title", "heading",
/// "muted".
QLabel* plainLabel(const QString& text, const char* role = "");
/// One line in bold and in colour.
QLabel* tintedLabel(const QString& text, QColor colour);
/// A button that Enter presses when it has the focus. Its text is never read as having a shortcut in it.
QPushButton* namedButton(const char* name, const QString& text, const char* role = "");
/// Changes the look of a widget that is on screen already.
void setRole(QWidget& widget, const char* role);
/// Makes a frame into a card, and returns its column.
QVBoxLayout* layOutAsCard(QWidget& frame);

} // namespace kanal16::ui
