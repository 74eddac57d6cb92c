#include "core/content/input_error.h"
#include "core/dsc/atis.h"
#include "core/dsc/description.h"
#include "core/dsc/framer.h"
#include "core/dsc/modem.h"
#include "core/dsc/nmea.h"
#include "core/dsc/receiver.h"
#include "core/dsc/symbols.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <span>

namespace {

using namespace kanal16;
using namespace kanal16::dsc;
using Bytes = std::span<const std::uint8_t>;

void require(bool holds) {
    if (!holds)
        std::abort();
}

void useMessage(const Message& message) {
    atisCodeIn(message);
    const auto call = decode(message);
    if (!call)
        return;
    require(!describe(*call, Language::English).empty() && !describe(*call, Language::German).empty());
    require(!nmeaSentences(*call).empty());
    const auto again = decode(encode(*call));
    require(again && again->kind == call->kind && again->from == call->from && again->to == call->to);
}

void useReceived(const Message& message) {
    require(isIntactCall(message.symbols) &&
            (message.expansion.empty() || isIntactExpansion(message.expansion)));
    useMessage(message);
}

/// Chance alone would hardly ever get past the check symbols.
Message withFittingChecks(Bytes bytes) {
    const std::size_t expansionLength = std::min<std::size_t>(bytes.size(), 6);
    const Bytes call = bytes.subspan(expansionLength);
    Message message{{call.begin(), call.end()}, {bytes.begin(), bytes.begin() + expansionLength}};
    if (!call.empty())
        message.symbols.insert(message.symbols.begin(), call.front());
    message.symbols.push_back(checkSymbol(message.symbols));
    message.expansion.push_back(parityOf(message.expansion));
    return message;
}

void fuzzSymbols(Bytes bytes) {
    useMessage({{bytes.begin(), bytes.end()}, {bytes.begin(), bytes.end()}});
    useMessage(withFittingChecks(bytes));
}

void fuzzText(Bytes bytes) {
    try {
        const Symbols symbols = parseCallSymbols({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
        require(findFrames(toSoftBits(toBits(interleave(symbols)))).at(0).message.symbols == symbols);
    } catch (const InputError& refusal) {
        require(*refusal.what() != '\0');
    }
}

/// A sound call, with the bits flipped that the bytes have set.
Bits damagedCall(Bytes bytes) {
    static const Bits whole = burstBits(encode(
        {.kind = CallKind::DistressRelay, .from = *Mmsi::parse("211123456"), .position = LatLon{54.2, 7.9}}));
    Bits bits = whole;
    bits.resize(std::max(bits.size(), bytes.size() * 8));
    for (std::size_t i = 0; i < bytes.size() * 8; ++i)
        bits[i] = bits[i] != ((bytes[i / 8] >> i % 8 & 1) == 1);
    return bits;
}

void fuzzBits(Bytes bytes) {
    for (const Frame& frame : findFrames(toSoftBits(damagedCall(bytes))))
        useReceived(frame.message);
}

/// The first byte picks the rate; the rest are floats of any value, laid over a call when that byte is odd.
void fuzzAudio(Bytes bytes) {
    if (bytes.empty())
        return;
    const int rate = lowestSampleRate + 37 * bytes[0];
    std::vector<float> samples = bytes[0] % 2 == 1 ? modulate(damagedCall({}), rate) : std::vector<float>();
    const std::size_t count = (bytes.size() - 1) / sizeof(float);
    samples.resize(std::max(samples.size(), count));
    for (std::size_t i = 0; i < count; ++i)
        std::memcpy(&samples[i * (samples.size() / count)], &bytes[1 + i * sizeof(float)], sizeof(float));
    for (const Reception& reception : receive({samples}, rate))
        useReceived(reception.message);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0)
        return 0;
    // The slow readers get few of the first byte's values.
    const Bytes rest(data + 1, size - 1);
    if (data[0] == 'A')
        fuzzAudio(rest);
    else if (data[0] == 'B')
        fuzzBits(rest);
    else if (data[0] % 2 == 0)
        fuzzText(rest);
    else
        fuzzSymbols(rest);
    return 0;
}
