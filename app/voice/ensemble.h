#pragma once

#include "app/speaking/voices.h"
#include "app/voice/worker.h"

#include <QObject>

#include <set>

namespace kanal16 {

/// Who speaks with which voice. Natural voices load in the background, and until one is there espeak-ng
/// stands in for it, so that no station keeps the learner waiting.
class Ensemble : public QObject {
    Q_OBJECT

public:
    /// Made when first asked for. It may be used from any thread.
    Voices& voices();

    /// Starts loading the installed voices of that language.
    void prepare(Language language);
    /// Looks again at what is installed, and forgets who had which voice.
    void recast();
    /// Whether all that `prepare` began has ended.
    bool isPrepared() const { return loading_ == 0; }

    Voice voiceOf(const std::string& station, Language language);
    Voice narrator(Language language);

    /// From now on espeak-ng speaks in its place.
    void dismiss(const Voice& voice, const QString& why);
    /// After voices have been installed or mended.
    void giveAllAnotherTry();

signals:
    void problem(const QString& message);

private:
    VoiceCasting& castingFor(Language language);

    std::unique_ptr<Voices> voices_;
    std::map<Language, VoiceCasting> castings_;
    VoiceCasting standIns_;
    std::set<std::string> asked_;
    std::set<std::string> dismissed_;
    int loading_ = 0;
    Worker loader_;
};

} // namespace kanal16
