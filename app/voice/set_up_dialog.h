#pragma once

#include "app/models/installer.h"
#include "app/voice/dialog_parts.h"
#include "app/voice/worker.h"

#include <QCheckBox>
#include <QComboBox>

#include <atomic>

namespace kanal16 {

/// "Use my voice": says what has to be fetched, and fetches it only when asked. It is accepted once the
/// chosen models are installed and whole.
class SetUpDialog : public QDialog {
    Q_OBJECT

public:
    SetUpDialog(SpeechModels catalogue, const std::string& recogniser, QWidget* parent = nullptr);
    ~SetUpDialog() override;

    std::string recogniser() const;
    /// Downloads when `fromFolder` is empty.
    void install(const QString& fromFolder);
    /// While it is installing, this only stops that.
    void reject() override;

private:
    SpeechModels chosen() const;
    void showChoice();
    void showProgress(const InstallProgress& progress);
    void installed(const std::optional<ModelError>& error);

    SpeechModels catalogue_;
    ModelStore store_;
    QComboBox* recogniser_;
    QCheckBox* voices_;
    QLabel* summary_;
    QProgressBar* progress_;
    QLabel* problem_;
    QPushButton* copy_;
    QPushButton* go_;
    QPushButton* cancel_;
    bool busy_ = false;
    std::atomic<bool> stopping_ = false;
    Worker worker_;
};

} // namespace kanal16
