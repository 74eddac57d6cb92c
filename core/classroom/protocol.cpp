#include "core/classroom/protocol.h"

#include "core/classroom/codec_values.h"

namespace kanal16::classroom {
namespace codec {

constexpr auto kindsOf(std::type_identity<Request>, Field) {
    return std::to_array<std::string_view>(
        {"hello", "work", "step", "spoke", "let-go", "hand-in", "paper", "results"});
}
void fields(Is<request::Hello> auto& hello, auto field) {
    field("protocol", hello.protocol);
    field("name", hello.name);
    field("proof", hello.proof);
    field("token", hello.token);
    field("language", hello.language);
}
void fields(Is<request::Work> auto& work, auto field) {
    field("input", work.input);
}
void fields(Is<request::ScriptLine> auto& step, auto field) {
    field("line", step.line);
}
void fields(Is<request::Spoke> auto& spoke, auto field) {
    field("text", spoke.text);
    field("unclear", spoke.unclear);
}
void fields(Is<request::Paper> auto& paper, auto field) {
    field("sitting", paper.sitting);
}

constexpr auto kindsOf(std::type_identity<Notice>, Field) {
    return std::to_array<std::string_view>(
        {"welcome", "refusal", "card", "display", "caption", "event", "step-ended", "record", "results"});
}
void fields(Is<notice::Welcome> auto& welcome, auto field) {
    field("protocol", welcome.protocol);
    field("class", welcome.className);
    field("seat", welcome.seat);
}
void fields(Is<notice::Refusal> auto& refusal, auto field) {
    field("reason", refusal.reason);
    field("message", refusal.message);
}
void fields(Is<StepEnded> auto& ended, auto field) {
    field("trouble", ended.trouble);
}
void fields(Is<notice::Results> auto& results, auto field) {
    field("t", results.time);
    field("records", results.records);
}
void fields(Is<notice::Caption> auto& caption, auto field) {
    field("serial", caption.serial);
    field("from", caption.from);
    field("soFar", caption.soFar);
    field("whole", caption.whole);
    field("strength", caption.strength);
}

void fields(Is<Card::Task> auto& task, auto field) {
    field("text", task.text);
    field("state", task.state);
}
void fields(Is<Card::Listing> auto& listing, auto field) {
    field("station", listing.station);
    field("detail", listing.detail);
    field("spot", listing.spot);
}
void fields(Is<Card> auto& card, auto field) {
    field("title", card.title);
    field("story", card.story);
    field("steps", card.steps);
    field("ownEther", card.ownEther);
    field("frozen", card.frozen);
    field("paper", card.paper);
    field("ship", card.ship);
    field("spot", card.spot);
    field("position", card.position);
    field("persons", card.persons);
    field("clock", card.clock);
    field("rules", card.rules);
    field("radio", card.radio);
    field("area", card.area);
    field("spoken", card.spoken);
    field("stations", card.stations);
}

void fields(Is<radio::Row> auto& row, auto field) {
    field("text", row.text);
    field("detail", row.detail);
    field("selected", row.selected);
    field("caret", row.caret);
}
void fields(Is<radio::Screen> auto& screen, auto field) {
    field("form", screen.form);
    field("title", screen.title);
    field("rows", screen.rows);
    field("moreAbove", screen.moreAbove);
    field("moreBelow", screen.moreBelow);
    field("secondsLeft", screen.secondsLeft);
    field("softKeys", screen.softKeys);
    field("moreSoftKeys", screen.moreSoftKeys);
    field("hint", screen.hint);
}
void fields(Is<notice::Display> auto& display, auto field) {
    auto& set = display.snapshot;
    field("t", display.time);
    field("on", set.on);
    field("channel", set.channel);
    field("watts", set.watts);
    field("waters", set.waters);
    field("transmitting", set.transmitting);
    field("hiss", set.hiss);
    field("alarm", set.alarm);
    field("volume", set.volume);
    field("squelch", set.squelch);
    field("channelDetent", set.channelDetent);
    field("coverOpen", set.coverOpen);
    field("backlight", set.backlight);
    field("contrast", set.contrast);
    field("status", set.status);
    field("marks", set.marks);
    field("unreadCalls", set.unreadCalls);
    field("screen", set.screen);
    field("lines", set.lines);
}

/// The events that travel. What the display shows is not among them.
struct DscEvent {
    bool own = false;
    dsc::Message message;
    bool concernsLearner = false;
};
struct BeepEvent {
    radio::Beep beep = radio::Beep::Key;
};
using WireEvent = std::variant<DscEvent, event::Voice, event::Atis, BeepEvent, GradedCall, HandlingFinding,
                               event::SayAgain>;

constexpr auto kindsOf(std::type_identity<WireEvent>, Field) {
    return std::to_array<std::string_view>(
        {"dsc", "voice", "atis", "beep", "grade", "handling", "say-again"});
}
event::Voice blankOf(std::type_identity<event::Voice>, Field) {
    return {false, {}, channel16};
}
void fields(Is<DscEvent> auto& dsc, auto field) {
    field("own", dsc.own);
    field("call", dsc.message);
    field("concernsLearner", dsc.concernsLearner);
}
void fields(Is<event::Voice> auto& voice, auto field) {
    field("own", voice.own);
    field("from", voice.from);
    field("channel", voice.channel);
    field("text", voice.text);
    field("garbled", voice.garbled);
}
void fields(Is<event::Atis> auto& atis, auto field) {
    field("ship", atis.ship);
}
void fields(Is<BeepEvent> auto& event, auto field) {
    field("beep", event.beep);
}
void fields(Is<HandlingFinding> auto& finding, auto field) {
    field("rule", finding.rule);
    field("severity", finding.severity);
    field("message", finding.message);
}
void fields(Is<event::SayAgain> auto& request, auto field) {
    field("part", request.part);
    field("message", request.message);
}

struct ToWireEvent {
    WireEvent operator()(const event::RadioShows&) const { throw std::logic_error("a display is no event"); }
    WireEvent operator()(const event::Dsc& dsc) const {
        return DscEvent{dsc.own, dsc.message, dsc.concernsLearner};
    }
    WireEvent operator()(radio::Beep beep) const { return BeepEvent{beep}; }
    WireEvent operator()(const auto& same) const { return same; }
};
struct FromWireEvent {
    using What = decltype(Event::what);

