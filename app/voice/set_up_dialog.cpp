#include "app/voice/set_up_dialog.h"

#include "app/guard/failure.h"
#include "ui/theme/theme.h"

#include <QDir>
#include <QElapsedTimer>
#include <QFileDialog>

#include <algorithm>
#include <utility>

namespace kanal16 {

SetUpDialog::SetUpDialog(SpeechModels catalogue, const std::string& recogniser, QWidget* parent)
    : QDialog(parent), catalogue_(std::move(catalogue)), recogniser_(new QComboBox), voices_(new QCheckBox),
      summary_(ui::plainLabel({})), progress_(dialog_parts::bar("progress", tr("Progress"))),
      problem_(dialog_parts::problemLabel()), copy_(dialog_parts::button("copy", tr("Copy from a folder…"))),
      go_(dialog_parts::button("go", {}, true)), cancel_(dialog_parts::button("cancel", {})) {
    const Language language =
        fromName<Language>(tr("en", "the code of this language").toStdString()).value_or(Language::English);
    qint64 voiceBytes = 0;
    for (const SpeechModel& model : catalogue_) {
        if (model.kind == ModelKind::Voice) {
            voiceBytes += model.isDefault ? model.bytes() : 0;
            continue;
        }
        recogniser_->addItem(
            QStringLiteral("%1, %2: %3")
                .arg(ui::qt(model.name), megabytes(model.bytes()), ui::qt(model.about.in(language))),
            ui::qt(model.name));
    }
    recogniser_->setCurrentIndex(std::max(recogniser_->findData(ui::qt(recogniser)), 0));
    recogniser_->setObjectName(QStringLiteral("recogniser"));
    recogniser_->setAccessibleName(tr("Recogniser"));
    voices_->setText(tr("Natural voices for English stations, %1").arg(megabytes(voiceBytes)));
    voices_->setObjectName(QStringLiteral("voices"));
    voices_->setChecked(true);
    summary_->setObjectName(QStringLiteral("summary"));

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(copy_);
    buttons->addStretch(1);
    buttons->addWidget(cancel_);
    buttons->addWidget(go_);
    QVBoxLayout* column = dialog_parts::column(*this, tr("Use my voice"));
    column->addWidget(
        ui::plainLabel(tr("Hold the microphone or the space bar, speak, and let go. Your words are worked "
                          "out on this computer, and no sound leaves it.")));
    column->addWidget(ui::plainLabel(tr("Recogniser").toUpper(), "heading"));
    for (QWidget* widget :
         std::initializer_list<QWidget*>{recogniser_, voices_, summary_, progress_, problem_})
        column->addWidget(widget);
    column->addLayout(buttons);
    voices_->setVisible(voiceBytes > 0);

    connect(recogniser_, &QComboBox::currentIndexChanged, this, &SetUpDialog::showChoice);
    connect(voices_, &QCheckBox::toggled, this, &SetUpDialog::showChoice);
    connect(go_, &QPushButton::clicked, this, [this] { install({}); });
    connect(cancel_, &QPushButton::clicked, this, &SetUpDialog::reject);
    connect(copy_, &QPushButton::clicked, this, [this] {
        const QString folder =
            QFileDialog::getExistingDirectory(this, tr("The folder with the speech models"));
        if (!folder.isEmpty())
            install(folder);
    });
    showChoice();
}

SetUpDialog::~SetUpDialog() {
    stopping_ = true;
}

std::string SetUpDialog::recogniser() const {
    return recogniser_->currentData().toString().toStdString();
}

SpeechModels SetUpDialog::chosen() const {
    SpeechModels models = catalogue_;
    std::erase_if(models, [this](const SpeechModel& model) {
        return model.kind == ModelKind::Voice ? !(model.isDefault && voices_->isChecked())
                                              : model.name != recogniser();
    });
    return models;
}

void SetUpDialog::showChoice() {
    qint64 missing = 0;
    bool begun = false;
    bool whole = true;
    for (const SpeechModel& model : chosen()) {
        missing += store_.bytesMissing(model);
        begun = begun || store_.stateOf(model) == ModelState::Partial;
        whole = whole && store_.has(model);
    }
    summary_->setText(whole ? tr("All of this is installed already.")
                            : tr("This downloads %1 from huggingface.co, once, into %2.")
                                  .arg(megabytes(missing), QDir::toNativeSeparators(store_.folder())));
    go_->setText(whole ? tr("Use my voice")
                       : (begun ? tr("Resume, %1 to go") : tr("Download %1")).arg(megabytes(missing)));
    cancel_->setText(busy_ ? tr("Stop") : tr("Not now"));
    progress_->setVisible(busy_);
    for (QWidget* widget : std::initializer_list<QWidget*>{recogniser_, voices_, copy_, go_})
        widget->setEnabled(!busy_);
    copy_->setVisible(!whole);
}

void SetUpDialog::install(const QString& fromFolder) {
    if (std::exchange(busy_, true))
        return;
    stopping_ = false;
    dialog_parts::showProblem(*problem_, {});
    progress_->setValue(0);
    showChoice();
    cancel_->setFocus();
    worker_.run([this, fromFolder, models = chosen()] {
        QElapsedTimer sinceShown;
        const auto report = [&](const InstallProgress& progress) {
            if (!sinceShown.isValid() || sinceShown.hasExpired(100)) {
                sinceShown.start();
                QMetaObject::invokeMethod(this, [this, progress] { showProgress(progress); });
            }
            return !stopping_;
        };
        std::optional<ModelError> failure;
        try {
            Installer(store_, {fromFolder, report}).install(models);
        } catch (const ModelError& error) {
            failure = error;
        } catch (const std::exception& error) {
            failure.emplace(ModelProblem::CutOff, ui::qt(wordsFor(error)));
        }
        QMetaObject::invokeMethod(this, [this, failure] { installed(failure); });
    });
}

void SetUpDialog::showProgress(const InstallProgress& progress) {
    progress_->setValue(
        static_cast<int>(progress.done * progress_->maximum() / std::max<qint64>(progress.total, 1)));
    summary_->setText(
        progress.pause.count() > 0
            ? tr("The server is busy. Trying again in %1 s.").arg(progress.pause.count())
            : tr("%1 of %2 (%3)")
                  .arg(megabytes(progress.done), megabytes(progress.total), ui::qt(progress.model)));
}

void SetUpDialog::installed(const std::optional<ModelError>& error) {
    busy_ = false;
    if (!error)
        return accept();
    showChoice();
    go_->setFocus();
    if (error->problem() != ModelProblem::Cancelled)
        dialog_parts::showProblem(*problem_, ui::qt(error->what()));
}

void SetUpDialog::reject() {
    if (busy_)
        stopping_ = true;
    else
        QDialog::reject();
}

} // namespace kanal16
