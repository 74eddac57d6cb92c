#include "core/classroom/protocol.h"

#include "core/classroom/stored.h"

#include <fmt/format.h>

namespace kanal16::codec {

constexpr auto kindsOf(Tag<classroom::Request>) {
    return std::to_array<std::string_view>(
        {"hello", "work", "step", "spoke", "let-go", "hand-in", "paper", "results"});
}

void code(Node& node, classroom::request::Hello& hello) {
    node("protocol", hello.protocol);
    node("name", hello.name);
    node("proof", hello.proof);
    node("token", hello.token);
    node("language", hello.language);
}

void code(Node& node, classroom::request::Work& work) {
    node("input", work.input);
}

void code(Node& node, classroom::request::ScriptLine& step) {
    node("line", step.line);
}

void code(Node& node, classroom::request::Spoke& spoke) {
    node("text", spoke.text);
    codeUnclear(node, spoke.unclear);
}

void code(Node& node, classroom::request::Paper& paper) {
    node("sitting", paper.sitting);
}

constexpr auto kindsOf(Tag<classroom::Notice>) {
    return std::to_array<std::string_view>(
        {"welcome", "refusal", "card", "display", "caption", "event", "step-ended", "record", "results"});
}

void code(Node& node, classroom::notice::Welcome& welcome) {
    node("protocol", welcome.protocol);
    node("class", welcome.className);
    node("seat", welcome.seat);
}

void code(Node& node, classroom::notice::Refusal& refusal) {
    node("reason", refusal.reason);
    node("message", refusal.message);
}

void code(Node& node, classroom::StepEnded& ended) {
    node("trouble", ended.trouble);
}

void code(Node& node, classroom::notice::Results& results) {
    node("t", results.time);
    node("records", results.records);
}

void code(Node& node, classroom::notice::Caption& caption) {
    node("serial", caption.serial);
    node("from", caption.from);
    node("soFar", caption.soFar);
    node("whole", caption.whole);
    node("strength", caption.strength);
}

void code(Node& node, classroom::Card::Task& task) {
    node("text", task.text);
    node("state", task.state);
}

void code(Node& node, classroom::Card::Listing& listing) {
    node("station", listing.station);
    node("detail", listing.detail);
    node("spot", listing.spot);
}

void code(Node& node, classroom::Card& card) {
    node("title", card.title);
    node("story", card.story);
    node("steps", card.steps);
    node("ownEther", card.ownEther);
    node("frozen", card.frozen);
    node("paper", card.paper);
    node("ship", card.ship);
    node("spot", card.spot);
    node("position", card.position);
    node("persons", card.persons);
    node("clock", card.clock);
    node("rules", card.rules);
    node("radio", card.radio);
    node("area", card.area);
    node("spoken", card.spoken);
    node("stations", card.stations);
}

void code(Node& node, classroom::notice::Display& display) {
    node("t", display.time);
    code(node, display.snapshot);
}

classroom::notice::Happened blankOf(Tag<classroom::notice::Happened>) {
    return {blank<Event>()};
}

void code(Node& node, classroom::notice::Happened& happened) {
    code(node, happened.event);
}

} // namespace kanal16::codec

namespace kanal16::classroom {
namespace {

template <typename Message>
Message readMessage(std::string_view text, std::size_t mostValues) {
    Message message;
    const auto read = [&](codec::Node& node) {
        // Another version may differ in anything else, so this comes first.
        if (node.has("protocol")) {
            codec::Node version = node.member("protocol");
            if (!version.isNumber())
                throw Unreadable(Reason::Version, "?");
            if (version.number(0) != protocolVersion)
                throw Unreadable(Reason::Version, fmt::format("{}", version.number(0)));
        }
        code(node, message);
    };
    try {
        codec::Document(text, {.values = mostValues, .depth = 16}).read(read);
    } catch (const Unreadable&) {
        throw;
    } catch (const InputError& error) {
        throw Unreadable(Reason::Malformed, error.what());
    }
    return message;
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
