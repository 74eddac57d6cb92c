#include "ui/progress/history_model.h"

#include "ui/progress/pieces.h"
#include "ui/theme/theme.h"

namespace kanal16::ui {
namespace {

constexpr int historyPageLength = 100;

Qt::Alignment alignmentOfColumn(int column) {
    return Qt::AlignVCenter | (column == HistoryModel::Score ? Qt::AlignRight : Qt::AlignLeft);
}

} // namespace

HistoryModel::HistoryModel(study::Notebook& notebook, Language language, QObject* parent)
    : QAbstractTableModel(parent), notebook_(notebook), language_(language) {}

void HistoryModel::showOnly(std::optional<study::Activity> activity) {
    beginResetModel();
    attempts_.clear();
    next_ = {.activity = activity, .limit = historyPageLength};
    more_ = true;
    endResetModel();
    if (attempts_.empty())
        fetchMore({});
}

bool HistoryModel::canFetchMore(const QModelIndex& parent) const {
    return more_ && !parent.isValid();
}

void HistoryModel::fetchMore(const QModelIndex& parent) {
    if (!canFetchMore(parent))
        return;
    std::vector<study::Attempt> page = notebook_.history(next_);
    more_ = std::ssize(page) >= historyPageLength && page.back().id > 0;
    if (page.empty())
        return;
    next_.before = page.back().id;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(page.size()) - 1);
    std::move(page.begin(), page.end(), std::back_inserter(attempts_));
    endInsertRows();
}

int HistoryModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(attempts_.size());
}

int HistoryModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString HistoryModel::verdictText(bool passed) {
    return passed ? tr("✓ Passed") : tr("× Not passed");
}

QString HistoryModel::textOf(const study::Attempt& attempt, int column) const {
    const study::Activity activity = attempt.subject.activity;
    switch (column) {
    case When:
        return attempt.id < 0 ? tr("Not saved yet") : momentText(attempt.when, language_);
    case What:
        return qt(attempt.title.in(language_));
    case HelpGiven:
        return activity == study::Activity::Exam    ? tr("Mock exam")
               : activity == study::Activity::Drill ? tr("Drill")
                                                    : qt(notebook_.tutor(language_).titleOf(attempt.help));
    case Outcome:
        return verdictText(attempt.passed);
    default:
        return QString::number(attempt.score);
    }
}

QVariant HistoryModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const study::Attempt& attempt = attempts_.at(index.row());
    const int column = index.column();
    if (role == Qt::DisplayRole)
        return textOf(attempt, column);
    if (role == Qt::TextAlignmentRole)
        return alignmentOfColumn(column).toInt();
    if (role == Qt::ForegroundRole && column == Outcome)
        return attempt.passed ? colour::good : colour::danger;
    if (role == Qt::ForegroundRole && (column == When || column == HelpGiven))
        return column == When && attempt.id < 0 ? colour::warning : colour::muted;
    return {};
}

QVariant HistoryModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role == Qt::TextAlignmentRole)
        return alignmentOfColumn(section).toInt();
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("WHEN"), tr("WHAT"), tr("HOW"), tr("RESULT"), tr("SCORE")}.value(section);
}

} // namespace kanal16::ui
