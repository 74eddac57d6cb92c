#include "app/hearing/recordings.h"

#include "app/audio/wav_reader.h"
#include "core/content/text.h"

#include <fstream>

namespace kanal16 {

bool isWavFile(const std::filesystem::path& path) {
    std::error_code unreadable;
    std::string start(12, ' ');
    // Reading from a pipe would use up its first words.
    if (std::filesystem::is_regular_file(path, unreadable))
        std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return sameIgnoringCase(path.extension().string(), ".wav") ||
           (start[0] == 'R' && start.ends_with("WAVE") && start.find('F') < 3);
}

audio::Samples readSpeech(const std::filesystem::path& wav) {
    audio::WavReader reader(wav);
    reader.convertTo(hearingRate);
    return reader.readAll().mono();
}

Transcript hearWhole(Ears& ears, std::span<const float> speech, const Foreknowledge& known) {
    const auto listening = ears.listen(known);
    listening->add(speech);
    return listening->finish();
}

} // namespace kanal16
