#include "core/classroom/host.h"

#include "core/study/learner.h"

#include <algorithm>

namespace kanal16::classroom {
namespace {

using namespace std::chrono_literals;

constexpr Millis timeToSayHello = 10s;
constexpr std::ptrdiff_t strangersFromOneAddress = 64;

/// What has to be graded or gathered costs more of a link's budget.
double costOf(const Request& request) {
    const bool heavy = std::holds_alternative<request::Spoke>(request) ||
                       std::holds_alternative<request::Results>(request) ||
                       std::holds_alternative<request::Paper>(request);
    return heavy ? 50 : 0;
}

notice::Caption captionAt(const ShipStation& station) {
    const auto caption = station.caption();
    const auto speech = caption ? station.onAir() : std::nullopt;
    if (!speech)
        return {};
    return {speech->serial, caption->from, caption->words, speech->words, speech->strength};
}

} // namespace

Host::Host(Classroom& room, std::string proof, Carrier& carrier, int speed)
    : room_(room), admission_(std::move(proof)), carrier_(carrier), minutes_(room, room.traffic().size()),
      speed_(speed), keptAt_(room.now()) {
    // A class that is resumed may have been cut off with keys down.
    for (SeatId seat = 0; seat < room.seats().size(); ++seat) {
        if (!room.seats()[seat].removed)
            make(move::LetGo{seat});
    }
    for (NodeId node = 1; node <= room.waters().cast.size(); ++node) {
        if (room.world().openSpeechOf(node))
            make(move::Unkey{node});
    }
    room_.forgetNews();
    keepMinutes();
}

void Host::advanceTo(Millis wall) {
    // After a closed lid the class carries on where it was.
    const Millis passed = std::clamp<Millis>(wall - std::exchange(wall_, wall), 0ms, 1s);
    if (!room_.isFrozen())
        room_.advanceTo(room_.now() + passed * speed_);
    if (room_.now() - keptAt_ >= 5s)
        make(move::Idle{});
    publish();
    if (wall_ - tidiedAt_ < 500ms)
        return;
    tidiedAt_ = wall_;
    std::vector<LinkId> silent;
    for (const auto& [id, link] : links_) {
        if (link.seat)
            publishCard(id);
        else if (wall_ - link.openedAt > timeToSayHello)
            silent.push_back(id);
    }
    for (const LinkId id : silent)
        refuse(id, Reason::Silent);
}

void Host::open(LinkId link, std::string address) {
    const auto strangers = std::count_if(links_.begin(), links_.end(), [&](const auto& other) {
        return !other.second.seat && other.second.address == address;
    });
    links_.emplace(
        link, Link{.address = std::move(address), .openedAt = wall_, .language = room_.setup().language});
    if (strangers >= strangersFromOneAddress)
        refuse(link, Reason::Flood);
}

void Host::receive(LinkId id, std::string_view text) {
    const auto found = links_.find(id);
    if (found == links_.end())
        return;
    Link& link = found->second;
    try {
        if (!link.messages.spend(1, wall_))
            return refuse(id, Reason::Flood);
        if (!link.seat && text.size() > limit::messageBytes)
            return refuse(id, Reason::TooLarge, std::to_string(limit::messageBytes));
        const Request request = readRequest(text);
        const auto* hello = std::get_if<request::Hello>(&request);
        if ((hello != nullptr) == link.seat.has_value())
            return refuse(id, Reason::Malformed, "hello must come first, and once");
        if (!link.messages.spend(costOf(request), wall_))
            return refuse(id, Reason::Flood);
        hello ? take(id, *hello) : take(id, *link.seat, request);
    } catch (const Unreadable& error) {
        refuse(id, error.reason, error.what());
    } catch (const InputError& error) {
        refuse(id, Reason::Malformed, error.what());
    }
    publish();
}

void Host::take(LinkId id, const request::Hello& hello) {
    Link& link = links_.at(id);
    link.language = hello.language;
    const Admission::Decision decision = admission_.decide(hello, link.address, room_, wall_);
    if (const auto* reason = std::get_if<Reason>(&decision))
        return refuse(id, *reason, "token");
    const auto* known = std::get_if<SeatId>(&decision);
    const SeatId seat = known ? *known : room_.seats().size();
    if (const auto earlier = linkOf_.find(seat); earlier != linkOf_.end())
        refuse(earlier->second, Reason::Replaced);
    make(known ? Move(move::Tie{seat, hello.token})
               : move::Join{study::checkedName(hello.name), hello.token, hello.language});
    minutes_.watch(seat, room_.takeNews(seat));
    link.seat = seat;
    linkOf_[seat] = id;
    carrier_.send(id, toText(Notice(notice::Welcome{protocolVersion, room_.setup().name, seat})));
    publishCard(id);
}

void Host::take(LinkId id, SeatId seat, const Request& request) {
    const Seat& sitter = room_.seats()[seat];
    if (const auto* work = std::get_if<request::Work>(&request)) {
        make(move::Work{seat, work->input});
    } else if (const auto* step = std::get_if<request::ScriptLine>(&request)) {
        if (sitter.stepsWaiting() >= limit::stepsWaiting)
            return refuse(id, Reason::Flood);
        try {
            make(move::ScriptLine{seat, step->line});
        } catch (const InputError& error) {
            carrier_.send(id, toText(Notice(StepEnded{error.what()})));
        }
    } else if (const auto* spoke = std::get_if<request::Spoke>(&request)) {
        make(move::Spoke{seat, spoke->text, spoke->unclear});
    } else if (std::holds_alternative<request::LetGo>(request)) {
        make(move::LetGo{seat});
    } else if (std::holds_alternative<request::HandIn>(request)) {
        if (sitter.hasTask())
            make(move::Finish{seat});
    } else if (const auto* paper = std::get_if<request::Paper>(&request)) {
        if (!sitter.paper.empty() && beingMarked_.insert(seat).second)
            carrier_.mark(seat, sitter.paper, paper->sitting);
    } else {
        carrier_.send(id, toText(Notice(notice::Results{room_.now(), sitter.records()})));
    }
}

void Host::receiveSound(LinkId id, std::string_view frame) {
    const auto found = links_.find(id);
    if (found == links_.end())
        return;
    Link& link = found->second;
    if (!link.seat)
        return refuse(id, Reason::Malformed, "hello must come first, and once");
    if (frame.size() > limit::soundBytes)
        return refuse(id, Reason::TooLarge, std::to_string(limit::soundBytes));
    if (!link.messages.spend(1, wall_))
        return refuse(id, Reason::Flood);
    const ShipStation& station = room_.seats()[*link.seat].onEther();
    if (!room_.world().openSpeechOf(station.node()) || room_.isFrozen())
        return;
    relaySound(station.node(), frame);
    carrier_.overhear(station.node(), station.radio().channel(), frame);
}

void Host::relaySound(NodeId from, std::string_view frame) {
    const auto serial = room_.world().openSpeechOf(from);
    for (const auto& [id, link] : links_) {
        // Serials on an ether of the seat's own count apart from these.
        if (link.seat && link.caption.serial == serial && !room_.seats()[*link.seat].hasTask())
            carrier_.sendSound(id, frame);
    }
}

void Host::closed(LinkId id) {
    const auto link = links_.extract(id);
    if (!link || !link.mapped().seat)
        return;
    const SeatId seat = *link.mapped().seat;
    linkOf_.erase(seat);
    if (!room_.seats()[seat].removed)
        make(move::LetGo{seat});
}

void Host::command(const Move& move) {
    if (const auto* marked = std::get_if<move::MarkPaper>(&move))
        beingMarked_.erase(marked->seat);
    make(move);
    const auto* removal = std::get_if<move::Remove>(&move);
    if (removal && isConnected(removal->seat))
        refuse(linkOf_.at(removal->seat), Reason::Removed);
    if (std::holds_alternative<move::Idle>(move))
        minutes_.watchAll();
    publish();
    // The cards follow at once.
    tidiedAt_ = wall_ - 1s;
}

void Host::dismissAll() {
    while (!links_.empty())
        refuse(links_.begin()->first, Reason::Ended);
    minutes_.forget();
    minutes_.watchAll();
    keepMinutes();
}

void Host::make(const Move& move) {
    room_.apply(move);
    keptAt_ = room_.now();
    carrier_.keep({keptAt_, move});
}

void Host::refuse(LinkId id, Reason reason, const std::string& detail) {
    const std::string message = room_.waters().library.books.phrases().say(
        "class.refusal." + std::string(nameOf(reason)), links_.at(id).language,
        {{"detail", detail}, {"version", std::to_string(protocolVersion)}});
    carrier_.send(id, toText(Notice(notice::Refusal{reason, message})));
    carrier_.close(id);
    closed(id);
}

void Host::keepMinutes() {
    minutes_.handOver([this](const std::vector<Note>& notes) { return carrier_.keep(notes); });
}

void Host::publish() {
    std::vector<std::pair<SeatId, std::vector<News>>> stirred;
    for (const SeatId seat : room_.takeStirred())
        stirred.emplace_back(seat, room_.takeNews(seat));
    // What a learner has been told must outlast a crash, even when only the clock brought it about.
    if (keptAt_ < room_.now() &&
        std::ranges::any_of(stirred, [](const auto& each) { return !each.second.empty(); }))
        make(move::Idle{});
    for (const auto& [seat, news] : stirred)
        minutes_.watch(seat, news);
    keepMinutes();
    for (const auto& [seat, news] : stirred) {
        if (const auto link = linkOf_.find(seat); link != linkOf_.end())
            publishSet(link->second, news);
    }
}

void Host::publishCard(LinkId id) {
    Link& link = links_.at(id);
    if (Card card = cardOf(room_, *link.seat); card != link.card)
        carrier_.send(id, toText(Notice(link.card.emplace(std::move(card)))));
}

void Host::publishSet(LinkId id, const std::vector<News>& news) {
    Link& link = links_.at(id);
    const Seat& seat = room_.seats()[*link.seat];
    if (link.card->ownEther != seat.hasTask())
        publishCard(id);
    if (radio::Snapshot snapshot = seat.station().radio().snapshot(); snapshot != link.display)
        carrier_.send(
            id, toText(Notice(notice::Display{room_.now(), link.display.emplace(std::move(snapshot))})));
    for (const News& item : news) {
        if (const auto* event = std::get_if<Event>(&item))
            carrier_.send(id, toText(Notice(notice::Happened{*event})));
        else if (const auto* record = std::get_if<Record>(&item))
            carrier_.send(id, toText(Notice(*record)));
    }
    if (notice::Caption caption = captionAt(seat.station()); caption != link.caption)
        carrier_.send(id, toText(Notice(link.caption = std::move(caption))));
    // Last, so that all that a step caused has arrived when it ends.
    for (const News& item : news) {
        if (const auto* ended = std::get_if<StepEnded>(&item))
            carrier_.send(id, toText(Notice(*ended)));
    }
}

} // namespace kanal16::classroom
