#include "core/training/scenario.h"

#include "core/content/by_id.h"

#include <algorithm>

namespace kanal16 {
namespace {

bool bookHas(const RuleBook& book, const std::string& id) {
    return book.find(id) || book.rule(id);
}

Story readStory(const Field& field) {
    field.allowOnly({"nature", "assistance", "channel", "content", "text", "signs-off"});
    Story story;
    if (const Field* nature = field.find("nature"))
        story.nature = nature->choice<Nature>();
    if (const Field* assistance = field.find("assistance"))
        story.assistance = assistance->choice<Assistance>();
    if (const Field* channel = field.find("channel"))
        story.channel = Channel(channel->integer(1, 2088));
    if (const Field* content = field.find("content"))
        story.content = readIdeas(*content);
    if (const Field* text = field.find("text"))
        story.text = Localised::from(*text);
    story.signsOff = field.flagAt("signs-off");
    return story;
}

class ScenarioReader {
public:
    ScenarioReader(const Field& document, const RuleBooks& books) : document_(document), books_(books) {}

    Scenario read() {
        document_.requireFormat(1);
        document_.allowOnly({"format", "id", "rank", "title", "story", "waters", "needs-dsc", "open", "gps",
                             "false-alert", "can-help", "facts", "cast", "cues", "goals"});
        scenario_.id = document_["id"].id();
        if (const Field* rank = document_.find("rank"))
            scenario_.rank = rank->integer(0, 10'000);
        scenario_.title = Localised::from(document_["title"]);
        scenario_.story = Localised::from(document_["story"]);
        if (const Field* waters = document_.find("waters"))
            scenario_.waters = waters->choice<Waters>();
        scenario_.startsWithFalseAlert = document_.flagAt("false-alert");
        scenario_.needsDsc = document_.flagAt("needs-dsc") || scenario_.startsWithFalseAlert;
        scenario_.open = document_.flagAt("open");
        scenario_.gps = document_.flagAt("gps", true);
        scenario_.canHelp = document_.flagAt("can-help", true);
        for (const Field& part : document_.listAt("cast"))
            readPart(part);
        for (const Field& cue : document_.listAt("cues"))
            readCue(cue);
        for (const Field& goal : document_["goals"].list())
            readGoal(goal);
        if (std::all_of(scenario_.goals.begin(), scenario_.goals.end(),
                        [](const Goal& goal) { return goal.optional; }))
            document_["goals"].fail("a scenario needs at least one goal that is not optional");
        if (std::none_of(books_.all().begin(), books_.all().end(),
                         [&](const RuleBook& book) { return scenario_.suits(book); }))
            document_["goals"].fail("no rule book has all the procedures that this scenario uses");
        return scenario_;
    }

private:
    void readPart(const Field& field) {
        constexpr std::size_t largestCast = 16;
        field.allowOnly({"id", "role", "miles", "watts", "answers-alerts", "busy", "background"});
        Part part{(field.find("id") ? field["id"] : field["role"]).id(), field["role"].choice<Role>()};
        if (findById(scenario_.cast, part.id) || part.id == part::own || part.id == part::authority)
            field.fail("the part \"" + part.id + "\" is taken; give this one another id");
        if (scenario_.cast.size() == largestCast)
            field.fail("the limit is 16 stations");
        if (const Field* miles = field.find("miles"))
            part.miles = miles->number(0, 60);
        if (const Field* watts = field.find("watts"))
            part.watts = watts->integer(1, 25);
        part.answersAlerts = field.flagAt("answers-alerts", true);
        part.busy = field.flagAt("busy");
        part.background = field.flagAt("background");
        scenario_.cast.push_back(std::move(part));
    }

    std::string partAt(const Field& field, std::string_view key, std::string_view alsoAllowed) const {
        const Field* name = field.find(key);
        if (name && name->id() != alsoAllowed && !findById(scenario_.cast, name->text()))
            name->fail("\"" + name->text() + "\" is not in the cast: " + idsOf(scenario_.cast));
        return name ? name->id() : "";
    }

    std::string knownIdAt(const Field& field, std::string_view key,
                          bool (*has)(const RuleBook&, const std::string&)) const {
        const Field* id = field.find(key);
        if (id && std::none_of(books_.all().begin(), books_.all().end(),
                               [&](const RuleBook& book) { return has(book, id->id()); }))
            id->fail("no rule book has \"" + id->text() + "\"");
        return id ? id->id() : "";
    }

    void readAction(const Field& field, Action& action, std::string_view addressee) const {
        if ((field.find("say") == nullptr) == (field.find("do") == nullptr))
            field.fail("give either \"say\" with a procedure, or \"do\" with one of: " + allNames<Deed>());
        action.deed = field.find("do") ? field["do"].choice<Deed>() : Deed::Say;
        action.procedure = knownIdAt(field, "say", [](const RuleBook& book, const std::string& id) {
            return book.find(id) != nullptr;
        });
        action.to = partAt(field, "to", addressee);
        action.casualty = partAt(field, "casualty", part::own);
        if (const Field* channel = field.find("channel"))
            action.channel = Channel(channel->integer(1, 2088));
        if (const Field* facts = field.find("facts") ? field.find("facts") : document_.find("facts"))
            action.story = readStory(*facts);
        action.onlyWith = knownIdAt(field, "only-with", bookHas);
        action.onlyWithout = knownIdAt(field, "only-without", bookHas);
        const bool addressed = action.deed == Deed::Individual || action.deed == Deed::Test ||
                               action.deed == Deed::PositionRequest;
        const Part* called = findById(scenario_.cast, action.to);
        if (addressed && (action.to.empty() || action.to == part::authority ||
                          (called && called->role > Role::Traffic && called->role != Role::Vessel)))
            field.fail("this call needs \"to\" with a station that has an MMSI");
    }

    void readCue(const Field& field) {
        field.allowOnly(
            {"who", "at", "say", "do", "to", "casualty", "channel", "facts", "only-with", "only-without"});
        StoryCue cue;
        readAction(field, cue, part::own);
        cue.who = partAt(field, "who", "");
        if (cue.who.empty())
            field.fail("\"who\" is missing");
        if (cue.deed > Deed::PositionRequest && cue.deed != Deed::Say)
            field["do"].fail("only the learner can do that");
        cue.at = std::chrono::seconds(field["at"].integer(0, 3600));
        scenario_.cues.push_back(std::move(cue));
    }

    void readGoal(const Field& field) {
        field.allowOnly({"task", "say", "do", "to", "casualty", "channel", "facts", "only-with",
                         "only-without", "optional", "quotes-start", "seconds"});
        Goal goal;
        readAction(field, goal, part::authority);
        goal.task = Localised::from(field["task"]);
        goal.optional = field.flagAt("optional") || goal.deed == Deed::Wait;
        goal.quotesStart = field.flagAt("quotes-start");
        if (goal.deed == Deed::Wait)
            goal.length = std::chrono::seconds(field["seconds"].integer(1, 3600));
        scenario_.goals.push_back(std::move(goal));
    }

    const Field& document_;
    const RuleBooks& books_;
    Scenario scenario_;
};

} // namespace

bool Action::appliesIn(const RuleBook& book) const {
    return (book.usesDsc || !isDsc()) && (onlyWith.empty() || bookHas(book, onlyWith)) &&
           (onlyWithout.empty() || !bookHas(book, onlyWithout));
}

bool Scenario::suits(const RuleBook& book) const {
    const auto possible = [&](const Action& action) {
        return action.deed != Deed::Say || !action.appliesIn(book) || book.find(action.procedure);
    };
    const auto required = [&](const Goal& goal) { return !goal.optional && goal.appliesIn(book); };
    return waters.value_or(book.waters) == book.waters && (book.usesDsc || !needsDsc) &&
           std::all_of(goals.begin(), goals.end(), possible) &&
           std::all_of(cues.begin(), cues.end(), possible) &&
           std::any_of(goals.begin(), goals.end(), required);
}

Scenario readScenario(const ContentFile& file, const RuleBooks& books) {
    const Field document = Field::fromYaml(file);
    return ScenarioReader(document, books).read();
}

} // namespace kanal16
