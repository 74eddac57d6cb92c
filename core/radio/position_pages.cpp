#include "core/radio/page.h"
#include "core/radio/wording.h"

namespace kanal16::radio {
namespace {

constexpr std::string_view positionPattern = "Lat   ##°##.#'^\nLon  ###°##.#'~\nUTC   ##:##";

/// Degrees, then three digits for tenths of minutes, then the hemisphere.
std::optional<double> enteredCoordinate(std::string_view cells, int mostDegrees) {
    const int degrees = *parseInteger(cells.substr(0, cells.size() - 4));
    const int tenths = *parseInteger(cells.substr(cells.size() - 4, 3));
    const double value = degrees + tenths / 600.0;
    if (tenths >= 600 || value > mostDegrees)
        return std::nullopt;
    return cells.back() == 'S' || cells.back() == 'W' ? -value : value;
}

void acceptPosition(Apparatus& set, std::string_view cells) {
    const auto latitude = enteredCoordinate(cells.substr(0, 6), 90);
    const auto longitude = enteredCoordinate(cells.substr(6, 7), 180);
    const auto time = TimeOfDay::parse(cells.substr(13));
    if (!latitude || !longitude || !time) {
        const std::string wrong = !latitude ? "latitude" : !longitude ? "longitude" : "time";
        set.complain("Position Input", "There is no such " + wrong + ".");
        return;
    }
    set.position.enter({*latitude, *longitude}, *time, set.now);
    set.back();
    if (!set.top<mode::AlertReady>())
        set.goHome();
}

} // namespace

void startPositionInput(Apparatus& set) {
    if (set.position.hasGps())
        set.complain("Position Input", "The GPS position is in use, and cannot be overwritten.");
    else
        set.open(mode::EnterPosition{}, InputField(positionPattern));
}

Page pageOf(const Apparatus&, const mode::EnterPosition&) {
    return {.title = "Position Input", .acceptEntry = acceptPosition};
}

Page pageOf(const Apparatus& set, const mode::PositionReminder&) {
    if (set.position.hasGps())
        return {"Position", fixRows(set)};
    return {.title = "Check Position",
            .text = {set.position.fix() ? "The position is over 4 hours old." : "The set has no position.",
                     "Enter it by hand, so that an alert can carry it."},
            .keys = {{"Input", startPositionInput}}};
}

} // namespace kanal16::radio
