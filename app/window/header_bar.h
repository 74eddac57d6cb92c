#pragma once

#include "app/pages/page.h"

#include <QFrame>

#include <functional>

class QButtonGroup;
class QMenu;
class QPushButton;

namespace kanal16 {

/// The bar across the window: the pages, the microphone, the learner and the settings.
class HeaderBar : public QFrame {
    Q_OBJECT

public:
    /// Owns all three widgets.
    HeaderBar(const std::function<QString(Page)>& titleOf, QWidget* microphone, QMenu* learners,
              QMenu* settings);

    /// While it is locked, as in an exam, nothing else can be looked up.
    void showPage(Page page, bool locked);
    void showLearner(const QString& name);

signals:
    void pageChosen(kanal16::Page page);

private:
    QButtonGroup* tabs_;
    QPushButton* learner_;
};

} // namespace kanal16
