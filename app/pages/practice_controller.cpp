#include "app/pages/practice_controller.h"

#include "app/pages/reference_controller.h"
#include "ui/practice/debrief_view.h"
#include "ui/practice/desk.h"
#include "ui/practice/practice_page.h"
#include "ui/theme/theme.h"

#include <algorithm>

namespace kanal16 {

PracticeController::PracticeController(Services& services, Navigator& navigator)
    : PageController(services, navigator), loudspeaker_(services.flow.session(), services.speaker) {
    connect(&services.flow, &PracticeFlow::starting, this, [this] { widget(); });
    connect(&services.flow, &PracticeFlow::chosen, this, &PracticeController::rememberChoice);
    connect(&services.flow, &PracticeFlow::started, this, [this] {
        // The last exercise's alarm must not sound on into this one.
        loudspeaker_.setActive(false);
        navigator_.show(page);
        services_.showRadio(services_.flow.session(), loudspeaker_, navigator_.current() == page);
    });
}

ui::PracticePage& PracticeController::view() {
    return static_cast<ui::PracticePage&>(widget());
}

QWidget* PracticeController::makeView(QWidget* parent) {
    return new ui::PracticePage(services_.content.library, services_.language(), services_.flow.session(),
                                parent);
}

void PracticeController::wireView() {
    ui::Session& session = services_.flow.session();
    services_.flow.attach(view());
    view().desk().setSoundMissing(services_.speaker.hasFailed());
    wire(&services_.speaker, &audio::Speaker::availableChanged,
         [this](bool available) { view().desk().setSoundMissing(!available); });
    wire(&view(), &ui::PracticePage::radioVisible,
         [this, &session](bool visible) { services_.showRadio(session, loudspeaker_, visible); });
    const ui::DebriefView* debrief = &view().debrief();
    wire(debrief, &ui::DebriefView::referenceRequested, [this](const std::string& procedure) {
        navigator_.to<ReferenceController>().lookUp(services_.task().rules, procedure);
    });
    wire(debrief, &ui::DebriefView::playRequested, [this, &session](const Clip& clip) {
        services_.voice.play(session, clip.take, clip.start, clip.end);
    });
    wire(debrief, &ui::DebriefView::keepRequested,
         [this, &session] { services_.voice.saveRecordings(session, view().window()); });
}

QString PracticeController::subject() const {
    const Assignment& task = services_.task();
    const Scenario& scenario = services_.content.library.scenario(task.scenario);
    return tr("%1 (seed %2)")
        .arg(ui::qt(scenario.title.in(services_.language())), QString::number(task.seed));
}

void PracticeController::aboutToShow() {
    PracticeFlow& flow = services_.flow;
    if (flow.isOnPage())
        return;
    widget();
    flow.prepare(services_.task(), flow.purpose());
}

void PracticeController::aboutToLeaveFor(Page next) {
    if (next == Page::Progress || services_.flow.session().isOver())
        services_.flow.record();
}

void PracticeController::start(const std::string& scenario, const std::string& rules,
                               const PracticeFlow::Purpose& purpose) {
    const Library& library = services_.content.library;
    const RuleBook& book = library.bookFor(library.scenario(scenario), rules);
    PracticeFlow& flow = services_.flow;
    flow.start(flow.varied({scenario, book.id, services_.task().radio, 0, services_.language()}), purpose);
}

void PracticeController::rememberChoice() {
    if (const PracticeFlow::Purpose& purpose = services_.flow.purpose(); purpose.origin == Origin::List)
        services_.settings.help = purpose.help;
    // An exam that is sat by several cards goes by the one that the learner practises with.
    const std::string& rules = services_.task().rules;
    const exam::Exam* aim = services_.keeper.notebook().syllabus().exam();
    if (aim && std::count(aim->rules.begin(), aim->rules.end(), rules) > 0)
        services_.keeper.change([&](study::Learner& learner) { learner.rules = rules; });
    services_.saveSettings();
}

} // namespace kanal16
