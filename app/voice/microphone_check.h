#pragma once

#include "app/voice/dialog_parts.h"
#include "app/voice/listener.h"

#include <QComboBox>
#include <QElapsedTimer>

namespace kanal16 {

/// A choice of device, a level meter, and a phrase to try. It opens the microphone, and leaves it to its
/// owner to close it.
class MicrophoneCheck : public QDialog {
    Q_OBJECT

public:
    MicrophoneCheck(Listener& listener, const QByteArray& device, QWidget* parent = nullptr);

    /// Empty for the system's default.
    QByteArray device() const { return devices_->currentData().toByteArray(); }

private:
    void listDevices(const QByteArray& chosen);
    void openDevice();
    void showLevel(float peak);
    void showStage();

    Listener& listener_;
    QComboBox* devices_;
    QProgressBar* meter_;
    QLabel* advice_;
    QPushButton* talk_;
    QLabel* heard_;
    QLabel* problem_;
    QPushButton* done_;
    float loudest_ = 0;
    QElapsedTimer sinceLoudest_;
};

} // namespace kanal16
