#pragma once

#include "core/classroom/admission.h"
#include "core/classroom/minute_taker.h"

#include <functional>

namespace kanal16::classroom {

/// A connection, numbered by whoever carries it.
using LinkId = std::uint64_t;

/// What a host needs of the world outside. None of these may call back into the host.
class Carrier {
public:
    virtual ~Carrier() = default;

    virtual void send(LinkId link, const std::string& text) = 0;
    virtual void sendSound(LinkId link, std::string_view frame) = 0;
    virtual void close(LinkId link) = 0;
    /// Comes before anyone is told what the move did.
    virtual void keep(const TimedMove& move) = 0;
    /// Likewise. Returns whether they were kept.
    virtual bool keep(const std::vector<Note>& notes) = 0;
    /// Marking takes too long to hold up the class. The outcome comes back as a MarkPaper.
    virtual void mark(SeatId seat, const std::string& code, const std::string& sitting) = 0;
    /// A learner's voice, for the instructor to listen in.
    virtual void overhear(NodeId from, Channel channel, std::string_view frame) = 0;
};

/// Runs a class for the seats at the other end of some connections. It has no sockets and no clock.
class Host {
public:
    /// `speed` makes the class's clock run that many times as fast as `advanceTo`'s. The room's traffic so
    /// far must be in its minutes.
    Host(Classroom& room, std::string proof, Carrier& carrier, int speed = 1);

    /// Call it before each of the others, and every few milliseconds.
    void advanceTo(Millis wall);

    void open(LinkId link, std::string address);
    void receive(LinkId link, std::string_view text);
    void receiveSound(LinkId link, std::string_view frame);
    void closed(LinkId link);

    /// The instructor's. Idle also brings the minutes up to this moment. Throws InputError.
    void command(const Move& move);
    /// To all who hear that node speaking.
    void relaySound(NodeId from, std::string_view frame);
    void dismissAll();

    bool isConnected(SeatId seat) const { return linkOf_.contains(seat); }
    bool isSeated(LinkId link) const { return links_.contains(link) && links_.at(link).seat; }

private:
    struct Link {
        std::string address;
        Millis openedAt{};
        TokenBucket messages{300, 100};
        Language language = Language::English;
        std::optional<SeatId> seat;
        std::optional<Card> card;
        std::optional<radio::Snapshot> display;
        notice::Caption caption;
    };

    void take(LinkId id, const request::Hello& hello);
    void take(LinkId id, SeatId seat, const Request& request);
    void make(const Move& move);
    void refuse(LinkId id, Reason reason, const std::string& detail = {});
    void keepMinutes();
    void publish();
    void publishCard(LinkId id);
    void publishSet(LinkId id, const std::vector<News>& news);

    Classroom& room_;
    Admission admission_;
    Carrier& carrier_;
    MinuteTaker minutes_;
    int speed_;
    Millis wall_{};
    Millis tidiedAt_{};
    Millis keptAt_{};
    std::map<LinkId, Link> links_;
    std::map<SeatId, LinkId> linkOf_;
    std::set<SeatId> beingMarked_;
};

} // namespace kanal16::classroom
