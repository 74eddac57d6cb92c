#pragma once

#include "core/classroom/codec.h"
#include "core/classroom/move.h"

/// The JSON of the values that both the protocol and a class's log carry.
namespace kanal16::classroom::codec {

template <typename Value>
Value parsed(const Json& json, const char* what) {
    if (auto value = Value::parse(json.get<std::string>()))
        return *value;
    throw InputError(std::string("it is no ") + what);
}

inline Json toWire(Millis time, Field) {
    return time.count();
}
inline void fromWire(const Json& json, Millis& time, Field) {
    Millis::rep count = 0;
    read(json, count);
    time = Millis(count);
}

inline Channel blankOf(std::type_identity<Channel>, Field) {
    return channel16;
}
inline Json toWire(Channel channel, Field) {
    return channel.number();
}
inline void fromWire(const Json& json, Channel& channel, Field) {
    int number = 0;
    read(json, number);
    channel = Channel(number);
}

inline Mmsi blankOf(std::type_identity<Mmsi>, Field) {
    return *Mmsi::parse("999999999");
}
inline Json toWire(const Mmsi& mmsi, Field) {
    return mmsi.digits();
}
inline void fromWire(const Json& json, Mmsi& mmsi, Field) {
    mmsi = parsed<Mmsi>(json, "MMSI");
}

inline CallSign blankOf(std::type_identity<CallSign>, Field) {
    return *CallSign::parse("DA2000");
}
inline Json toWire(const CallSign& sign, Field) {
    return sign.text();
}
inline void fromWire(const Json& json, CallSign& sign, Field) {
    sign = parsed<CallSign>(json, "call sign");
}

inline Json toWire(const GradedCall& call, Field) {
    return exam::stored::callJson(call);
}
inline void fromWire(const Json& json, GradedCall& call, Field) {
    call = exam::stored::callFrom(json);
}
inline Json toWire(const Result& result, Field) {
    return exam::stored::resultJson(result);
}
inline void fromWire(const Json& json, Result& result, Field) {
    result = exam::stored::resultFrom(json);
}

void fields(Is<Identity> auto& ship, auto field) {
    field("name", ship.name);
    field("kind", ship.type);
    field("callSign", ship.callSign);
    field("mmsi", ship.mmsi);
    field("coast", ship.coast);
}
void fields(Is<LatLon> auto& spot, auto field) {
    field("lat", spot.lat);
    field("lon", spot.lon);
}
void fields(Is<Span> auto& span, auto field) {
    field("begin", span.begin);
    field("end", span.end);
}
void fields(Is<dsc::Message> auto& message, auto field) {
    field("symbols", message.symbols);
    field("expansion", message.expansion);
}
void fields(Is<Record> auto& record, auto field) {
    field("title", record.title);
    field("result", record.result);
}

constexpr auto kindsOf(std::type_identity<radio::Input>, Field) {
    return std::to_array<std::string_view>({"down", "up", "turn", "cover"});
}
void fields(Is<radio::KeyDown> auto& down, auto field) {
    field("key", down.key);
}
void fields(Is<radio::KeyUp> auto& up, auto field) {
    field("key", up.key);
}
void fields(Is<radio::Turn> auto& turn, auto field) {
    field("knob", turn.knob);
    field("clicks", turn.clicks);
}
void fields(Is<radio::MoveCover> auto& cover, auto field) {
    field("open", cover.open);
}

} // namespace kanal16::classroom::codec