    What operator()(const DscEvent& dsc) const {
        const auto call = dsc::decode(dsc.message);
        if (!call)
            throw InputError("call: the symbols are no DSC call");
        return event::Dsc{dsc.own, dsc.message, *call, dsc.concernsLearner};
    }
    What operator()(BeepEvent event) const { return event.beep; }
    What operator()(const auto& same) const { return same; }
};

notice::Happened blankOf(std::type_identity<notice::Happened>, Field) {
    return {{{}, radio::Beep::Key}};
}
Json toWire(const notice::Happened& happened, Field) {
    return {{"t", write(happened.event.time)},
            {"what", write(std::visit(ToWireEvent{}, happened.event.what))}};
}
void fromWire(const Json& json, notice::Happened& happened, Field) {
    const FieldReader field{{}, json};
    WireEvent what;
    field("t", happened.event.time);
    field("what", what);
    happened.event.what = std::visit(FromWireEvent{}, what);
}

} // namespace codec

namespace {

template <typename Message>
Message readMessage(std::string_view text, std::size_t mostValues) {
    try {
        const codec::Json json = codec::parse(text, mostValues);
        // Another version may differ in anything else, so this comes first.
        if (const auto version = json.find("protocol"); version != json.end() && *version != protocolVersion)
            throw Unreadable(Reason::Version, version->is_number() ? version->dump() : "?");
        Message message;
        codec::read(json, message);
        return message;
    } catch (const Unreadable&) {
        throw;
    } catch (const InputError& error) {
        throw Unreadable(Reason::Malformed, error.what());
    } catch (const codec::Json::exception&) {
        throw Unreadable(Reason::Malformed, "a value of the wrong type");
    }
}

void requireWithin(std::size_t size, std::size_t most) {
    if (size > most)
        throw Unreadable(Reason::TooLarge, std::to_string(most));
}

} // namespace

std::string toText(const Request& request) {
    return codec::toText(request);
}

std::string toText(const Notice& notice) {
    return codec::toText(notice);
}

Request readRequest(std::string_view text) {
    constexpr std::size_t mostValues = 500;
    constexpr std::size_t longestWords = limit::wordCharacters + std::string_view("say ").size();
    requireWithin(text.size(),
                  text.starts_with(R"({"type":"paper")") ? limit::paperBytes : limit::messageBytes);
    auto request = readMessage<Request>(text, mostValues);
    if (const auto* step = std::get_if<request::ScriptLine>(&request))
        requireWithin(characterCount(step->line), longestWords);
    if (const auto* spoke = std::get_if<request::Spoke>(&request))
        requireWithin(characterCount(spoke->text), limit::wordCharacters);
    const auto* work = std::get_if<request::Work>(&request);
    if (const auto* turn = work ? std::get_if<radio::Turn>(&work->input) : nullptr)
        requireWithin(static_cast<std::size_t>(std::abs(turn->clicks)), limit::clicks);
    return request;
}

Notice readNotice(std::string_view text) {
    constexpr std::size_t mostValues = 1'000'000;
    return readMessage<Notice>(text, mostValues);
}

} // namespace kanal16::classroom
