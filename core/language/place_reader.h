#pragma once

#include "core/language/names.h"

namespace kanal16 {

/// Finds positions that hang on a name: bearing and distance from a place, and river kilometres.
class PlaceReader {
public:
    PlaceReader(const Context& context, const Lexicon& lexicon);

    void read(const Words& words, std::size_t at, Candidates& found) const;

    /// A kilometre and its waterway may stand a clause apart, so they are joined once all else is read.
    void nameWaterways(const Words& words, Items& items) const;

private:
    struct KnownPlace {
        std::string name;
        KnownName whole;
        KnownName core; ///< without "lighthouse", "cape" and their like
        PlaceClass placeClass;
    };
    struct PlaceSaid {
        std::string name;
        std::size_t end;
        bool known;
    };
    struct Partial;

    void addPlace(const std::string& name, const Lexicon& lexicon);
    std::optional<PlaceSaid> placeAt(const Words& words, std::size_t at) const;
    void extend(const Words& words, std::size_t at, const Partial& partial, Candidates& found) const;
    void extendByDistance(const Words& words, std::size_t at, Partial partial, Candidates& found) const;
    void extendByBearing(const Words& words, std::size_t at, Partial partial, Candidates& found) const;
    void extendByPlace(const Words& words, std::size_t at, Partial partial, Candidates& found) const;
    void extendByCoordinates(const Words& words, std::size_t at, const Partial& partial,
                             Candidates& found) const;
    void addOffset(const Partial& partial, std::size_t end, Candidates& found) const;
    void readKilometres(const Words& words, std::size_t at, Candidates& found) const;
    std::optional<PlaceSaid> waterwayAt(const Words& words, std::size_t at) const;
    std::string takeNearestWaterway(const Words& words, Items& items, std::size_t index) const;

    const Context& context_;
    std::vector<KnownPlace> places_;
    const RiverKilometre* dueRiver_ = nullptr;
    std::optional<KnownName> dueWaterway_;
    std::optional<int> dueWaterwayEntry_;
};

} // namespace kanal16
