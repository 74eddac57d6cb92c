#include "core/dsc/description.h"

#include "core/content/text.h"
#include "core/dsc/commands.h"
#include "core/dsc/symbols.h"

#include <fmt/format.h>

#include <array>
#include <utility>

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

Term formatTermOf(Symbol symbol) {
    return symbol == format::distress   ? Term{"distress", "Notfall"}
           : symbol == format::allShips ? Term{"all ships", "alle Funkstellen"}
           : symbol == format::group    ? Term{"group", "Gruppe"}
           : symbol == format::area     ? Term{"area", "Gebiet"}
                                        : Term{"one station", "eine Funkstelle"};
}

Term commandTermOf(Symbol symbol) {
    switch (symbol) {
    case telecommand::telephony:
    case telecommand::duplexTelephony:
        return {"speech", "Sprechfunk"};
    case telecommand::polling:
        return {"polling", "Abfrage"};
    case telecommand::unable:
        return {"unable", "nicht möglich"};
    case telecommand::distressAck:
        return {"acknowledgement", "Bestätigung"};
    case telecommand::distressRelay:
        return {"relay", "Weiterleitung"};
    case telecommand::test:
        return {"test", "Test"};
    case telecommand::position:
        return {"position", "Position"};
    default:
        return {"none", "keiner"};
    }
}

} // namespace

std::string termFor(Nature nature, Language language) {
    return natureTerms.at(static_cast<std::size_t>(nature)).in(language);
}

std::vector<OpenedField> openUp(const Message& message, Language language) {
    const auto call = decode(message);
    if (!call)
        return {};
    constexpr auto categories = std::to_array<Term>({{"routine", "Routine"},
                                                     {"safety", "Sicherheit"},
                                                     {"urgency", "Dringlichkeit"},
                                                     {"distress", "Notfall"}});
    const Symbols& symbols = message.symbols;
    const std::string unknown = Term{"not given", "keine Angabe"}.in(language);
    std::vector<OpenedField> fields;
    std::size_t at = 0;
    const auto add = [&](Term name, std::size_t count, std::string meaning) {
        const std::size_t first = std::exchange(at, std::min(at + count, symbols.size()));
        fields.push_back({name.in(language),
                          {symbols.begin() + static_cast<std::ptrdiff_t>(first),
                           symbols.begin() + static_cast<std::ptrdiff_t>(at)},
                          std::move(meaning)});
    };
    const auto command = [&] { return commandTermOf(symbols[at]).in(language); };
    const std::string position = call->position ? kanal16::toText(*call->position) : unknown;
    const std::string time =
        call->time ? fmt::format("{:02}:{:02} UTC", call->time->hour(), call->time->minute()) : unknown;

    add({"Format", "Format"}, 2, formatTermOf(symbols[0]).in(language));
    if (call->to || call->area)
        add({"To", "An"}, 5, addresseeOf(*call, language));
    if (call->kind != CallKind::DistressAlert)
        add({"Category", "Kategorie"}, 1,
            categories.at(static_cast<std::size_t>(call->priority)).in(language));
    add({"From", "Von"}, 5, call->from.digits());
    if (concernsDistress(*call)) {
        if (call->kind != CallKind::DistressAlert) {
            add({"Purpose", "Zweck"}, 1, command());
            add({"Ship in distress", "Havarist"}, 5, call->casualty ? call->casualty->digits() : unknown);
        }
        add({"Nature", "Art des Notfalls"}, 1, natureTermOf(*call).in(language));
        add({"Position", "Position"}, 5, position);
        add({"Time", "Uhrzeit"}, 2, time);
        add({"Goes on by", "Weiter per"}, 1, command());
    } else {
        add({"Purpose", "Zweck"}, 2,
            call->reply == Reply::Unable ? reasonTerms.at(static_cast<std::size_t>(call->reason)).in(language)
                                         : command());
        if (carriesPosition(*call)) {
            add({"Position", "Position"}, 6, position);
            add({"Time", "Uhrzeit"}, 2, time);
        } else {
            add({"Channel", "Kanal"}, symbols.size() - at - 2,
                call->channel ? call->channel->text() : unknown);
        }
    }
    const Symbol end = endingOf(*call);
    add({"End and check", "Ende und Prüfung"}, symbols.size() - at,
        (end == ending::replyWanted ? Term{"answer wanted", "Antwort erbeten"}
         : end == ending::reply     ? Term{"an answer", "eine Antwort"}
                                    : Term{"end", "Ende"})
            .in(language));
    return fields;
}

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
