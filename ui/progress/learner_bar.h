#pragma once

#include "core/study/notebook.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace kanal16::ui {

class RecordKeeper;

/// Whose progress is shown, the totals, and the menu that looks after learners and records.
class LearnerBar : public QWidget {
    Q_OBJECT

public:
    LearnerBar(RecordKeeper& keeper, Language language);

    void display(const study::Notebook& notebook);

signals:
    void chosen(const std::string& name);
    void newLearnerRequested();

private:
    QString totalsOf(const study::Summary& summary) const;

    Language language_;
    QComboBox* names_;
    QLabel* totals_;
    QList<QAction*> needLearner_;
};

} // namespace kanal16::ui
