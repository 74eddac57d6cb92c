#include "app/voice/microphone_button.h"

#include "ui/theme/recolouring.h"
#include "ui/theme/theme.h"

#include <QPainter>

#include <algorithm>

namespace kanal16 {
namespace {

/// Hollow while the microphone is closed, and filled while it is open.
QIcon microphoneIcon(QColor colour, bool open) {
    QPixmap picture(64, 64);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 5, Qt::SolidLine, Qt::RoundCap));
    painter.drawArc(QRectF(12, 10, 40, 40), 180 * 16, 180 * 16);
    painter.drawLine(QPointF(32, 50), QPointF(32, 60));
    painter.setBrush(open ? QBrush(colour) : QBrush());
    painter.drawRoundedRect(QRectF(23, 4, 18, 35), 9, 9);
    return picture;
}

} // namespace

MicrophoneButton::MicrophoneButton(VoicePractice& voice, QWidget* parent) : QPushButton(parent) {
    setObjectName(QStringLiteral("use-my-voice"));
    // The space bar is push-to-talk, so a click must not leave the focus here.
    setFocusPolicy(Qt::TabFocus);
    // One width for all its texts keeps the header still.
    int widest = 0;
    for (const auto state : {MicrophoneState::Off, MicrophoneState::Resting, MicrophoneState::Loading,
                             MicrophoneState::Open, MicrophoneState::Listening, MicrophoneState::Working})
        widest = std::max(widest, fontMetrics().horizontalAdvance(textOf(state)));
    setFixedWidth(widest + 50);
    connect(this, &QPushButton::clicked, this, [this, &voice] { voice.toggleVoice(window()); });
    connect(&voice, &VoicePractice::stateChanged, this, [this, &voice] { showState(voice.state()); });
    connect(&ui::themeChanges(), &ui::ThemeChanges::changed, this,
            [this, &voice] { showState(voice.state()); });
    showState(voice.state());
}

QString MicrophoneButton::textOf(MicrophoneState state) {
    switch (state) {
    case MicrophoneState::Off:
        return tr("Use my voice");
    case MicrophoneState::Resting:
        return tr("Mic closed");
    case MicrophoneState::Loading:
        return tr("Loading…");
    case MicrophoneState::Open:
        return tr("Mic open");
    case MicrophoneState::Listening:
        return tr("Listening");
    default:
        return tr("Working…");
    }
}

QString MicrophoneButton::hintOf(MicrophoneState state) {
    switch (state) {
    case MicrophoneState::Off:
        return tr("The microphone is closed. Choose this to speak your calls instead of typing them.");
    case MicrophoneState::Resting:
        return tr("The microphone is closed until you practise again. Choose this to go back to typing.");
    case MicrophoneState::Loading:
        return tr("The microphone is open, and the recogniser is loading.");
    case MicrophoneState::Open:
        return tr("The microphone is open: hold push-to-talk and speak. Choose this to close it.");
    case MicrophoneState::Listening:
        return tr("Your words are going out.");
    default:
        return tr("Your words are being worked out.");
    }
}

void MicrophoneButton::showState(MicrophoneState state) {
    const bool open = state != MicrophoneState::Off && state != MicrophoneState::Resting;
    setIcon(microphoneIcon(!open                                 ? ui::colour::muted
                           : state == MicrophoneState::Open      ? ui::colour::good
                           : state == MicrophoneState::Listening ? ui::colour::danger
                                                                 : ui::colour::caution,
                           open));
    setText(textOf(state));
    setToolTip(hintOf(state));
    setAccessibleDescription(hintOf(state));
}

} // namespace kanal16
