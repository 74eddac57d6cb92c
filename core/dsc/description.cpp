#include "core/dsc/description.h"

#include "core/content/text.h"
#include "core/dsc/commands.h"

#include <fmt/format.h>

#include <array>

namespace kanal16::dsc {
namespace {

struct Term {
    std::string_view english;
    std::string_view german;

    std::string in(Language language) const {
        return std::string(language == Language::German ? german : english);
    }
};

/// These three follow the order of Nature, UnableReason and Priority.
constexpr auto natureTerms = std::to_array<Term>({
    {"fire or explosion", "Feuer oder Explosion"},
    {"flooding", "Wassereinbruch"},
    {"collision", "Kollision"},
    {"grounding", "Grundberührung"},
    {"listing", "Schlagseite"},
    {"sinking", "Sinken"},
    {"disabled and adrift", "manövrierunfähig und treibend"},
    {"undesignated", "Art des Notfalls nicht angegeben"},
    {"abandoning ship", "Schiff wird verlassen"},
    {"piracy", "Piraterie"},
    {"man overboard", "Mensch über Bord"},
});

constexpr auto reasonTerms = std::to_array<Term>({
    {"no reason given", "ohne Angabe eines Grundes"},
    {"congestion", "Überlastung"},
    {"busy", "besetzt"},
    {"queue", "Warteschlange"},
    {"station barred", "Funkstelle gesperrt"},
    {"no operator", "kein Funker verfügbar"},
    {"operator away", "Funker vorübergehend abwesend"},
    {"equipment disabled", "Anlage außer Betrieb"},
    {"cannot use that channel", "Kanal nicht nutzbar"},
    {"cannot use that mode", "Betriebsart nicht nutzbar"},
});

constexpr auto priorityTerms = std::to_array<Term>({
    {"Routine call", "Routineanruf"},
    {"Safety call", "Sicherheitsanruf"},
    {"Urgency call", "Dringlichkeitsanruf"},
    {"Distress call", "Notanruf"},
});

Term headingOf(const Call& call) {
    if (call.reply == Reply::Unable)
        return {"Refusal", "Ablehnung"};
    const bool reply = call.reply == Reply::Able;
    switch (call.kind) {
    case CallKind::DistressAlert:
        return {"Distress alert", "Notalarm"};
    case CallKind::DistressAck:
        return call.isSelfCancel() ? Term{"Distress cancellation", "Widerruf des Notalarms"}
                                   : Term{"Distress acknowledgement", "Bestätigung des Notalarms"};
    case CallKind::DistressRelay:
        return reply ? Term{"Relay acknowledgement", "Bestätigung der Weiterleitung"}
                     : Term{"Distress relay", "Weiterleitung eines Notalarms"};
    case CallKind::Group:
        return {"Group call", "Gruppenanruf"};
    case CallKind::Test:
        return reply ? Term{"Test acknowledgement", "Bestätigung des Testanrufs"}
                     : Term{"Test call", "Testanruf"};
    case CallKind::PositionRequest:
        return reply ? Term{"Position report", "Positionsmeldung"}
                     : Term{"Position request", "Positionsabfrage"};
    case CallKind::Polling:
        return reply ? Term{"Polling acknowledgement", "Bestätigung der Abfrage"}
                     : Term{"Polling call", "Abfrage"};
    default:
        return reply ? Term{"Acknowledgement", "Bestätigung"}
                     : priorityTerms.at(static_cast<std::size_t>(call.priority));
    }
}

std::string areaText(const Area& area, Language language) {
    return fmt::format(fmt::runtime(Term{"the area {}° south and {}° east of {:02}°{} {:03}°{}",
                                         "das Gebiet {}° südlich und {}° östlich von {:02}°{} {:03}°{}"}
                                        .in(language)),
                       area.height, area.width, std::abs(area.north), area.north < 0 ? 'S' : 'N',
                       std::abs(area.west), area.west < 0 ? 'W' : 'E');
}

/// Empty for alerts and their acknowledgements, which always go to everyone.
std::string addresseeOf(const Call& call, Language language) {
    if (call.to)
        return call.to->digits();
    if (call.area)
        return areaText(*call.area, language);
    const bool toAll = call.kind == CallKind::AllShips || call.kind == CallKind::DistressRelay;
    return toAll ? Term{"all ships", "alle Funkstellen"}.in(language) : "";
}

Term natureTermOf(const Call& call) {
    if (call.fromEpirb)
        return {"EPIRB emission", "EPIRB-Aussendung"};
    return natureTerms.at(
        static_cast<std::size_t>(fitsDscAlert(call.nature) ? call.nature : Nature::Undesignated));
}

std::vector<std::string> detailsOf(const Call& call, Language language) {
    std::vector<std::string> details;
    if (concernsDistress(call) && call.kind != CallKind::DistressAlert && !call.isSelfCancel())
        details.push_back(
            Term{"casualty ", "Havarist "}.in(language) +
            (call.casualty ? call.casualty->digits() : Term{"unknown", "unbekannt"}.in(language)));
    if (concernsDistress(call))
        details.push_back(natureTermOf(call).in(language));
    if (call.reply == Reply::Unable)
        details.push_back(reasonTerms.at(static_cast<std::size_t>(call.reason)).in(language));
    if (carriesPosition(call)) {
        details.push_back(call.position ? kanal16::toText(*call.position)
                                        : Term{"no position", "keine Position"}.in(language));
        if (call.time)
            details.push_back(fmt::format("{:02}:{:02} UTC", call.time->hour(), call.time->minute()));
    }
    if (call.channel)
        details.push_back(Term{"channel ", "Kanal "}.in(language) + call.channel->text());
    return details;
}

} // namespace

std::string describe(const Call& call, Language language) {
    std::string line =
        headingOf(call).in(language) + Term{" from ", " von "}.in(language) + call.from.digits();
    if (const std::string addressee = addresseeOf(call, language); !addressee.empty())
        line += Term{" to ", " an "}.in(language) + addressee;
    if (const auto details = detailsOf(call, language); !details.empty())
        line += ": " + join(details, ", ");
    return line;
}

} // namespace kanal16::dsc
