#include "core/dsc/receiver.h"

#include "core/dsc/demodulator.h"
#include "core/dsc/symbols.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace kanal16::dsc {
namespace {

/// Recordings are taken before or after de-emphasis, and nothing in them says which. These cover about
/// 12 dB an octave either way.
constexpr std::array tiltsToTry{0.0F, 0.25F, -0.25F, 0.5F, -0.5F};

/// Long recordings are read in pieces, which overlap by more than any call with its expansion.
constexpr std::size_t pieceSeconds = 30;
constexpr std::size_t overlapSeconds = 2;

/// A copy as one of the detectors read it.
struct Sighting {
    Message message;
    double seconds;
    float certainty;
};

void addSightings(const Demodulator& demodulator, double startSeconds, std::vector<Sighting>& sightings) {
    for (const SoftBits& bits : {demodulator.inContext(), demodulator.bitByBit()}) {
        for (Frame& frame : findFrames(bits))
            sightings.push_back({std::move(frame.message),
                                 startSeconds + demodulator.secondsAt(frame.firstBit), frame.certainty});
    }
}

void searchPiece(std::span<const float> piece, int sampleRate, double startSeconds,
                 std::vector<Sighting>& sightings) {
    const Baseband signal = toBaseband(piece, sampleRate);
    for (const float tilt : tiltsToTry) {
        const Baseband corrected = levelled(tilted(signal, tilt));
        for (const BitClock clock : {BitClock::Steady, BitClock::Agile})
            addSightings(Demodulator(corrected, clock), startSeconds, sightings);
    }
}

/// Whether two readings have the same origin on the air. A call is far longer than this.
bool coincide(double seconds, double otherSeconds) {
    return std::abs(seconds - otherSeconds) < 0.1;
}

/// Of all readings of one copy, the surest.
std::vector<Sighting> surestOf(std::vector<Sighting> sightings) {
    std::stable_sort(sightings.begin(), sightings.end(),
                     [](const Sighting& a, const Sighting& b) { return a.certainty > b.certainty; });
    std::vector<Sighting> kept;
    for (Sighting& sighting : sightings) {
        const auto surer = std::find_if(kept.begin(), kept.end(), [&](const Sighting& other) {
            return coincide(other.seconds, sighting.seconds);
        });
        if (surer == kept.end())
            kept.push_back(std::move(sighting));
        else if (surer->message.symbols == sighting.message.symbols && surer->message.expansion.empty())
            surer->message.expansion = std::move(sighting.message.expansion);
    }
    std::sort(kept.begin(), kept.end(),
              [](const Sighting& a, const Sighting& b) { return a.seconds < b.seconds; });
    return kept;
}

bool isFurtherCopy(const Sighting& sighting, const Reception& first) {
    const Symbols& symbols = first.message.symbols;
    const double copySeconds =
        static_cast<double>(dotBits + interleave(symbols).size() * bitsPerSymbol) / baud;
    return symbols[0] == format::distress && symbols == sighting.message.symbols &&
           sighting.seconds - first.seconds < (alertCopies - 0.5) * copySeconds;
}

std::vector<Reception> joinCopies(std::vector<Sighting> sightings) {
    std::vector<Reception> receptions;
    for (Sighting& sighting : sightings) {
        const auto first = std::find_if(receptions.begin(), receptions.end(), [&](const Reception& other) {
            return isFurtherCopy(sighting, other);
        });
        if (first == receptions.end()) {
            receptions.push_back({std::move(sighting.message), sighting.seconds});
            continue;
        }
        ++first->copies;
        if (!sighting.message.expansion.empty())
            first->message.expansion = std::move(sighting.message.expansion);
    }
    return receptions;
}

/// One channel of a recording that comes in blocks.
struct ChannelSearch {
    std::vector<float> unread;
    std::size_t pieces = 0;
    std::vector<Sighting> sightings;

    void searchWhileThereAre(std::size_t samples, int sampleRate) {
        for (; unread.size() >= samples; ++pieces) {
            const std::size_t length = std::min(unread.size(), (pieceSeconds + overlapSeconds) * sampleRate);
            searchPiece(std::span(unread).first(length), sampleRate,
                        static_cast<double>(pieces * pieceSeconds), sightings);
            unread.erase(unread.begin(), unread.begin() + static_cast<std::ptrdiff_t>(
                                                              std::min(length, pieceSeconds * sampleRate)));
        }
    }
};

} // namespace

std::vector<Reception> receive(const std::vector<std::vector<float>>& channels, int sampleRate) {
    return receiveInBlocks([left = channels]() mutable { return std::exchange(left, {}); }, sampleRate);
}

std::vector<Reception> receiveInBlocks(const std::function<std::vector<std::vector<float>>()>& nextBlock,
                                       int sampleRate) {
    if (sampleRate < lowestSampleRate)
        throw std::invalid_argument("the sample rate is too low for DSC");
    std::vector<ChannelSearch> channels;
    for (auto block = nextBlock(); !block.empty(); block = nextBlock()) {
        channels.resize(block.size());
        for (std::size_t index = 0; index < block.size(); ++index) {
            ChannelSearch& channel = channels[index];
            channel.unread.insert(channel.unread.end(), block[index].begin(), block[index].end());
            channel.searchWhileThereAre((pieceSeconds + overlapSeconds) * sampleRate, sampleRate);
        }
    }
    std::vector<Sighting> sightings;
    for (ChannelSearch& channel : channels) {
        channel.searchWhileThereAre(1, sampleRate);
        sightings.insert(sightings.end(), channel.sightings.begin(), channel.sightings.end());
    }
    return joinCopies(surestOf(std::move(sightings)));
}

} // namespace kanal16::dsc
