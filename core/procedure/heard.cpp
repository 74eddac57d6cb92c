#include "core/procedure/heard.h"

#include "core/procedure/layout.h"
#include "core/procedure/recognition.h"

#include <algorithm>

namespace kanal16 {
namespace {

Identity identityNamedBy(const Attempt& attempt, std::size_t item) {
    if (const Identity* station = attempt.stationOf(item))
        return *station;
    const Item& said = attempt.items()[item];
    if (const auto* mmsi = said.as<said::Mmsi>())
        return {mmsi->digits};
    return {std::string(said.as<said::Name>()->bare.of(attempt.reading.text))};
}

/// Who is called decides which forms can apply, so it is read before the procedure is known.
void readAddress(const Attempt& attempt, Heard& heard) {
    for (std::size_t item = 0; item < attempt.items().size(); ++item) {
        const Term* term = attempt.termOf(item);
        if (attempt.isOwn(item) || attempt.isTerm(item, Element::ThisIs) ||
            attempt.isTerm(item, Element::Phrase))
            return;
        if (term && term->element == Element::Signal)
            heard.signal = std::max(heard.signal, term->priority);
        heard.toAllStations = heard.toAllStations || attempt.isTerm(item, Element::Addressee);
        const Item& said = attempt.items()[item];
        const bool names = attempt.stationOf(item) ||
                           (said.is<said::Name>() && (said.count > 1 || attempt.termOf(item + 1)));
        if (names && !heard.called && !heard.toAllStations)
            heard.called = identityNamedBy(attempt, item);
    }
}

/// The other ship that is named once the call is over.
std::optional<Identity> shipInMessage(const Attempt& attempt) {
    bool afterCall = false;
    for (std::size_t item = 0; item < attempt.items().size(); ++item) {
        afterCall = afterCall || attempt.isTerm(item, Element::ThisIs);
        const Identity* station = attempt.stationOf(item);
        if (afterCall && station && !station->coast && !attempt.isOwn(item))
            return *station;
    }
    return std::nullopt;
}

void readCaller(const Layout& layout, Heard& heard) {
    const Attempt& attempt = layout.attempt;
    const auto indexOf = [&](const Item* item) {
        return static_cast<std::size_t>(item - attempt.items().data());
    };
    if (const Item* name = layout.itemFor(Blank::Name); name && name->is<said::Name>()) {
        const Identity named = identityNamedBy(attempt, indexOf(name));
        heard.repeatsName = name->count > 1;
        heard.caller = {named.name, named.type, {}, {}, named.coast};
    }
    if (const Item* sign = layout.itemFor(Blank::CallSign))
        heard.caller.callSign = CallSign::parse(sign->as<said::CallSign>()->text);
    if (const Item* mmsi = layout.itemFor(Blank::Mmsi))
        heard.caller.mmsi = Mmsi::parse(mmsi->as<said::Mmsi>()->digits);
    if (const Item* casualty = layout.itemFor(Blank::Casualty))
        heard.casualty = identityNamedBy(attempt, indexOf(casualty));
    else if (const Item* number = layout.itemFor(Blank::CasualtyMmsi))
        heard.casualty = identityNamedBy(attempt, indexOf(number));
}

void readValues(const Items& items, Heard& heard) {
    for (const Item& item : items) {
        if (const auto* position = item.as<said::Position>();
            position && position->isComplete() && !heard.position)
            heard.position = position->value;
        else if (const auto* nature = item.as<said::Nature>();
                 nature && heard.nature.value_or(Nature::Undesignated) == Nature::Undesignated)
            heard.nature = nature->value;
        else if (const auto* help = item.as<said::Help>();
                 help && heard.help.value_or(Assistance::Immediate) == Assistance::Immediate)
            heard.help = help->value;
        else if (const auto* persons = item.as<said::Persons>(); persons && (persons->firm || !heard.persons))
            heard.persons = persons->everyone || !heard.persons ? persons->count : *heard.persons;
        else if (const auto* channel = item.as<said::Channel>(); channel && !heard.channel)
            heard.channel = channel->value;
    }
}

/// "I say again", or "say again" beside a value, repeats the speaker's own words.
bool repeatsAValue(const Words& words, const Items& items) {
    for (std::size_t at = 0; at < words.size(); ++at) {
        const Hit* repeat = words.find(at, Cue::Repeat);
        if (!repeat)
            continue;
        const bool hasValues = std::any_of(items.begin(), items.end(), [](const Item& item) {
            return item.is<said::Position, said::Nature, said::Persons>();
        });
        if (words[at].word == "i" || words[at].word == "ich" || hasValues)
            return true;
    }
    return false;
}

} // namespace

Heard overhear(std::string_view text, const RuleBooks& books, const RuleBook& book, Facts facts) {
    const auto reading = std::make_shared<const Reading>(readAgainst(text, books, book, facts, true));
    Heard heard;
    heard.words = {reading, &reading->words};
    heard.message = {0, reading->words.size()};
    readValues(reading->items, heard);
    heard.repeatsItself = repeatsAValue(reading->words, reading->items);
    {
        const Attempt opening(books, book, facts, *reading);
        readAddress(opening, heard);
        const auto named = shipInMessage(opening);
        // In an acknowledgement, the ship in distress stands where the station called would.
        facts.casualty = named ? named : heard.called && !heard.called->coast ? heard.called : facts.own;
    }
    facts.called = heard.called;
    facts.nature = heard.nature;
    facts.assistance = heard.help;
    if (!heard.position)
        facts.position.reset();

    const Attempt attempt(books, book, facts, *reading);
    const Layout layout(recognise(attempt, Among::AllProcedures), attempt);
    readCaller(layout, heard);
    bool anyTerm = false;
    for (std::size_t item = 0; item < reading->items.size(); ++item) {
        const Term* term = attempt.termOf(item);
        anyTerm = anyTerm || (term && term->element != Element::Closing);
        if (term && term->element == Element::Closing && item + 1 == reading->items.size())
            heard.signsOff = term->final;
    }
    if (anyTerm || (heard.called && !heard.caller.name.empty()))
        heard.procedure = &layout.procedure;
    if (const Item* number = layout.itemFor(Blank::ChannelNumber); number && number->is<said::Number>())
        heard.channel = Channel(number->as<said::Number>()->value);
    heard.hasMessage = layout.hasFreeWords();
    if (layout.itemFor(Blank::Name) && layout.messageBegin() > 0)
        heard.message.first = reading->items[layout.messageBegin() - 1].end;
    return heard;
}

} // namespace kanal16
