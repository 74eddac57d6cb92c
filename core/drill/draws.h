#pragma once

#include "core/drill/material.h"
#include "core/language/diction.h"
#include "core/maritime/chance.h"

namespace kanal16::drill {

/// What a figure stands for. The names are ids of parts, and blanks of a dictated message.
enum class Quantity {
    Mmsi,
    Time,
    LocalTime,
    Channel,
    Course,
    Distance,
    Speed,
    Persons,
    Length,
    Draught,
    Kilometre,
    Atis
};
constexpr auto namesOf(Quantity) {
    return std::to_array<std::string_view>({"mmsi", "time", "local-time", "channel", "course", "distance",
                                            "speed", "persons", "length", "draught", "kilometre", "atis"});
}

/// A drawn value in the three ways that a question may need it.
struct Drawn {
    std::string id;
    due::Value due;
    std::string written; ///< as on a pad: 0845
    std::string shown;   ///< with its unit: 0845 UTC
    std::string said;    ///< zero eight four five UTC
};

/// Draws names, figures and positions from one seed.
class Draws {
public:
    Draws(const Material& material, Waters waters, Language onAir, Language language, Seed seed);

    const Material& material() const { return material_; }
    Waters waters() const { return waters_; }
    Language onAir() const { return onAir_; }
    Language language() const { return language_; }
    Chance& chance() { return chance_; }

    /// A sentence of messages/drills.yaml, for the learner or for the air.
    std::string tell(const std::string& key, const Blanks& blanks = {}) const;
    std::string broadcast(const std::string& key, const Blanks& blanks = {}) const;

    template <typename Value>
    std::vector<Value> shuffled(std::vector<Value> values) {
        for (int i = static_cast<int>(values.size()) - 1; i > 0; --i)
            std::swap(values[i], values[chance_.between(0, i)]);
        return values;
    }

    /// No name comes twice until all have come.
    Drawn name();
    /// Also settles the flag, so that an MMSI drawn next fits it.
    Drawn callSign();
    Drawn letters(const std::string& id, const std::string& text) const;
    Drawn figures(Quantity quantity);
    Drawn figures(const std::string& id, const due::Figures& due, const std::string& phrase) const;
    /// Latitude and longitude, or inland a river kilometre.
    Drawn position();
    BearingFrom offset();
    Drawn place(const Position& position) const;
    Channel channelFor(ChannelUse use);

    Part part(const Drawn& drawn, Reply reply) const;

private:
    due::Figures figuresFor(Quantity quantity);
    std::string filled(std::string pattern);
    std::string tenths(int least, int most);
    double tenthOfAMinute(double least, double most);

    const Material& material_;
    Waters waters_;
    Language onAir_;
    Language language_;
    Chance chance_;
    Diction spoken_;
    const Stock::Flag* flag_;
    std::vector<std::string> names_;
};

} // namespace kanal16::drill
