#pragma once

#include "core/maritime/chance.h"
#include "core/world/call_desk.h"
#include "core/world/distress_watch.h"

namespace kanal16 {

/// A transmission that has ended, and what became of it.
struct Aired {
    Transmission transmission;
    Identity sender;
    std::optional<Heard> heard;       ///< of speech
    std::optional<dsc::Call> call;    ///< of DSC
    std::vector<std::string> heardBy; ///< the ids of the stations that got it clearly
    bool garbled = false;             ///< for some station that would otherwise have got it
};

/// The ether with its simulated stations. A station reacts only to what it could hear.
class World {
public:
    /// `facts` has the learner's ship as `own`, with its position.
    World(Setting setting, const std::vector<StationSetup>& cast, Facts facts, LatLon learnerPosition,
          Seed seed);
    World(const World&) = delete;
    World& operator=(const World&) = delete;

    static constexpr NodeId learner = 0;

    const Setting& setting() const { return setting_; }
    const Ether& ether() const { return ether_; }
    const Identity& identityOf(NodeId node) const;
    /// Throws std::out_of_range for a part that is not in the cast.
    Operator& station(std::string_view id);
    NodeId nodeOf(std::string_view id) const;

    /// A transmission from before the start: the stations know of it, and have no more to say about it.
    /// Returns it as it was heard, followed by the DSC acknowledgement that it got.
    std::vector<Aired> recall(Transmission transmission);

    /// The learner's set. Speech stays open until `unkey`.
    void keyUp(Channel channel, int watts, Millis now);
    void unkey(std::string words, Millis now);
    void sendCall(const dsc::Call& call, int watts, Millis now);

    /// Ends what is over, and lets the stations react.
    std::vector<Aired> deliver(Millis now);
    /// Lets the stations begin what is due.
    void act(Millis now);
    /// Other ships' everyday calls, now and then.
    void setBackgroundTraffic(bool on, Millis now);
    /// What the station in charge of a distress is waiting to hear.
    std::vector<Element> openQuestions() const;
    /// When a station next means to transmit.
    std::optional<Millis> nextDue() const;

private:
    struct Station {
        Operator op;
        DistressWatch watch;
        CallDesk desk;
    };

    Heard understand(const Transmission& transmission) const;
    Aired air(Transmission transmission);
    void deliverTo(NodeId node, Aired& aired);
    void planBackgroundCall();

    Setting setting_;
    Ether ether_;
    Facts facts_;
    Chance chance_;
    std::vector<Station> stations_; ///< node 1 is the first
    std::optional<int> learnerSpeech_;
    NodeId lastStationSpeaking_ = learner;
    Millis lastTraffic_{-60'000};
    std::optional<Millis> nextBackgroundCall_;
    std::optional<Channel> distressChannel_;
};

} // namespace kanal16
