#include "ui/progress/record_keeper.h"

#include "ui/progress/pieces.h"
#include "ui/progress/rename_dialog.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QStandardPaths>

namespace kanal16::ui {
namespace {

/// Only letters and digits, which every file system takes.
QString fileStemFor(const std::string& name) {
    static const QRegularExpression others(QStringLiteral("[^\\p{L}\\p{N}]+"));
    return (QStringLiteral("kanal16 ") + qt(name).left(40)).split(others, Qt::SkipEmptyParts).join(u'-');
}

} // namespace

RecordKeeper::RecordKeeper(study::Notebook& notebook, Language language, QWidget* page)
    : QObject(page), notebook_(notebook), language_(language), page_(page) {}

void RecordKeeper::rename() {
    auto* dialog = new RenameDialog(notebook_.learner()->name, notebook_.learners(), page_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        carryOut([&] {
            notebook_.rename(dialog->name());
            return say("progress.renamed", {{"name", notebook_.learner()->name}});
        });
    });
    dialog->open();
}

void RecordKeeper::removeLearner() {
    const std::string name = notebook_.learner()->name;
    confirm(tr("Delete “%1”?").arg(qt(name)),
            tr("This removes the learner with all attempts and results. It cannot be undone."), tr("Delete"),
            [this, name] {
                carryOut([&] {
                    notebook_.removeLearner();
                    return say("progress.deleted", {{"name", name}});
                });
            });
}

void RecordKeeper::exportCsv() {
    askForFile(QFileDialog::AcceptSave, tr("Export attempts"), tr("Tables (*.csv)"),
               fileStemFor(notebook_.learner()->name) + QStringLiteral(".csv"),
               [this](const std::string& file) {
                   carryOut([&] {
                       notebook_.exportCsv(file, language_);
                       return say("progress.exported", {{"file", file}});
                   });
               });
}

void RecordKeeper::backUp() {
    askForFile(QFileDialog::AcceptSave, tr("Back up all learners"), backupFilter(),
               fileStemFor(study::dateText(notebook_.today())) + QStringLiteral(".db"),
               [this](const std::string& file) {
                   carryOut([&] {
                       notebook_.backUp(file);
                       return say("progress.backed-up", {{"file", file}});
                   });
               });
}

void RecordKeeper::restore() {
    const auto restoreFrom = [this](const std::string& file) {
        carryOut([&] {
            const auto kept = notebook_.restore(file);
            return say("progress.restored", {{"file", file}}) + whereKept(kept);
        });
    };
    askForFile(QFileDialog::AcceptOpen, tr("Restore a backup"),
               backupFilter() + QStringLiteral(";;") + tr("All files (*)"), {},
               [this, restoreFrom](const std::string& file) {
                   confirm(
                       tr("Restore this backup?"),
                       tr("It replaces the progress of every learner on this computer. What is here now is "
                          "kept in a file of its own."),
                       tr("Restore"), [=] { restoreFrom(file); });
               });
}

void RecordKeeper::startAfresh() {
    confirm(tr("Start afresh?"), tr("The damaged file is kept under another name, and a new one is begun."),
            tr("Start afresh"), [this] {
                carryOut([&] {
                    const auto kept = notebook_.startAfresh();
                    return kept ? whereKept(kept).trimmed() : say("progress.sound", {});
                });
            });
}

void RecordKeeper::confirm(const QString& question, const QString& detail, const QString& verb,
                           const std::function<void()>& then) {
    auto* dialog = new QDialog(page_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(verb);
    dialog->setFixedWidth(440);
    QPushButton* cancel = namedButton("cancel", tr("Cancel"));
    QPushButton* agree = namedButton("confirm", verb);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(agree);
    auto* column = new QVBoxLayout(dialog);
    column->setContentsMargins(20, 18, 20, 16);
    column->setSpacing(12);
    column->addWidget(yieldingLabel(question, "title"));
    column->addWidget(yieldingLabel(detail));
    column->addLayout(buttons);
    dialog->resize(dialog->width(), column->totalHeightForWidth(dialog->width()));
    cancel->setDefault(true);
    connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    connect(agree, &QPushButton::clicked, dialog, &QDialog::accept);
    connect(dialog, &QDialog::accepted, this, then);
    dialog->open();
}

void RecordKeeper::askForFile(QFileDialog::AcceptMode mode, const QString& title, const QString& filter,
                              const QString& suggested, const std::function<void(const std::string&)>& then) {
    auto* dialog = new QFileDialog(
        page_, title, QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(mode);
    dialog->setFileMode(mode == QFileDialog::AcceptOpen ? QFileDialog::ExistingFile : QFileDialog::AnyFile);
    dialog->setDefaultSuffix(QFileInfo(suggested).suffix());
    dialog->selectFile(suggested);
    connect(dialog, &QDialog::accepted, this,
            [dialog, then] { then(dialog->selectedFiles().value(0).toStdString()); });
    dialog->open();
}

void RecordKeeper::carryOut(const std::function<QString()>& work) {
    const std::optional<study::Learner> before = notebook_.learner();
    try {
        emit succeeded(work());
    } catch (const study::StoreError& error) {
        emit failed(qt(notebook_.explain(error, language_)));
    }
    if (notebook_.learner() != before)
        emit learnerChanged();
}

QString RecordKeeper::say(std::string_view sentence, const Blanks& blanks) const {
    return qt(notebook_.syllabus().phrases().say(sentence, language_, blanks));
}

QString RecordKeeper::whereKept(const std::optional<std::string>& file) const {
    return file ? u' ' + say("progress.kept", {{"file", *file}}) : QString();
}

QString RecordKeeper::backupFilter() const {
    return tr("Kanal16 backups (*.db)");
}

} // namespace kanal16::ui
