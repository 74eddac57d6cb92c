#include "core/procedure/model_answer.h"

#include <fmt/format.h>

#include <algorithm>

namespace kanal16 {

ModelAnswer::ModelAnswer(const RuleBooks& books, const RuleBook& book, const Facts& facts, Manner manner)
    : book_(book), facts_(facts), diction_(books.phrases(), book.language, manner) {}

std::string ModelAnswer::identity(const Slot& slot, const Identity& station) const {
    if (slot.isName())
        return station.name;
    if (slot.isType())
        return station.type.empty() ? diction_.phrase("say.any-ship-type") : station.type;
    if (slot.isCallSign())
        return station.callSign ? diction_.characters(station.callSign->text()) : "";
    return station.mmsi ? "MMSI " + diction_.characters(station.mmsi->digits()) : "";
}

std::string ModelAnswer::message(const Slot& slot) const {
    const bool reportsTrouble = slot.blank != Blank::Text || (facts_.content.empty() && facts_.text.empty());
    std::vector<std::string> pieces;
    if (slot.blank == Blank::LocatedReport && facts_.position)
        pieces.push_back(
            diction_.phrase("say.in-position", {{"position", diction_.position(*facts_.position)}}));
    if (!facts_.text.empty()) {
        pieces.push_back(facts_.text);
    } else {
        for (const Idea& idea : facts_.content)
            pieces.push_back(idea.front());
        if (reportsTrouble && facts_.nature)
            pieces.push_back(diction_.nature(*facts_.nature));
    }
    if (reportsTrouble && facts_.assistance)
        pieces.push_back(diction_.help(*facts_.assistance));
    return join(pieces, ", ");
}

std::string ModelAnswer::timeOfDay(const Slot& slot) const {
    if (!facts_.time || slot.blank == Blank::AnyTime)
        return {};
    return diction_.characters(facts_.time->hhmm()) + " " +
           diction_.phrase(book_.clock == ClockZone::Utc ? "say.utc" : "say.o-clock");
}

std::string ModelAnswer::valueOf(const Slot& slot) const {
    if (slot.term)
        return slot.term->text;
    if (const auto* party = slot.party(facts_))
        return *party ? identity(slot, **party) : "";
    if (slot.isText())
        return message(slot);
    if (slot.isTime())
        return timeOfDay(slot);
    const auto channel = facts_.channel          ? facts_.channel
                         : slot.channels.empty() ? std::nullopt
                                                 : std::optional(slot.channels[0]);
    switch (slot.blank) {
    case Blank::Position:
        return facts_.position ? diction_.position(*facts_.position) : "";
    case Blank::Date:
        return facts_.date ? diction_.date(*facts_.date) : "";
    case Blank::Day:
        return facts_.date ? diction_.characters(fmt::format("{:02}", facts_.date->day)) : "";
    case Blank::Channel:
        return channel ? diction_.phrase("say.channel") + " " + diction_.characters(channel->text()) : "";
    case Blank::ChannelNumber:
        return channel ? diction_.characters(channel->text()) : "";
    case Blank::Nature:
        return !facts_.nature ? "" : facts_.text.empty() ? diction_.nature(*facts_.nature) : facts_.text;
    case Blank::Help:
        return facts_.assistance ? diction_.help(*facts_.assistance) : "";
    default:
        return facts_.persons ? diction_.persons(*facts_.persons) : "";
    }
}

std::string ModelAnswer::of(const Variant& variant, std::size_t first, std::size_t end) const {
    std::string text;
    bool newLine = false;
    const Slot* before = nullptr;
    for (std::size_t i = first; i < end; ++i) {
        const Place& place = variant.places[i];
        const Slot& slot = *place.slot;
        newLine = newLine || slot.startsLine;
        std::string value = valueOf(slot);
        const bool needless = slot.blank == Blank::FixTime && facts_.position &&
                              !std::holds_alternative<LatLon>(*facts_.position);
        if (!place.modelled || (value.empty() && (place.optional || needless)))
            continue;
        if (value.empty())
            value = "[" + diction_.phrase(fmt::format("blank.{}", nameOf(slot.blank))) + "]";
        // A date-time group is written as one figure.
        const bool joined =
            before && before->blank == Blank::Day && isDigit(value[0]) && isDigit(text.back());
        const bool comma =
            before && !before->term && (slot.isCallSign() || slot.isMmsi() || before->isMmsi());
        text += !before || joined ? "" : newLine ? "\n" : comma ? ", " : " ";
        text += slot.leadIn.empty() ? "" : slot.leadIn + " ";
        text += join(std::vector(slot.mostTimes, value), slot.term ? " " : ", ");
        newLine = false;
        before = &slot;
    }
    return text;
}

std::string ModelAnswer::of(const Procedure& procedure) const {
    const auto variants = variantsOf(procedure.form, facts_);
    const auto signingOff = std::find_if(variants.begin(), variants.end(), [this](const Variant& way) {
        const Term* last = way.places.empty() ? nullptr : way.places.back().slot->term;
        return facts_.signsOff && last && last->final;
    });
    const Variant& variant = signingOff == variants.end() ? variants.front() : *signingOff;
    return of(variant, 0, variant.places.size());
}

std::string onOneLine(std::string text) {
    for (auto at = text.find('\n'); at != std::string::npos; at = text.find('\n', at))
        text.replace(
            at, 1,
            at == 0 || std::string_view(".,?!:; ").find(text[at - 1]) != std::string_view::npos ? " " : ", ");
    return text;
}

} // namespace kanal16
