#pragma once

#include <QColor>
#include <QString>

class QFrame;
class QLabel;
class QLayout;
class QPushButton;
class QScrollArea;

/// What the drills' widgets have in common.
namespace kanal16::ui::looks {

/// A tick or a cross, so that nothing hangs on colour.
QString signFor(bool right);
QColor colourFor(bool right);

/// Plain text that wraps, and lets even one endless word leave the layout alone.
QLabel* label(const QString& text, const char* name, int pixels = 0, const char* role = "");
void tint(QLabel& label, QColor colour);

/// Enter presses it as well as Space.
QPushButton* button(const QString& text, const char* name, const char* role = "");
QFrame* card();
QScrollArea* scrollArea();

/// Takes every widget out. They are deleted later, as one of them may be sending the signal that led here.
void clear(QLayout& layout);

} // namespace kanal16::ui::looks
