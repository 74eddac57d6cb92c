#pragma once

#include "app/window/page.h"

#include <QFrame>

class QButtonGroup;
class QMenu;
class QPushButton;

namespace kanal16 {

/// The bar across the window: the pages, the microphone, the learner and the settings.
class HeaderBar : public QFrame {
    Q_OBJECT

public:
    HeaderBar(QWidget* microphone, QMenu* learners, QMenu* settings, QWidget* parent = nullptr);

    void showPage(Page page);
    void showLearner(const QString& name);
    /// In an exam, nothing else can be looked up.
    void setLocked(bool locked);

signals:
    void pageChosen(kanal16::Page page);

private:
    QButtonGroup* tabs_;
    QPushButton* learner_;
};

} // namespace kanal16
