#pragma once

#include "core/study/notebook.h"

#include <QAbstractTableModel>

namespace kanal16::ui {

/// A learner's attempts, the latest first, read a page at a time as the list is scrolled.
class HistoryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { When, What, HelpGiven, Outcome, Score, ColumnCount };

    HistoryModel(study::Notebook& notebook, Language language, QObject* parent);

    void showOnly(std::optional<study::Activity> activity);
    study::AttemptId idAt(int row) const { return attempts_.at(row).id; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool canFetchMore(const QModelIndex& parent) const override;
    void fetchMore(const QModelIndex& parent) override;

    static QString verdictText(bool passed);

private:
    QString textOf(const study::Attempt& attempt, int column) const;

    study::Notebook& notebook_;
    Language language_;
    study::HistoryQuery next_;
    bool more_ = false;
    std::vector<study::Attempt> attempts_;
};

} // namespace kanal16::ui
