#pragma once

#include <array>
#include <string_view>

namespace kanal16 {

/// The parts that words can play. resources/lexicon/ lists the words for each and explains them.
enum class Cue {
    Filler,
    Hesitation,
    Article,
    And,
    Correction,
    Repeat,
    Spell,
    Times,
    Thrice,
    CallSignLabel,
    MmsiLabel,
    ChannelLabel,
    Decimal,
    Degrees,
    Minutes,
    Seconds,
    AxisLabel,
    Miles,
    Cables,
    Metres,
    Kilometres,
    Half,
    From,
    Towards,
    Bearing,
    Bears,
    BearingGlue,
    TimeLabel,
    Utc,
    OClock,
    LocalTime,
    Morning,
    Afternoon,
    One,
    People,
    Group,
    Aboard,
    HeadCount,
    HeadCountHint,
    Myself,
    Alone,
    PartOfCrew,
    Stricken,
    Negator,
    Transparent,
    Or,
    Mask,
    Plain,
    // From here on a cue carries a value.
    Letter,
    Month,
    Ordinal,
    Hemisphere,
    Compass,
    ShipType,
    PlaceWord,
    Waterway,
    Nature,
    Help,
    Term,
};

constexpr auto namesOf(Cue) {
    return std::to_array<std::string_view>({"filler",
                                            "hesitation",
                                            "article",
                                            "and",
                                            "correction",
                                            "repeat",
                                            "spell",
                                            "times",
                                            "thrice",
                                            "call-sign-label",
                                            "mmsi-label",
                                            "channel-label",
                                            "decimal",
                                            "degrees",
                                            "minutes",
                                            "seconds",
                                            "axis-label",
                                            "miles",
                                            "cables",
                                            "metres",
                                            "kilometres",
                                            "half",
                                            "from",
                                            "towards",
                                            "bearing",
                                            "bears",
                                            "bearing-glue",
                                            "time-label",
                                            "utc",
                                            "o-clock",
                                            "local-time",
                                            "morning",
                                            "afternoon",
                                            "one",
                                            "people",
                                            "group",
                                            "aboard",
                                            "head-count",
                                            "head-count-hint",
                                            "myself",
                                            "alone",
                                            "part-of-crew",
                                            "stricken",
                                            "negator",
                                            "transparent",
                                            "or",
                                            "mask",
                                            "plain",
                                            "letter",
                                            "month",
                                            "ordinal",
                                            "hemisphere",
                                            "compass",
                                            "ship-type",
                                            "place-word",
                                            "waterway",
                                            "nature",
                                            "help",
                                            "term"});
}

/// `Any` is a word such as "vessel" or "yacht", which contradicts no other.
enum class ShipClass { Any, Sail, Motor, Fishing, Cargo, Passenger, Work };
constexpr auto namesOf(ShipClass) {
    return std::to_array<std::string_view>({"any", "sail", "motor", "fishing", "cargo", "passenger", "work"});
}

/// `Land` words may be left out of a place's name; the others tell places of one name apart.
enum class PlaceClass { Land, Light, Buoy, Harbour };
constexpr auto namesOf(PlaceClass) {
    return std::to_array<std::string_view>({"land", "light", "buoy", "harbour"});
}

/// The lexicon has found a cue at some token.
struct Hit {
    Cue cue;
    int value = 0;
    std::size_t end = 0; ///< the token after it
    bool loose = false;  ///< a term in a wording that is understood, but is not the standard one
};

} // namespace kanal16
