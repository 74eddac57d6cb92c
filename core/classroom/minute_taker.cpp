#include "core/classroom/minute_taker.h"

#include "core/classroom/stored.h"

#include <algorithm>

namespace kanal16::classroom {
namespace {

constexpr Millis betweenLooks{500};
constexpr Millis afterFailure{5000};

bool bearsOnMarks(const News& news) {
    const auto* event = std::get_if<Event>(&news);
    if (!event)
        return std::holds_alternative<Record>(news);
    const auto* call = std::get_if<event::Dsc>(&event->what);
    return (call && call->own) || std::holds_alternative<GradedCall>(event->what) ||
           std::holds_alternative<HandlingFinding>(event->what);
}

} // namespace

void MinuteTaker::watch(SeatId seat, const std::vector<News>& news) {
    if (room_.now() < pausedUntil_)
        return;
    const bool marked = std::ranges::any_of(news, bearsOnMarks);
    if (marked || seat >= seats_.size() || !seats_[seat].status ||
        room_.now() - seats_[seat].statusAt >= betweenLooks)
        noteSeat(seat, marked);
}

void MinuteTaker::watchAll() {
    pausedUntil_ = {};
    noteVenue();
    for (SeatId seat = 0; seat < room_.seatCount(); ++seat)
        noteSeat(seat, true);
}

void MinuteTaker::forget() {
    seats_.clear();
    venueJson_.reset();
}

void MinuteTaker::noteSeat(SeatId seat, bool withMarks) {
    seats_.resize(room_.seatCount());
    Noted& noted = seats_[seat];
    SeatStatus status = room_.statusOf(seat);
    if (withMarks || !noted.status || noted.status->work != status.work)
        note(Note::Kind::Marks, seat, codec::documentOf(room_.marksOf(seat)), noted.marksJson);
    if (status != noted.status)
        note(Note::Kind::Seat, seat, codec::documentOf(status), noted.statusJson);
    noted.status = std::move(status);
    noted.statusAt = room_.now();
}

void MinuteTaker::noteVenue() {
    note(Note::Kind::Venue, 0, codec::documentOf(room_.venue()), venueJson_);
    venueAt_ = room_.now();
}

void MinuteTaker::note(Note::Kind kind, std::size_t index, codec::Document json,
                       std::optional<codec::Document>& last) {
    if (auto text = last ? json.changeSince(*last) : json.text())
        notes_.push_back({room_.now(), kind, index, std::move(*text), last.has_value()});
    last = std::move(json);
}

void MinuteTaker::handOver(const std::function<bool(const std::vector<Note>&)>& keep) {
    if (room_.now() < pausedUntil_)
        return;
    if (!venueJson_)
        watchAll();
    else if (room_.now() - venueAt_ >= betweenLooks)
        noteVenue();
    const std::vector<Traffic>& traffic = room_.traffic();
    for (std::size_t index = trafficKept_; index < traffic.size(); ++index)
        notes_.push_back({room_.now(), Note::Kind::Traffic, index, codec::toText(traffic[index])});
    if (notes_.empty() || keep(std::exchange(notes_, {}))) {
        trafficKept_ = traffic.size();
        return;
    }
    forget();
    pausedUntil_ = room_.now() + afterFailure;
}

} // namespace kanal16::classroom
