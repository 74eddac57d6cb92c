#pragma once

#include "core/procedure/transcript.h"
#include "core/training/assessment.h"
#include "core/training/earshot.h"

namespace kanal16 {

namespace input {

/// Time passes. How it is cut into waits makes no difference.
struct Wait {
    Millis length;
};
/// What is said while push-to-talk is down. It goes out as far as the key stays down.
struct Words {
    std::string text;
};
/// The same, as the recogniser heard it. All of it goes out, since it took real time to say.
struct Spoken {
    Transcript heard;
    bool corrected = false; ///< the learner has replaced the recogniser's words
};
struct BackgroundTraffic {
    bool on;
};

} // namespace input

using Input = std::variant<radio::Input, input::Wait, input::Words, input::Spoken, input::BackgroundTraffic>;

/// One run of a scenario: the learner's set on the ether, under assessment. Inputs go in and events come out;
/// the same assignment and inputs always give the same events.
class Exercise {
public:
    /// Throws InputError.
    Exercise(const Library& library, const Assignment& assignment);

    /// Throws InputError for words past the grader's limit.
    void apply(const Input& input);
    std::vector<Event> takeEvents();

    Millis now() const { return now_; }
    const Briefing& briefing() const { return briefing_; }
    const radio::Radio& radio() const { return radio_; }
    const Assessment& assessment() const { return assessment_; }
    std::vector<Element> openQuestions() const { return world_.openQuestions(); }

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

    static constexpr Millis tick{100};

private:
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

    Briefing briefing_;
    radio::Radio radio_;
    World world_;
    Assessment assessment_;
    Earshot earshot_;
    Millis now_{};
    Millis keyedAt_{};
    Keying keying_;
    std::string words_;
    std::optional<event::RadioShows> shown_;
    std::vector<Event> events_;
};

} // namespace kanal16
