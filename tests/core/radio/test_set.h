#pragma once

#include "core/radio/radio.h"
#include "core/radio/step.h"

#include <gmock/gmock.h>

#include <string>
#include <vector>

namespace kanal16::radio::test {

using namespace std::chrono_literals;
using dsc::CallKind;
using dsc::Reply;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::SizeIs;

inline const Mmsi ownMmsi = *Mmsi::parse("211604380");
inline const Mmsi coastMmsi = *Mmsi::parse("002111240");
inline const Mmsi shipMmsi = *Mmsi::parse("244123450");
inline const Mmsi groupMmsi = *Mmsi::parse("021112345");
inline constexpr LatLon ownPosition{54.175, 7.8867};

const std::vector<Model>& shippedModels();
/// The yacht Petrel at 08:45, with GPS, a coast station in her directory, and one group.
Setup petrel();
Setup petrelWithoutGps();

dsc::Call alertFrom(const Mmsi& ship);
dsc::Call acknowledgementFor(const Mmsi& casualty);
dsc::Call individualCall(const Mmsi& from, Channel channel, Priority priority = Priority::Routine);
dsc::Call allShipsCall(Priority priority, Channel channel);

/// A radio with the script language at hand.
class TestSet : public Radio {
public:
    explicit TestSet(std::string_view modelId = "soft-key", Setup setup = petrel());

    /// HandSteps parted by semicolons.
    void run(std::string_view script);
    void run(const HandSteps& steps);
    void wait(Millis length) { advanceTo(now() + length); }
    std::string display() const;

    /// Each takes its own kind out of the effects so far, and leaves the others for later.
    template <typename Kind>
    std::vector<Kind> take() {
        for (Effect& effect : takeEffects())
            seen_.push_back(std::move(effect));
        std::vector<Kind> taken;
        for (const Effect& effect : seen_) {
            if (const auto* wanted = std::get_if<Kind>(&effect))
                taken.push_back(*wanted);
        }
        std::erase_if(seen_, [](const Effect& effect) { return std::holds_alternative<Kind>(effect); });
        return taken;
    }
    /// Throws unless exactly one call has gone out, and it survives the ether.
    dsc::Call takeOnlyCall();
    std::vector<Refusal> takeRefusals();

private:
    std::vector<Effect> seen_;
};

/// The message of the InputError that the script raises.
std::string errorOf(TestSet& set, std::string_view script);

class EveryModel : public testing::TestWithParam<std::string> {};

} // namespace kanal16::radio::test
