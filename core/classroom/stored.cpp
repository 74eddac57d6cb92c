#include "core/classroom/stored.h"

namespace kanal16::codec {

void code(Node& node, classroom::Record& record) {
    node("title", record.title);
    node("result", record.result);
}

void codeUnclear(Node& node, std::vector<Span>& spans) {
    node.member("unclear").list(spans, [](Node& entry, Span& span) {
        entry("begin", span.begin);
        entry("end", span.end);
    });
}

void code(Node& node, classroom::Venue::Station& station) {
    code(node, station.identity);
    code(node, station.spot);
}

void code(Node& node, classroom::Venue& venue) {
    node("content", venue.content);
    node("book", venue.bookName);
    node("area", venue.area);
    node("centre", venue.centre);
    node("clock", venue.clock);
    node("stations", venue.stations);
    node.sparse("markedAgain", venue.markedAgain);
}

void code(Node& node, classroom::SeatStatus::LastCall& call) {
    node("verdict", call.verdict);
    node("score", call.score);
    node("remark", call.remark);
}

void code(Node& node, classroom::SeatStatus& status) {
    node("name", status.name);
    node("language", status.language);
    node.sparse("removed", status.removed);
    node("gps", status.gps);
    node("ship", status.ship);
    node("spot", status.spot);
    node("shipInHand", status.shipInHand);
    node.sparse("work", status.work);
    node.sparse("paper", status.paper);
    node("lastCall", status.lastCall);
    node("set", status.set);
}

void code(Node& node, classroom::SeatMarks& marks) {
    node("ether", marks.ether);
    node.sparse("transmitted", marks.hasTransmitted);
    node("finished", marks.finished);
    node("task", marks.task);
}

void code(Node& node, classroom::Traffic& traffic) {
    node("t", traffic.time);
    node("from", traffic.from);
    node("channel", traffic.channel);
    node("words", traffic.words);
    node("call", traffic.call);
}

} // namespace kanal16::codec
