#include "core/study/tutor.h"

#include <algorithm>
#include <cmath>

namespace kanal16::study {
namespace {

std::string percentText(double share) {
    return std::to_string(std::lround(100 * share));
}

std::vector<MockResult> mocksThatCount(const Summary& summary, const std::string& exam, Day today) {
    const auto found = summary.mocks.find(exam);
    std::vector<MockResult> mocks = found == summary.mocks.end() ? std::vector<MockResult>() : found->second;
    std::erase_if(mocks, [&](const MockResult& mock) { return today - mock.day > Readiness::mocksLast; });
    return mocks;
}

} // namespace

double Tutor::examMastery() const {
    double sum = 0;
    int weights = 0;
    for (const Topic& topic : syllabus_.topics()) {
        sum += static_cast<int>(topic.demand) * summary_.of(topic.skill).mastery(today_);
        weights += static_cast<int>(topic.demand);
    }
    return weights == 0 ? 0 : sum / weights;
}

Readiness Tutor::readiness() const {
    constexpr int nearlyFrom = 60;
    constexpr int onTheWayFrom = 20;
    const exam::Exam* exam = syllabus_.exam();
    Readiness readiness;
    if (exam) {
        readiness.exam = exam->id;
        readiness.examTitle = exam->title.in(language_);
        readiness.mocks = mocksThatCount(summary_, exam->id, today_);
    }
    const auto& mocks = readiness.mocks;
    const auto passed =
        std::count_if(mocks.begin(), mocks.end(), [](const MockResult& mock) { return mock.passed; });
    const int skillPoints = exam ? Readiness::skillPoints : 100;
    readiness.fromSkills = static_cast<int>(std::lround(skillPoints * examMastery()));
    readiness.fromMocks =
        static_cast<int>(passed) * Readiness::mockPoints / static_cast<int>(Summary::mocksKept);
    readiness.percent = readiness.fromSkills + readiness.fromMocks;

    const auto& topics = syllabus_.topics();
    const auto gap = std::find_if(topics.begin(), topics.end(), [&](const Topic& topic) {
        return topic.demand == Demand::Essential && summary_.of(topic.skill).stage < Stage::Alone;
    });
    const bool proven = !exam || (!mocks.empty() && mocks.back().passed);
    const bool ready = readiness.percent >= Readiness::readyFrom && gap == topics.end() && proven;
    readiness.level = ready                               ? Level::Ready
                      : readiness.percent >= nearlyFrom   ? Level::Nearly
                      : readiness.percent >= onTheWayFrom ? Level::OnTheWay
                                                          : Level::Starting;
    readiness.headline = say("readiness." + std::string(nameOf(readiness.level)));
    readiness.nextStep = ready                 ? say("readiness.next.keep")
                         : gap != topics.end() ? say("readiness.next.skill", {{"skill", titleOf(gap->skill)}})
                         : !proven             ? say("readiness.next.mock")
                                               : say("readiness.next.repeat");

    const auto asked = std::count_if(topics.begin(), topics.end(),
                                     [](const Topic& topic) { return topic.demand != Demand::None; });
    const Blanks figures{{"skills", std::to_string(asked)},
                         {"mastery", percentText(examMastery())},
                         {"from-skills", std::to_string(readiness.fromSkills)},
                         {"skill-points", std::to_string(skillPoints)},
                         {"prompted", percentText(worthOf(Stage::Prompted))},
                         {"alone", percentText(worthOf(Stage::Alone))},
                         {"passed", std::to_string(passed)},
                         {"mocks", std::to_string(Summary::mocksKept)},
                         {"days", std::to_string(Readiness::mocksLast.count())},
                         {"from-mocks", std::to_string(readiness.fromMocks)},
                         {"mock-points", std::to_string(Readiness::mockPoints)},
                         {"ready-from", std::to_string(Readiness::readyFrom)}};
    readiness.working = {say(exam ? "readiness.how.skills" : "readiness.how.no-exam", figures),
                         say("readiness.how.mastery", figures)};
    if (exam) {
        readiness.working.push_back(say("readiness.how.mocks", figures));
        readiness.working.push_back(say("readiness.how.ready", figures));
    }
    return readiness;
}

} // namespace kanal16::study
