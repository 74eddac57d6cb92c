#include "core/language/candidate.h"

namespace kanal16 {
namespace {

struct Heads {
    int count;
    std::size_t end;
    int doubt = 0;
};

std::vector<Heads> headsAt(const Words& words, std::size_t at) {
    std::vector<Heads> found;
    for (const Figure& figure : words.figures(at)) {
        const bool twoWrittenNumbers = figure.groupSizes.size() > 1 && words[at].inFigures() &&
                                       figure.whole.size() > figure.groupSizes.size();
        if (figure.whole.size() <= 3 && figure.fraction.empty() && !twoWrittenNumbers)
            found.push_back({static_cast<int>(figure.value()), figure.end,
                             figure.pauses + (figure.end > at + 1 ? 1 : 0)});
    }
    if (const Hit* one = words.find(at, Cue::One); one && words[at].word.size() > 2)
        found.push_back({1, one->end});
    return found;
}

class PersonsReader {
public:
    PersonsReader(const Words& words, const Context& context, Candidates& found)
        : words_(words), context_(context), found_(found) {}

    /// "four adults and two children aboard", "myself and three crew".
    void readGroups(std::size_t at, int soFar, int groups) {
        constexpr int mostGroups = 4;
        if (groups == mostGroups)
            return;
        if (const Hit* myself = words_.find(at, Cue::Myself)) {
            if (groups > 0)
                finish({soFar + 1, myself->end}, false, true);
            if (const Hit* link = words_.find(myself->end, Cue::And))
                readGroups(link->end, soFar + 1, groups + 1);
        }
        for (const Heads& heads : headsAt(words_, at)) {
            const Hit* people = words_.find(heads.end, Cue::People);
            const Hit* noun = people ? people : words_.find(heads.end, Cue::Group);
            const Heads sum{soFar + heads.count, noun ? noun->end : heads.end, heads.doubt};
            if (noun || words_.find(heads.end, Cue::Aboard))
                finish(sum, people || !noun, groups > 0);
            if (noun)
                readGroups(words_.skip(sum.end, Cue::And), sum.count, groups + 1);
        }
    }

    /// "crew of four", "persons on board: 4".
    void readAfterLabel(std::size_t at) {
        const Hit* label = words_.find(at, Cue::HeadCount);
        for (const Heads& heads : label ? headsAt(words_, label->end) : std::vector<Heads>{}) {
            if (!words_.find(heads.end, Cue::Group) && !words_.find(heads.end, Cue::Stricken) &&
                !words_.find(heads.end, Cue::People))
                add({heads.count, true, true}, words_.skip(heads.end, Cue::Aboard), heads.doubt + 1);
        }
    }

    void add(said::Persons persons, std::size_t end, int doubt) {
        found_.push_back(
            {persons, end, (context_.persons == persons.count ? cost::expected : cost::wellFormed) + doubt});
    }

private:
    void finish(Heads heads, bool everyone, bool summed) {
        const std::size_t end = words_.skip(heads.end, Cue::Aboard);
        const bool aboard = end != heads.end || words_.follows(end, Cue::Aboard);
        const bool sentenceEnds = words_.gap(end) == Gap::Pause || words_.find(end, Cue::Term);
        // "Four on board, injured: none" is still a head count; "one person on board is injured" is not.
        const bool stricken =
            !sentenceEnds && words_.find(end, Cue::Stricken) && (!aboard || words_.find(end, Cue::Filler));
        if (!stricken)
            add({heads.count, aboard || summed || sentenceEnds, everyone && !summed}, end, heads.doubt);
    }

    const Words& words_;
    const Context& context_;
    Candidates& found_;
};

} // namespace

void readPersons(const Words& words, std::size_t at, const Context& context, Candidates& found) {
    PersonsReader reader(words, context, found);
    reader.readAfterLabel(at);
    if (const Hit* alone = words.find(at, Cue::Alone))
        reader.add({1, false, false}, alone->end, 0);
    const bool mayCount = words.isNumeral(at) || words.find(at, Cue::One) || words.find(at, Cue::Myself);
    if (mayCount && (words.gap(at) == Gap::Pause || !words.follows(at, Cue::PartOfCrew)))
        reader.readGroups(at, 0, 0);
}

} // namespace kanal16
