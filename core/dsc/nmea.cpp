#include "core/dsc/nmea.h"

#include "core/content/text.h"
#include "core/dsc/commands.h"
#include "core/dsc/fields.h"
#include "core/dsc/symbols.h"

#include <fmt/format.h>

namespace kanal16::dsc {
namespace {

std::string nmeaSentence(const std::vector<std::string>& fields) {
    const std::string body = join(fields, ",");
    int checksum = 0;
    for (const char c : body)
        checksum ^= c;
    return fmt::format("${}*{:02X}", body, checksum);
}

/// A command without its leading 1.
std::string nmeaCode(Symbol command) {
    return fmt::format("{:02}", command - firstCommand);
}

std::string nmeaEnding(Symbol end) {
    if (end == ending::plain)
        return "S";
    return end == ending::replyWanted ? "R" : "B";
}

std::string nmeaPlace(const Call& call) {
    if (carriesPosition(call))
        return positionDigits(call.position);
    return carriesChannel(call) && call.channel ? channelDigits(*call.channel) : "";
}

} // namespace

std::vector<std::string> nmeaSentences(const Call& call) {
    const bool alert = call.kind == CallKind::DistressAlert;
    const bool namesCasualty = concernsDistress(call) && !alert;
    const bool expanded = carriesPosition(call) && call.position;

    std::vector<std::string> sentences{nmeaSentence({
        "CDDSC",
        nmeaCode(formatOf(call)),
        identityDigits(call.from),
        nmeaCode(categorySymbol(concernsDistress(call) ? Priority::Distress : call.priority)),
        nmeaCode(alert ? natureOf(call) : firstTelecommandOf(call)),
        nmeaCode(secondTelecommandOf(call)),
        nmeaPlace(call),
        carriesPosition(call) ? timeDigits(call.time) : "",
        namesCasualty && call.casualty ? identityDigits(*call.casualty) : "",
        namesCasualty ? nmeaCode(natureOf(call)) : "",
        nmeaEnding(endingOf(call)),
        expanded ? "E" : "",
    })};
    if (expanded)
        sentences.push_back(nmeaSentence({"CDDSE", "1", "1", "A", identityDigits(call.from),
                                          nmeaCode(finerPosition), finerPositionDigits(*call.position)}));
    return sentences;
}

} // namespace kanal16::dsc
