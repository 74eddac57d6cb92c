#pragma once

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

/// What the dialogs of this folder look like.
namespace kanal16::dialog_parts {

/// Gives the dialog its title, its width and a column that grows with its texts.
QVBoxLayout* column(QDialog& dialog, const QString& title);

QPushButton* button(const char* name, const QString& text, bool primary = false);
QProgressBar* bar(const char* name, const QString& accessibleName);

/// Hidden while it has nothing to say.
QLabel* problemLabel();
void showProblem(QLabel& label, const QString& message);

} // namespace kanal16::dialog_parts
