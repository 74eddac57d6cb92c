#include "core/drill/checks.h"
#include "core/language/reading.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace kanal16::drill {
namespace {

/// Far finer than the tenth that a display shows; it absorbs only the arithmetic.
constexpr double exactness = 0.005;

/// Collects a sentence for each component that differs.
class Differences {
public:
    explicit Differences(const Examiner& examiner) : examiner_(examiner) {}

    void between(const said::Position& given, LatLon due) {
        const auto& spot = std::get<LatLon>(given.value);
        coordinate("latitude", given.hasLatitude, spot.lat - due.lat, latitudeOf(spot), latitudeOf(due));
        coordinate("longitude", given.hasLongitude, spot.lon - due.lon, longitudeOf(spot), longitudeOf(due));
    }

    void between(const said::Position& given, const BearingFrom& due) {
        const auto& offset = std::get<BearingFrom>(given.value);
        if (given.compassSector > 0 || angleBetween(offset.bearing, due.bearing) > exactness)
            add("bearing", fmt::format("{:03.0f}°", due.bearing));
        if (std::abs(offset.miles - due.miles) > exactness)
            add("distance", decimal(due.miles));
        if (offset.place != due.place)
            add("mark", due.place);
    }

    void between(const said::Position& given, const RiverKilometre& due) {
        const auto& river = std::get<RiverKilometre>(given.value);
        if (river.waterway != due.waterway)
            add("waterway", due.waterway);
        if (std::abs(river.km - due.km) > exactness)
            add("kilometre", decimal(due.km));
    }

    std::string text() const { return join(sentences_, " "); }

private:
    void coordinate(const std::string& axis, bool given, double degreesOff, DegreesMinutes said,
                    DegreesMinutes due) {
        if (!given)
            return add(axis + "-missing", toText(due));
        if (std::abs(degreesOff) * 60 <= exactness)
            return;
        const bool onlySide =
            said.degrees == due.degrees && said.tenths == due.tenths && said.hemisphere != due.hemisphere;
        sentences_.push_back(
            examiner_.say(toText(said) == toText(due) ? "place." + axis + "-missing" : "place." + axis,
                          {{"due", toText(due)}, {"given", toText(said)}}));
        if (onlySide)
            add("side", {});
    }

    std::string decimal(double value) const {
        std::string text = fmt::format("{:g}", value);
        if (examiner_.language == Language::German)
            std::replace(text.begin(), text.end(), '.', ',');
        return text;
    }

    void add(const std::string& key, const std::string& due) {
        sentences_.push_back(examiner_.say("place." + key, {{"due", due}}));
    }

    const Examiner& examiner_;
    std::vector<std::string> sentences_;
};

Reading readPlace(std::string_view answer, const Position& due, const Examiner& examiner) {
    Context context;
    context.position = due;
    context.shorthand = false;
    std::string text(answer);
    // On a pad, "Rhein 554" needs no unit.
    if (std::holds_alternative<RiverKilometre>(due) && examiner.question.reply == Reply::Write) {
        const Words words(examiner.lexicon().tokensOf(text), examiner.lexicon());
        const Tokens& tokens = words.tokens();
        const auto number =
            std::find_if(tokens.begin(), tokens.end(), [](const Token& t) { return t.isNumeral(); });
        bool hasUnit = false;
        for (std::size_t at = 0; at < words.size(); ++at)
            hasUnit = hasUnit || words.find(at, Cue::Kilometres);
        if (!hasUnit && number != tokens.end())
            text.insert(number->span.begin, " km ");
    }
    return readTransmission(text, context, examiner.lexicon());
}

/// The first number outside a position: with one there, nobody can tell which was meant.
std::optional<std::string> looseNumberIn(const Reading& reading) {
    for (const Item& item : reading.items) {
        for (std::size_t at = item.first; at < item.end && !item.is<said::Position>(); ++at) {
            if (reading.words.isNumeral(at))
                return reading.wording(item);
        }
    }
    return std::nullopt;
}

} // namespace

Checked check(const due::Place& due, std::string_view answer, const Examiner& examiner) {
    static constexpr auto notations =
        std::to_array({"place.how.lat-lon", "place.how.bearing", "place.how.river"});
    if (examiner.wantsTypedWords() && std::any_of(answer.begin(), answer.end(), isDigit))
        return {Verdict::Repeat, examiner.say("in-words")};
    const Reading reading = readPlace(answer, due.position, examiner);
    Checked unreadable{Verdict::Fail, examiner.say(notations.at(due.position.index()))};

    bool found = false;
    for (const Item& item : reading.items) {
        const auto* given = item.as<said::Position>();
        if (!given)
            continue;
        const bool mayLackOnlyItsRiver = std::holds_alternative<RiverKilometre>(given->value);
        if (given->value.index() != due.position.index() || (!given->wellFormed && !mayLackOnlyItsRiver))
            return unreadable;
        Differences differences(examiner);
        std::visit([&](const auto& position) { differences.between(*given, position); }, due.position);
        if (!differences.text().empty())
            return {Verdict::Fail, differences.text()};
        found = true;
    }
    if (!found)
        return unreadable;
    if (const auto loose = looseNumberIn(reading))
        return {Verdict::Fail, examiner.say("said.extra", {{"given", *loose}})};

    // The value is right and a station would take it, so this is only advice.
    for (const Token& token : reading.words.tokens()) {
        if (examiner.question.reply == Reply::Say && !token.inFigures() && token.digits.size() > 1)
            return {Verdict::Pass,
                    examiner.say("singly", {{"given", std::string(token.span.of(reading.text))}})};
    }
    return {};
}

} // namespace kanal16::drill
