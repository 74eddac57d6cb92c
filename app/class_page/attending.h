#pragma once

#include "app/class_page/voice_line.h"
#include "app/classroom/client.h"
#include "app/voice/loudspeaker.h"
#include "ui/classroom/seat_view.h"

namespace kanal16 {

/// A learner's seat, joined to its host, the loudspeaker and the microphone.
class Attending : public ui::SeatView {
    Q_OBJECT

public:
    /// Throws InputError for a ticket that cannot be one.
    Attending(const Library& library, const classroom::Client::Ticket& ticket, VoicePractice& voice,
              audio::Speaker& speaker);

    classroom::Client& client() { return client_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void sound(const classroom::Notice& notice);

    VoicePractice& voice_;
    classroom::Client client_;
    Loudspeaker loudspeaker_;
    VoiceLine line_;
    radio::Snapshot set_;
    Language spoken_ = Language::English;
    int heardSerial_ = 0;
    bool inView_ = false;
};

} // namespace kanal16
