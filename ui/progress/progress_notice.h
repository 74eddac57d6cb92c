#pragma once

#include "core/study/notebook.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace kanal16::ui {

class RecordKeeper;

/// A strip that tells how an action went, or else why progress is not being saved and what can be done.
class ProgressNotice : public QFrame {
    Q_OBJECT

public:
    explicit ProgressNotice(RecordKeeper& keeper);

    /// Hides the strip where there is no trouble.
    void showTrouble(const study::Notebook& notebook, Language language);
    void report(const QString& text, QColor colour);

signals:
    void refreshRequested();

private:
    QLabel* words_;
    QPushButton* restore_;
    QPushButton* afresh_;
    QPushButton* again_;
};

} // namespace kanal16::ui
