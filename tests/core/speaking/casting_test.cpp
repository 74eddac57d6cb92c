#include "core/speaking/casting.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace kanal16 {
namespace {

TEST(VoiceCasting, StationsKeepVoicesThatNoOtherHas) {
    for (VoiceCasting casting : {VoiceCasting(), VoiceCasting({"john", "linda"})}) {
        std::vector<Voice> taken{casting.narrator()};
        for (const char* station : {"Bremen Rescue", "Kiel Radio", "Petrel", "Möwe", "Svea", "Undine"}) {
            const Voice voice = casting.voiceOf(station);
            EXPECT_EQ(std::count(taken.begin(), taken.end(), voice), 0) << station;
            taken.push_back(voice);
        }
        EXPECT_EQ(casting.voiceOf("Bremen Rescue"), taken[1]);
    }
}

TEST(VoiceCasting, TheFirstTwoStationsGetDifferentRecordedVoices) {
    VoiceCasting casting({"john", "linda"});
    const Voice first = casting.voiceOf("Kiel Radio");
    EXPECT_NE(casting.voiceOf("Petrel").engine, first.engine);
}

TEST(VoiceCasting, ACrowdNeverTakesTheNarratorsVoice) {
    VoiceCasting casting;
    for (int ship = 0; ship < 40; ++ship)
        EXPECT_NE(casting.voiceOf("ship " + std::to_string(ship)), casting.narrator());
}

} // namespace
} // namespace kanal16
