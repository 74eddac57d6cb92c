#pragma once

#include "core/study/notebook.h"

#include <QWidget>

class QButtonGroup;
class QHBoxLayout;
class QTreeView;

namespace kanal16::ui {

class AttemptCard;
class HistoryModel;

/// The list of attempts, with the chosen one beside it.
class HistoryView : public QWidget {
    Q_OBJECT

public:
    HistoryView(study::Notebook& notebook, Language language);

    void showOnly(std::optional<study::Activity> activity);

signals:
    void filterChosen(std::optional<kanal16::study::Activity> activity);
    /// For its signals to be connected.
    void cardShown(kanal16::ui::AttemptCard* card);

private:
    QWidget* makeList();
    void showRow(int row);

    study::Notebook& notebook_;
    Language language_;
    HistoryModel* model_;
    QTreeView* table_;
    QHBoxLayout* columns_;
    QButtonGroup* filters_;
    QWidget* card_ = nullptr;
};

} // namespace kanal16::ui
