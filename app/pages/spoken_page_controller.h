#pragma once

#include "app/pages/page_controller.h"

namespace kanal16 {

/// For a page that speaks and listens away from the radio.
class SpokenPageController : public PageController {
public:
    using PageController::PageController;

protected:
    /// Dictations always sound as they would over the air.
    enum class OverTheAir { Dictations, Everything };

    /// The first question to the sound system is slow, so a page that a start can open at puts it off.
    virtual bool needsSound() const { return true; }

    template <typename View>
    void lendVoiceTo(View& page, OverTheAir overTheAir) {
        VoicePractice& voice = services_.voice;
        const auto tellOfSound = [this, &page, &voice] {
            page.setVoiceAvailable(voice.isVoiceOn());
            page.setSoundAvailable(needsSound() && voice.canSpeak());
            page.setCaptions(services_.settings.captions);
        };
        tellOfSound();
        wire(&services_, &Services::soundChanged, tellOfSound);
        wire(&page, &View::speakRequested,
             [&voice, overTheAir](const QString& text, Language language, bool slow) {
                 voice.say(text.toStdString(), language, slow ? Pace::Dictation : Pace::Normal,
                           slow || overTheAir == OverTheAir::Everything);
             });
        wire(&page, &View::stopSpeaking, [&voice] { voice.stop(); });
        wire(&page, &View::talkPressed, [&page, &voice](Language language) {
            if (!voice.begin({language, {}}))
                page.talkFailed();
        });
        wire(&page, &View::talkReleased, [&voice] { voice.end(); });
        wire(&voice, &VoicePractice::heard,
             [&page](const Transcript& words) { page.heard(withShakyWordsUnclear(words)); });
        wire(&voice, &VoicePractice::notHeard, [&page] { page.talkFailed(); });
    }
};

} // namespace kanal16
