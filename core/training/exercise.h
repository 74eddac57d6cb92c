#pragma once

#include "core/training/assessment.h"
#include "core/training/earshot.h"
#include "core/training/journal.h"
#include "core/training/say_again.h"

namespace kanal16 {

/// One run of a scenario: the learner's set on the ether, under assessment. Inputs go in and events come out;
/// the same assignment and inputs always give the same events.
class Exercise {
public:
    /// Throws InputError.
    Exercise(const Library& library, const Assignment& assignment);
    /// Carries on where the journal ends.
    Exercise(const Library& library, const Journal& journal);

    /// Throws InputError for words past the grader's limit.
    void apply(const Input& input);
    std::vector<Event> takeEvents();

    Millis now() const { return now_; }
    const Briefing& briefing() const { return briefing_; }
    const radio::Radio& radio() const { return radio_; }
    const Assessment& assessment() const { return assessment_; }
    std::vector<Element> openQuestions() const { return world_.openQuestions(); }

    const Journal& journal() const { return journal_; }
    /// The assessment's, unless a call is still waiting to be said again.
    Result result() const;
    /// Every goal has been tried, and no station has more to say or an open question.
    bool isOver() const;
    /// The names and values that the next spoken goal calls for.
    Facts dueFacts() const;
    /// What the learner has been asked to say again.
    std::optional<event::SayAgain> awaitedRepeat() const;

    struct OnAir {
        int serial; ///< tells one transmission from the next
        Identity sender;
        std::string words;
        double strength; ///< 0 to 1
        Millis start;
        Millis end;
    };
    /// All of the transmission that is coming out of the set now, or of the learner's own words going out.
    std::optional<OnAir> onAir() const;

    struct Caption {
        std::string from;
        std::string words;
    };
    /// The station that is speaking through the learner's set now.
    std::optional<Caption> caption() const;
    /// Nothing is on the air, and no station will start within this time.
    bool isQuietFor(Millis length) const;
    /// How these words would be graded if they went out now.
    Grade preview(std::string_view words) const;
    /// Settles which of the words just spoken are unclear, before they are applied.
    Transcript weighed(Transcript heard) const;

    static constexpr Millis tick{100};

private:
    /// A call that the recogniser could not settle. The stations get it once it has been said again.
    struct HeldCall {
        CallWords words;
        GradedCall graded;
        Keying keying;
        event::SayAgain request;
    };

    void endSpeech();
    /// The new call, or the held one with this answer worked in.
    CallWords joinWithHeld(CallWords answer);
    void hold(CallWords words, GradedCall graded);
    void assess(const Aired& aired);
    Heard understand(std::string_view words) const;
    void wait(Millis length);
    void work(const radio::Input& input);
    void step(bool onTick);
    void handle(const radio::Effect& effect);
    void receive(const Aired& aired);
    void sendFalseAlert();
    void showRadio();

    template <typename What>
    void record(What what) {
        events_.push_back({now_, std::move(what)});
    }

    Journal journal_;
    Briefing briefing_;
    radio::Radio radio_;
    World world_;
    Assessment assessment_;
    Earshot earshot_;
    Millis now_{};
    Millis keyedAt_{};
    Keying keying_;
    std::string words_;
    std::optional<input::Spoken> spoken_;
    int takes_ = 0;
    std::optional<HeldCall> held_;
    std::optional<event::RadioShows> shown_;
    std::vector<Event> events_;
};

} // namespace kanal16
