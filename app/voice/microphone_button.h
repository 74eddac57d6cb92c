#pragma once

#include "app/voice/voice_practice.h"

#include <QPushButton>

namespace kanal16 {

/// For the header: switches voice on and off, and always shows whether the microphone is open.
class MicrophoneButton : public QPushButton {
    Q_OBJECT

public:
    explicit MicrophoneButton(VoicePractice& voice, QWidget* parent = nullptr);

private:
    void showState(MicrophoneState state);
    static QString textOf(MicrophoneState state);
    static QString hintOf(MicrophoneState state);
};

} // namespace kanal16
