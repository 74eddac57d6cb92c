#pragma once

#include "core/study/notebook.h"

#include <QFileDialog>

namespace kanal16::ui {

/// Carries out what changes or copies the records, asking first for a name, a file or consent.
class RecordKeeper : public QObject {
    Q_OBJECT

public:
    RecordKeeper(study::Notebook& notebook, Language language, QWidget* page);

    void rename();
    void removeLearner();
    void exportCsv();
    void backUp();
    void restore();
    void startAfresh();

signals:
    void succeeded(const QString& report);
    void failed(const QString& why);
    void learnerChanged();

private:
    void confirm(const QString& question, const QString& detail, const QString& verb,
                 const std::function<void()>& then);
    void askForFile(QFileDialog::AcceptMode mode, const QString& title, const QString& filter,
                    const QString& suggested, const std::function<void(const std::string&)>& then);
    /// The work returns its report.
    void carryOut(const std::function<QString()>& work);
    QString say(std::string_view sentence, const Blanks& blanks) const;
    QString whereKept(const std::optional<std::string>& file) const;
    QString backupFilter() const;

    study::Notebook& notebook_;
    Language language_;
    QWidget* page_;
};

} // namespace kanal16::ui
