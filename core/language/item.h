#pragma once

#include "core/language/lexicon.h"
#include "core/language/statement.h"
#include "core/maritime/channel.h"
#include "core/maritime/clock.h"
#include "core/maritime/position.h"

#include <variant>

namespace kanal16 {

/// Values as they were said, which may be ill-formed: an MMSI of eight digits, a latitude with no longitude.
namespace said {

struct Word {};
/// Lead-ins and small words, which say nothing by themselves.
struct Filler {};
struct Number {
    int value = 0;
};
struct Term {
    TermId id;
    bool loose = false;
};
struct ShipType {
    ShipClass shipClass;
};
struct Name {
    std::string key; ///< see nameKey()
    Span bare;       ///< one saying of it, without the type
    bool known = false;
    bool slipped = false;    ///< a known name with a typing slip
    bool misspelled = false; ///< "I spell" gave other letters
    std::optional<ShipClass> type;
    std::optional<TermId> alsoTerm; ///< a ship may be called Prudence
};
struct Spelling {
    std::string key;
};
struct CallSign {
    std::string text;
    bool spelled = false; ///< in the spelling alphabet
};
struct Mmsi {
    std::string digits;
};
struct Position {
    kanal16::Position value;
    bool hasLatitude = true;
    bool hasLongitude = true;
    bool wellFormed = true;
    double compassSector = 0; ///< half the width of the compass point that stood for the bearing
    bool destination = false; ///< where the speaker is going, not where it is

    bool isComplete() const { return wellFormed && hasLatitude && hasLongitude; }
};
enum class Zone { Unsaid, Utc, Gmt, OClock, Local };
struct Time {
    std::optional<TimeOfDay> value;
    Zone zone = Zone::Unsaid;
    std::optional<int> day;   ///< of a date-time group, DDHHMM
    std::optional<int> month; ///< which may follow that group
};
struct Date {
    std::optional<int> month;
    int day = 0;
};
struct Channel {
    kanal16::Channel value;
};
struct Persons {
    int count = 0;
    bool firm = false;     ///< clearly a head count, unlike "one man has a fever"
    bool everyone = false; ///< "persons" rather than "children"
    Party about = Party::Unsaid;
};
struct Nature {
    kanal16::Nature value;
    Party about = Party::Unsaid;
};
struct Help {
    Assistance value;
};
struct Times {
    int count = 0;
};
struct Correction {};
struct Repeat {};

using Value = std::variant<Word, Filler, Number, Term, ShipType, Name, Spelling, CallSign, Mmsi, Position,
                           Time, Date, Channel, Persons, Nature, Help, Times, Correction, Repeat>;

} // namespace said

/// A value with the tokens that said it.
struct Item {
    said::Value value;
    std::size_t first = 0;
    std::size_t end = 0;
    int count = 1;          ///< how often it was said in a row
    bool shorthand = false; ///< the count came from "3x"
    bool restated = false;  ///< it follows "I repeat", yet differs from what it repeats
    bool swapped = false;   ///< an MMSI said between the name and the call sign
    bool paired = false;    ///< a call sign said with each repeat of the name
    bool explained = false; ///< a word that is part of a nature or a request for help

    template <typename Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&value);
    }
    template <typename Kind>
    Kind* as() {
        return std::get_if<Kind>(&value);
    }
    template <typename... Kinds>
    bool is() const {
        return (std::holds_alternative<Kinds>(value) || ...);
    }
    bool isFreeSpeech() const {
        return is<said::Word, said::Number, said::Nature, said::Help, said::Persons>();
    }
};

using Items = std::vector<Item>;

} // namespace kanal16
