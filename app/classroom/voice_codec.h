#pragma once

#include <QByteArray>

#include <memory>
#include <span>
#include <vector>

struct OpusDecoder;
struct OpusEncoder;

namespace kanal16::classroom {

/// One transmission's sound into Opus frames of 40 ms.
class VoiceEncoder {
public:
    explicit VoiceEncoder(int sampleRate);

    /// The frames that are complete with these samples.
    std::vector<QByteArray> add(std::span<const float> samples);

private:
    std::unique_ptr<OpusEncoder, void (*)(OpusEncoder*)> opus_;
    std::size_t frameLength_;
    std::vector<float> waiting_;
};

class VoiceDecoder {
public:
    explicit VoiceDecoder(int sampleRate);

    /// Empty for a damaged frame. Always within full scale.
    std::vector<float> decode(const QByteArray& frame);

private:
    std::unique_ptr<OpusDecoder, void (*)(OpusDecoder*)> opus_;
    int frameLength_;
};

} // namespace kanal16::classroom
