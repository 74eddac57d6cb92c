#include "core/exercise/ship_station.h"
#include "core/language/diction.h"
#include "core/procedure/grader.h"
#include "core/procedure/rivals.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

/// The words that fit into the time for which the key was down.
std::string wordsWithin(std::string words, Millis length) {
    const Millis needed = speakingTime(words);
    if (needed > length) {
        const std::size_t cut = words.size() * length / needed;
        const std::size_t space = words.rfind(' ', cut);
        words.resize(space == std::string::npos ? 0 : space);
    }
    return words;
}

CallWords wordsOfTake(const Transcript& heard, int take) {
    CallWords words{heard.text, heard.unclear};
    for (const Stretch& stretch : heard.stretches)
        words.clips.push_back({stretch.span, take, stretch.start, stretch.end});
    return words;
}

} // namespace

Heard ShipStation::understand(std::string_view words) const {
    return overhear(words, briefing_.library.books, briefing_.book, briefing_.standingFacts());
}

Grade ShipStation::preview(std::string_view words) const {
    checkTransmissionLength(words);
    return assessment_.preview({words, understand(words), radio_.channel(), openQuestions(), now_});
}

Facts ShipStation::dueFacts() const {
    const auto& states = assessment_.goalStates();
    for (std::size_t goal = 0; goal < states.size() && !briefing_.scenario.open; ++goal) {
        if (states[goal] == GoalState::Open && briefing_.goals[goal].deed == Deed::Say)
            return assessment_.expectations().forGoal(briefing_.goals[goal], openQuestions(), now_);
    }
    return briefing_.standingFacts();
}

Transcript ShipStation::weighed(Transcript heard) const {
    return withRivalsWeighed(std::move(heard), [&](const std::string& words) {
        const auto mended =
            held_ && held_->request.part
                ? withPartRepeated(held_->words, held_->graded.grade, *held_->request.part, {words},
                                   briefing_.library.books, briefing_.book, dueFacts())
                : std::nullopt;
        return preview(mended ? mended->text : words);
    });
}

void ShipStation::endSpeech() {
    const std::optional<input::Spoken> spoken = std::exchange(spoken_, {});
    CallWords words{wordsWithin(std::exchange(words_, {}), now_ - keyedAt_)};
    if (spoken) {
        words = wordsOfTake(spoken->heard, takes_ - 1);
        keying_.delivery.heard = spoken->heard;
        keying_.delivery.startedEarly = spoken->startedEarly;
    }
    // The key is down for as long as the typing takes, which is no fault.
    if (spoken || trimmed(words.text).empty())
        assessment_.keptKeyDown(now_ - keyedAt_ - speakingTime(words.text));
    if (trimmed(words.text).empty())
        return world_.unkey(node_, {}, now_);
    record(event::Voice{true, briefing_.own.name, keying_.delivery.channel, words.text});
    words = joinWithHeld(std::move(words));
    GradedCall& delivery = keying_.delivery;
    delivery.clips = words.clips;
    delivery.take = spoken ? takes_ - 1 : delivery.take;

    Grade grade;
    if (!words.unclear.empty()) {
        const Heard heard = understand(words.text);
        if (heard.procedure || !heard.asksForRepeat(briefing_.library.roles.sayAgain()))
            grade = assessment_.preview({words.text, heard, delivery.channel, keying_.questions,
                                         keying_.firstSaidAt.value_or(now_), words.unclear});
    }
    const bool unsettled = grade.verdict == Verdict::Repeat;
    if (spoken && spoken->correction) {
        delivery.corrected = true;
        delivery.text = *spoken->correction;
        delivery.clips.clear();
        return world_.unkey(node_, unsettled ? delivery.text : words.text, now_);
    }
    keying_.unclear = words.unclear;
    world_.unkey(node_, unsettled ? "" : words.text, now_);
    if (unsettled) {
        GradedCall graded = delivery;
        graded.text = words.text;
        graded.title = briefing_.book.find(grade.procedure)->title.in(briefing_.language);
        graded.grade = std::move(grade);
        hold(std::move(words), std::move(graded));
    }
}

