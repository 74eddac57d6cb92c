#include "core/language/diction.h"

#include "core/content/text.h"
#include "core/language/token.h"

#include <fmt/format.h>

#include <cmath>

namespace kanal16 {

std::string Diction::phrase(std::string_view key, const Blanks& blanks) const {
    return phrases_->say(key, language_, blanks);
}

std::string Diction::characters(std::string_view text) const {
    if (manner_ == Manner::Written)
        return std::string(text);
    const std::string digits = phrase("say.digits");
    const std::string letters = phrase("say.letters");
    std::vector<std::string> words;
    for (const char character : text) {
        if (isDigit(character))
            words.emplace_back(split(digits, ' ')[character - '0']);
        else if (character >= 'A' && character <= 'Z')
            words.emplace_back(split(letters, ' ')[character - 'A']);
        else
            words.push_back(phrase("say.decimal"));
    }
    return join(words, " ");
}

std::string Diction::number(double value) const {
    std::string text = fmt::format("{:g}", std::round(value * 100) / 100);
    if (const auto point = text.find('.'); point != std::string::npos && language_ == Language::German)
        text[point] = ',';
    return characters(text);
}

std::string Diction::coordinate(DegreesMinutes coordinate, int degreeDigits) const {
    if (manner_ == Manner::Written)
        return toText(coordinate);
    return phrase(
        "say.coordinate",
        {{"degrees", characters(fmt::format("{:0{}}", coordinate.degrees, degreeDigits))},
         {"minutes", characters(fmt::format("{:02}.{}", coordinate.tenths / 10, coordinate.tenths % 10))},
         {"side", phrase(fmt::format("say.side.{}", coordinate.hemisphere))}});
}

std::string Diction::position(const Position& position) const {
    if (const auto* spot = std::get_if<LatLon>(&position))
        return coordinate(latitudeOf(*spot), 2) + " " + coordinate(longitudeOf(*spot), 3);
    if (const auto* offset = std::get_if<BearingFrom>(&position))
        return phrase("say.bearing",
                      {{"bearing", characters(fmt::format("{:03}", std::lround(offset->bearing) % 360))},
                       {"miles", number(offset->miles)},
                       {"place", offset->place}});
    const auto& river = std::get<RiverKilometre>(position);
    return phrase("say.kilometre", {{"waterway", river.waterway}, {"km", number(river.km)}});
}

std::string Diction::date(MonthDay date) const {
    const std::string months = phrase("say.months");
    return phrase("say.date",
                  {{"month", std::string(split(months, ' ')[date.month - 1])}, {"day", number(date.day)}});
}

std::string Diction::persons(int count) const {
    return phrase(count == 1 ? "say.one-person" : "say.persons", {{"count", number(count)}});
}

std::string Diction::nature(Nature nature) const {
    return phrase(fmt::format("say.nature.{}", nameOf(nature)));
}

std::string Diction::help(Assistance help) const {
    return phrase(fmt::format("say.help.{}", nameOf(help)));
}

Millis speakingTime(std::string_view text) {
    // About 150 words a minute, which makes a MAYDAY last a little over half a minute.
    constexpr Millis perWord{400};
    long long words = 1;
    for (const Token& token : tokenise(text))
        words += token.inFigures() ? std::ssize(token.word) : 1;
    return perWord * words;
}

} // namespace kanal16
