#include "app/class_page/attending.h"

#include <QHideEvent>

#include <utility>

namespace kanal16 {

Attending::Attending(const Library& library, const classroom::Client::Ticket& ticket, VoicePractice& voice,
                     audio::Speaker& speaker)
    : SeatView(library, ticket.language), voice_(voice), client_(ticket), loudspeaker_(speaker),
      line_(
          console().talk(),
          [this] {
              return Foreknowledge{spoken_, console().facts()};
          },
          voice, speaker) {
    using classroom::Client;
    loudspeaker_.setActive(false);
    connect(this, &SeatView::request, &client_, &Client::send);
    connect(&client_, &Client::told, this, [this](const classroom::Notice& notice) {
        take(notice);
        sound(notice);
    });
    connect(&client_, &Client::interrupted, this, [this] {
        showInterrupted();
        loudspeaker_.follow(set_ = {});
    });
    connect(&client_, &Client::heard, this, [this](const QByteArray& frame) {
        if (inView_)
            line_.play(frame);
    });
    connect(&line_, &VoiceLine::frame, &client_, &Client::sendSound);
}

void Attending::sound(const classroom::Notice& notice) {
    if (const auto* card = std::get_if<classroom::Card>(&notice)) {
        spoken_ = card->spoken;
    } else if (const auto* display = std::get_if<classroom::notice::Display>(&notice)) {
        const Channel before = std::exchange(set_, display->snapshot).channel;
        if (inView_ && (set_.channel != before || set_.transmitting))
            voice_.hushStation();
        loudspeaker_.follow(set_);
    } else if (const auto* happened = std::get_if<classroom::notice::Happened>(&notice)) {
        loudspeaker_.play(happened->event);
    } else if (const auto* caption = std::get_if<classroom::notice::Caption>(&notice)) {
        // A voice that is slower than its caption is heard out, unless the next speaker begins.
        if (std::exchange(heardSerial_, caption->serial) == caption->serial || caption->serial == 0 ||
            !inView_)
            return;
        voice_.hushStation();
        line_.tuneIn(caption->strength);
        if (!caption->whole.empty())
            voice_.sayAs(caption->from, {.text = caption->whole,
                                         .language = spoken_,
                                         .path = voice_.pathAt(caption->strength),
                                         .from = caption->soFar.size()});
    }
}

void Attending::showEvent(QShowEvent*) {
    inView_ = true;
    loudspeaker_.setActive(true);
    loudspeaker_.follow(set_);
}

void Attending::hideEvent(QHideEvent* event) {
    // Behind other windows the set still keeps its watch.
    if (event->spontaneous())
        return;
    inView_ = false;
    voice_.hushStation();
    loudspeaker_.setActive(false);
}

} // namespace kanal16