CallWords ShipStation::joinWithHeld(CallWords answer) {
    std::optional<HeldCall> held = std::exchange(held_, {});
    if (!held || held->graded.channel != keying_.delivery.channel)
        return answer;
    const Heard heard = understand(answer.text);
    const bool asLongAsTheCall = 3 * speakingTime(answer.text) > 2 * speakingTime(held->words.text);
    const bool asksBack = heard.asksForRepeat(briefing_.library.roles.sayAgain());
    const bool wholeCall =
        !held->request.part || (asLongAsTheCall && heard.procedure == understand(held->words.text).procedure);
    const bool otherCall = heard.procedure && !heard.is(isFurtherTraffic);
    if (wholeCall && !asksBack)
        return answer;
    std::optional<CallWords> mended;
    if (held->request.part)
        mended = withPartRepeated(held->words, held->graded.grade, *held->request.part, answer,
                                  briefing_.library.books, briefing_.book, dueFacts());
    if (!mended && otherCall)
        return answer;
    keying_ = held->keying;
    return mended.value_or(held->words);
}

void ShipStation::hold(CallWords words, GradedCall graded) {
    const std::optional<Element> part = partToRepeat(graded.grade);
    const std::string key(part ? nameOf(*part) : "all");
    const event::SayAgain request{part, briefing_.say("again." + key) + ' ' +
                                            briefing_.say(part ? "again.only-that" : "again.no-cost")};
    record(graded);
    record(request);

    // The station that was called asks, or else one ashore. Where no one is in range, only the trainer does.
    const Heard heard = understand(words.text);
    const Transmission sent{0, node_, graded.channel, radio_.watts()};
    Operator* asking = nullptr;
    for (std::size_t index = 0; index < briefing_.cast.size(); ++index) {
        Operator& station = world_.station(briefing_.cast[index].id);
        const bool hears =
            station.listensOn(graded.channel) && world_.ether().strengthAt(sent, index + 1) > 0;
        if (hears && (station.isMe(heard.called) || (!asking && station.setup().identity.coast)))
            asking = &station;
    }
    if (asking) {
        // Never the name in doubt, which would give the answer away.
        const Identity caller{part == Element::Name ? "" : heard.caller.name};
        asking->setNow(now_);
        asking->tell(caller, briefing_.library.books.phrases().say("again." + key, briefing_.book.language),
                     graded.channel, heard.signal);
    }
    keying_.firstSaidAt = keying_.firstSaidAt.value_or(now_);
    held_ = HeldCall{std::move(words), std::move(graded), keying_, request};
}

std::optional<event::SayAgain> ShipStation::awaitedRepeat() const {
    return held_ ? std::optional(held_->request) : std::nullopt;
}

void ShipStation::assess(const Aired& aired) {
    if (!keying_.delivery.corrected)
        return assessment_.spoke(aired, keying_);
    Aired meant = aired;
    meant.transmission.words = keying_.delivery.text;
    meant.heard = understand(meant.transmission.words);
    assessment_.spoke(meant, keying_);
}

Result ShipStation::result() const {
    Result result = assessment_.result();
    if (!held_)
        return result;
    // What is left undone waits on the recogniser, and is not held against the learner.
    std::erase_if(result.handling,
                  [](const HandlingFinding& f) { return f.rule == "not-done" || f.rule == "nothing-sent"; });
    result.score = briefing_.book.scale.score(result.handling);
    for (const GradedCall& call : result.calls)
        result.score = std::min(result.score, call.grade.score);
    result.verdict =
        briefing_.book.scale.verdict(result.score) == Verdict::Pass ? Verdict::Repeat : Verdict::Fail;
    result.calls.push_back(held_->graded);
    return result;
}

} // namespace kanal16
