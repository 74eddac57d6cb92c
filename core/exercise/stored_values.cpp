#include "core/exercise/stored.h"

namespace kanal16::codec {
namespace {

template <typename Value>
void codeParsed(Node& node, Value& value, const std::string& text, const char* what) {
    const std::string_view found = node.text(text);
    if (!node.isRead())
        return;
    const auto parsed = Value::parse(found);
    if (!parsed)
        node.fail(std::string("it is no ") + what);
    value = *parsed;
}

} // namespace

Channel blankOf(Tag<Channel>) {
    return channel16;
}

Mmsi blankOf(Tag<Mmsi>) {
    return Mmsi::parse("999999999").value();
}

CallSign blankOf(Tag<CallSign>) {
    return CallSign::parse("DA2000").value();
}

dsc::Call blankOf(Tag<dsc::Call>) {
    return {dsc::CallKind::Test, blank<Mmsi>()};
}

void code(Node& node, Channel& channel) {
    int number = channel.number();
    code(node, number);
    if (node.isRead())
        channel = Channel(number);
}

void code(Node& node, Mmsi& mmsi) {
    codeParsed(node, mmsi, mmsi.digits(), "MMSI");
}

void code(Node& node, CallSign& sign) {
    codeParsed(node, sign, sign.text(), "call sign");
}

void code(Node& node, TimeOfDay& time) {
    codeParsed(node, time, time.hhmm(), "time of day");
}

void code(Node& node, Identity& station) {
    node("name", station.name);
    node("kind", station.type);
    node("callSign", station.callSign);
    node("mmsi", station.mmsi);
    node("coast", station.coast);
}

void code(Node& node, LatLon& spot) {
    node("lat", spot.lat);
    node("lon", spot.lon);
}

void code(Node& node, dsc::Message& message) {
    node("symbols", message.symbols);
    node("expansion", message.expansion);
}

void code(Node& node, dsc::Call& call) {
    dsc::Message message = node.isRead() ? dsc::Message{} : dsc::encode(call);
    code(node, message);
    if (!node.isRead())
        return;
    const auto decoded = dsc::decode(message);
    if (!decoded)
        node.fail("the symbols are no DSC call");
    call = *decoded;
}

void code(Node& node, Span& span) {
    node.tuple(span.begin, span.end);
}

void code(Node& node, Stretch& stretch) {
    node.tuple(stretch.span.begin, stretch.span.end, stretch.start, stretch.end);
}

void requireWithin(const Node& node, const std::string& words, Span span) {
    if (node.isRead() && (span.begin > span.end || span.end > words.size()))
        node.fail("it marks words that are not there");
}

void codeTranscript(Node& node, const char* key, Transcript& heard) {
    const auto codeWithin = [&](const char* name, auto& values, const auto& spanOf) {
        if (!node.isRead() || node.has(name))
            node.member(name).list(values, [&](Node& entry, auto& value) {
                code(entry, value);
                requireWithin(entry, heard.text, spanOf(value));
            });
    };
    node(key, heard.text);
    codeWithin("unclear", heard.unclear, std::identity());
    codeWithin("stretches", heard.stretches, std::mem_fn(&Stretch::span));
}

constexpr auto kindsOf(Tag<radio::Input>) {
    return std::to_array<std::string_view>({"down", "up", "turn", "cover"});
}

void code(Node& node, radio::Input& input) {
    codeKind(node, "type", input);
    if (auto* down = std::get_if<radio::KeyDown>(&input)) {
        node("key", down->key);
    } else if (auto* up = std::get_if<radio::KeyUp>(&input)) {
        node("key", up->key);
    } else if (auto* turn = std::get_if<radio::Turn>(&input)) {
        node("knob", turn->knob);
        node("clicks", turn->clicks);
    } else {
        node("open", std::get<radio::MoveCover>(input).open);
    }
}

void code(Node& node, radio::Row& row) {
    node("text", row.text);
    node("detail", row.detail);
    node("selected", row.selected);
    node("caret", row.caret);
}

void code(Node& node, radio::Screen& screen) {
    node("form", screen.form);
    node("title", screen.title);
    node("rows", screen.rows);
    node("moreAbove", screen.moreAbove);
    node("moreBelow", screen.moreBelow);
    node("secondsLeft", screen.secondsLeft);
    node("softKeys", screen.softKeys);
    node("moreSoftKeys", screen.moreSoftKeys);
    node("hint", screen.hint);
}

void code(Node& node, radio::Snapshot& snapshot) {
    node("on", snapshot.on);
    node("channel", snapshot.channel);
    node("watts", snapshot.watts);
    node("waters", snapshot.waters);
    node("transmitting", snapshot.transmitting);
    node("hiss", snapshot.hiss);
    node("alarm", snapshot.alarm);
    node("volume", snapshot.volume);
    node("squelch", snapshot.squelch);
    node("channelDetent", snapshot.channelDetent);
    node("coverOpen", snapshot.coverOpen);
    node("backlight", snapshot.backlight);
    node("contrast", snapshot.contrast);
    node("status", snapshot.status);
    node("marks", snapshot.marks);
    node("unreadCalls", snapshot.unreadCalls);
    node("screen", snapshot.screen);
    node("lines", snapshot.lines);
}

} // namespace kanal16::codec
