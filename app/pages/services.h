#pragma once

#include "app/pages/plotter_link.h"
#include "app/pages/practice_flow.h"
#include "app/pages/translation.h"
#include "app/voice/voice_practice.h"

namespace kanal16 {

class Loudspeaker;

/// The microphone and the recogniser: the computer's own, unless a test has others.
struct Hearing {
    std::unique_ptr<audio::SoundInput> microphone = audio::systemInput();
    EarsLoader loader = [](const std::string& model) { return loadEars(model); };
};

/// What all pages share, and what outlives them.
class Services : public QObject {
    Q_OBJECT

public:
    /// The content and the speaker must outlive it.
    Services(const Content& allContent, Settings asLeft, Language language, audio::Speaker& loudspeaker,
             Hearing hearing);
    ~Services() override;

    Language language() const { return language_; }
    /// For the texts that are made from here on.
    void setLanguage(Language language);
    /// The exercise of the practice page. Other pages take their rule book and radio from it.
    const Assignment& task() { return flow.session().assignment(); }
    /// Only the radio in view sounds and takes speech.
    void showRadio(ui::Session& session, Loudspeaker& loudspeaker, bool visible);
    /// With the task and the learner in hand. Returns whether they could be written.
    bool saveSettings();

    const Content& content;
    audio::Speaker& speaker;
    Settings settings;
    ProgressKeeper keeper;
    PracticeFlow flow;
    VoicePractice voice;
    PlotterLink plotter;

signals:
    void languageChanged();
    /// The voice, the speaker or the wish for captions.
    void soundChanged();
    void aboutToSaveSettings();
    /// Both are translated, and in plain text. A notice goes by itself.
    void notice(const QString& text);
    void problem(const QString& text);

private:
    Language language_;
    std::optional<Translation> translation_;
    QPointer<const ui::Session> radioInView_;
    bool toldOfUnsavedSettings_ = false;
};

} // namespace kanal16
