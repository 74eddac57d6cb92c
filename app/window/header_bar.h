#pragma once

#include "core/training/library.h"

#include <QFrame>

class QComboBox;
class QMenu;
class QPushButton;

namespace kanal16 {

/// The bar across the window: which page, which exercise, and the settings.
class HeaderBar : public QFrame {
    Q_OBJECT

public:
    HeaderBar(const Library& library, Language language, QMenu* settings, QWidget* parent = nullptr);

    void showAssignment(const Assignment& assignment);
    void showPage(bool reference);

signals:
    void pageChosen(bool reference);
    void exerciseChosen(const std::string& scenario, const std::string& rules, const std::string& radio);
    void explainToggled(bool on);

private:
    QComboBox* newChoice(const char* name, const QString& label);

    const Library& library_;
    Language language_;
    QPushButton* practice_;
    QPushButton* reference_;
    QWidget* choices_;
    QComboBox* scenario_;
    QComboBox* rules_;
    QComboBox* radio_;
};

} // namespace kanal16
