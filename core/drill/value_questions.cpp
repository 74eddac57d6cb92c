#include "core/drill/questions.h"

#include <fmt/format.h>

namespace kanal16::drill {
namespace {

Question questionOn(const Drawn& drawn, Reply reply, const std::string& prompt, const Draws& draws) {
    const bool say = reply == Reply::Say;
    return {reply,
            draws.tell("prompt." + prompt + (say ? ".say" : ".hear")),
            say ? drawn.shown : "",
            say ? "" : drawn.said,
            draws.onAir(),
            {draws.part(drawn, reply)},
            {}};
}

/// The mark is given: its name was not spelled, so it cannot be asked for exactly.
Question offsetToTakeDown(const BearingFrom& offset, const Draws& draws) {
    using Kind = due::Figures::Kind;
    const Drawn bearing =
        draws.figures("bearing", {fmt::format("{:03.0f}", offset.bearing), Kind::Bearing}, "figure.course");
    const Drawn distance = draws.figures("distance", {fmt::format("{:g}", offset.miles)}, "figure.distance");
    return {Reply::Write,
            draws.tell("prompt.offset.hear", {{"mark", offset.place}}),
            {},
            draws.place(offset).said,
            draws.onAir(),
            {draws.part(bearing, Reply::Write), draws.part(distance, Reply::Write)},
            {}};
}

std::vector<Quantity> quantitiesUnder(const RuleBook& book) {
    const Quantity time = book.clock == ClockZone::Utc ? Quantity::Time : Quantity::LocalTime;
    if (book.waters == Waters::Inland)
        return {time,
                time,
                Quantity::Channel,
                Quantity::Kilometre,
                Quantity::Kilometre,
                Quantity::Kilometre,
                Quantity::Length,
                Quantity::Draught,
                Quantity::Atis};
    const Quantity identity = book.usesDsc ? Quantity::Mmsi : Quantity::Length;
    return {identity,         identity,           time,           time, Quantity::Channel, Quantity::Course,
            Quantity::Course, Quantity::Distance, Quantity::Speed};
}

} // namespace

Questions spellingQuestions(Draws& draws, Reply reply, int count) {
    Questions questions;
    for (int i = 0; i < count; ++i) {
        const Drawn drawn = i % 3 == 1 ? draws.callSign() : draws.name();
        questions.push_back(questionOn(drawn, reply, drawn.id, draws));
    }
    return questions;
}

Questions figureQuestions(Draws& draws, const RuleBook& book, Reply reply, int count) {
    const std::vector<Quantity> quantities = draws.shuffled(quantitiesUnder(book));
    Questions questions;
    questions.reserve(count);
    for (int i = 0; i < count; ++i)
        questions.push_back(
            questionOn(draws.figures(quantities[i % quantities.size()]), reply, "figures", draws));
    return questions;
}

Questions positionQuestions(Draws& draws, int count) {
    Questions questions;
    for (int i = 0; i < count; ++i) {
        const Reply reply = i % 2 == 0 ? Reply::Say : Reply::Write;
        const bool fromAMark = draws.waters() == Waters::Sea && i / 2 % 3 == 2;
        if (!fromAMark)
            questions.push_back(questionOn(draws.position(), reply, "position", draws));
        else if (reply == Reply::Say)
            questions.push_back(questionOn(draws.place(draws.offset()), reply, "position", draws));
        else
            questions.push_back(offsetToTakeDown(draws.offset(), draws));
    }
    return questions;
}

} // namespace kanal16::drill
