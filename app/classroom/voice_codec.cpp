#include "app/classroom/voice_codec.h"

#include "core/classroom/protocol.h"

#include <opus.h>

#include <algorithm>

namespace kanal16::classroom {
namespace {

constexpr int framesPerSecond = 25;

} // namespace

VoiceEncoder::VoiceEncoder(int sampleRate)
    : opus_(opus_encoder_create(sampleRate, 1, OPUS_APPLICATION_VOIP, nullptr), opus_encoder_destroy),
      frameLength_(sampleRate / framesPerSecond) {
    if (!opus_)
        throw std::invalid_argument("Opus does not take this sample rate");
    opus_encoder_ctl(opus_.get(), OPUS_SET_BITRATE(20'000));
}

std::vector<QByteArray> VoiceEncoder::add(std::span<const float> samples) {
    waiting_.insert(waiting_.end(), samples.begin(), samples.end());
    std::vector<QByteArray> frames;
    std::size_t done = 0;
    for (; done + frameLength_ <= waiting_.size(); done += frameLength_) {
        QByteArray frame(limit::soundBytes, '\0');
        const int size = opus_encode_float(opus_.get(), &waiting_[done], static_cast<int>(frameLength_),
                                           reinterpret_cast<unsigned char*>(frame.data()), limit::soundBytes);
        if (size > 0)
            frames.push_back(frame.left(size));
    }
    waiting_.erase(waiting_.begin(), waiting_.begin() + static_cast<std::ptrdiff_t>(done));
    return frames;
}

VoiceDecoder::VoiceDecoder(int sampleRate)
    : opus_(opus_decoder_create(sampleRate, 1, nullptr), opus_decoder_destroy),
      frameLength_(sampleRate / framesPerSecond) {
    if (!opus_)
        throw std::invalid_argument("Opus does not take this sample rate");
}

std::vector<float> VoiceDecoder::decode(const QByteArray& frame) {
    std::vector<float> samples(frame.isEmpty() ? 0 : frameLength_);
    const int length = opus_decode_float(opus_.get(), reinterpret_cast<const unsigned char*>(frame.data()),
                                         static_cast<opus_int32>(frame.size()), samples.data(),
                                         static_cast<int>(samples.size()), 0);
    samples.resize(std::max(length, 0));
    for (float& sample : samples)
        sample = std::clamp(sample, -1.0F, 1.0F);
    return samples;
}

} // namespace kanal16::classroom
