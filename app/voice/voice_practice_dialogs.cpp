#include "app/voice/voice_practice.h"

#include "app/files/write_error.h"
#include "app/settings/data_folder.h"
#include "app/speaking/piper.h"
#include "app/voice/microphone_check.h"
#include "app/voice/set_up_dialog.h"
#include "app/voice/station_sound_dialog.h"

#include <QDateTime>
#include <QDir>
#include <QFileDialog>

namespace kanal16 {

QDialog* VoicePractice::opened(QDialog* dialog) {
    std::erase(dialogs_, nullptr);
    dialogs_.emplace_back(dialog);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
    return dialog;
}

void VoicePractice::toggleVoice(QWidget* parent) {
    const SpeechModel* recogniser = findModel(settings_.recogniser);
    if (on_)
        setVoiceOn(false);
    else if (!recogniser || !ModelStore().has(*recogniser))
        showSetUp(parent);
    else if (!settings_.microphoneChecked)
        showMicrophoneCheck(parent);
    else
        setVoiceOn(true);
}

void VoicePractice::saveRecordings(const ui::Session& session, QWidget* parent) {
    const QString folder =
        QFileDialog::getExistingDirectory(parent, tr("Save my recordings in"), QDir::homePath());
    if (folder.isEmpty())
        return;
    try {
        const QString stem =
            QDateTime::currentDateTime().toString(QStringLiteral("'kanal16-'yyyy-MM-dd-HHmm"));
        const auto count = static_cast<int>(recordingsOf(session).save(folder, stem).size());
        emit notice(
            tr("Recordings saved in %1: %2").arg(QDir::toNativeSeparators(folder), QString::number(count)));
    } catch (const InputError& error) {
        emit problem(QString::fromUtf8(error.what()));
    }
}

QDialog* VoicePractice::showSetUp(QWidget* parent) {
    SpeechModels usable = modelCatalogue();
    std::erase_if(
        usable, [](const SpeechModel& model) { return model.kind == ModelKind::Voice && !piperIsBuiltIn(); });
    auto* dialog = new SetUpDialog(std::move(usable), settings_.recogniser, parent);
    connect(dialog, &QDialog::accepted, this, [this, dialog, parent] {
        settings_.recogniser = dialog->recogniser();
        remember();
        ensemble_.giveAllAnotherTry();
        if (settings_.microphoneChecked)
            setVoiceOn(true);
        else
            showMicrophoneCheck(parent);
    });
    return opened(dialog);
}

QDialog* VoicePractice::showMicrophoneCheck(QWidget* parent) {
    giveUp();
    checking_ = true;
    const SpeechModel* recogniser = findModel(settings_.recogniser);
    if (recogniser && ModelStore().has(*recogniser))
        listener_.load(settings_.recogniser);
    auto* dialog = new MicrophoneCheck(listener_, settings_.microphone, parent);
    connect(dialog, &QDialog::finished, this, [this, dialog](int result) {
        const bool works = result == QDialog::Accepted && listener_.isOpen();
        if (works) {
            settings_.microphone = dialog->device();
            settings_.microphoneChecked = true;
            remember();
        }
        listener_.close();
        checking_ = false;
        setVoiceOn(on_ || (works && listener_.hasRecogniser()));
    });
    return opened(dialog);
}

QDialog* VoicePractice::showStationSound(QWidget* parent) {
    auto* dialog = new StationSoundDialog(settings_.radioEffect, settings_.pace, canSpeak(), parent);
    connect(dialog, &StationSoundDialog::changed, this, [this](int radioEffect, Pace pace) {
        settings_.radioEffect = radioEffect;
        settings_.pace = pace;
        speaker_.setSquelchTailLevel(settings_.radioShare());
    });
    connect(dialog, &StationSoundDialog::sampleRequested, this,
            [this](const std::string& words) { say(words, Language::English, settings_.pace, true); });
    connect(dialog, &QDialog::finished, this, [this] {
        stop();
        remember();
    });
    if (canSpeak())
        ensemble_.prepare(Language::English);
    return opened(dialog);
}

void VoicePractice::remember() {
    try {
        settings_.save();
    } catch (const WriteError& error) {
        emit problem(tr("Your voice settings cannot be saved in %1: %2. You can practise all the same.")
                         .arg(dataFolder(), error.reason()));
    }
}

} // namespace kanal16
