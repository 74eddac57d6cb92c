#include "app/window/trainer.h"

#include "app/pages/exam_controller.h"
#include "app/voice/microphone_button.h"
#include "app/window/header_bar.h"
#include "app/window/notice_bar.h"
#include "app/window/settings_menu.h"
#include "ui/theme/theme.h"

#include <utility>

namespace kanal16 {

Trainer::Trainer(const Content& content, Settings settings, const Assignment& first, audio::Speaker& speaker,
                 Opening opening, Hearing hearing)
    : services_(content, std::move(settings), first.language, speaker, std::move(hearing)),
      window_(services_.settings), navigator_(services_, window_.pages()), learners_(services_, navigator_) {
    NoticeBar* notices = &window_.notices();
    connect(&services_, &Services::notice, notices, &NoticeBar::showNotice);
    connect(&services_, &Services::problem, notices, &NoticeBar::showProblem);
    connect(&services_, &Services::languageChanged, notices, &QWidget::hide);
    connect(&learners_, &LearnerSwitch::aboutToTurn, notices, &QWidget::hide);
    // The member that goes first stands for this object, which Qt would call until all of them are gone.
    const QObject* whileWhole = &learners_;
    connect(&services_, &Services::languageChanged, whileWhole, [this] { makeHeader(); });
    connect(&navigator_, &Navigator::changed, whileWhole, [this] { showState(); });
    connect(&services_.keeper, &ProgressKeeper::learnerAdded, whileWhole, [this] { showState(); });
    connect(&services_, &Services::aboutToSaveSettings, whileWhole,
            [this] { services_.settings.geometry = window_.saveGeometry(); });
    connect(&window_, &MainWindow::closing, whileWhole, [this] {
        services_.flow.record();
        services_.saveSettings();
    });
    makeHeader();
    if (opening == Opening::AsLeft)
        openAsLeft(first);
    else
        services_.flow.start(first, {Origin::List, services_.settings.help});
    services_.keeper.reportTrouble();
}

void Trainer::makeHeader() {
    auto* learners = new QMenu;
    connect(learners, &QMenu::aboutToShow, &learners_, [this, learners] { learners_.fill(*learners); });
    auto* settings = new SettingsMenu(services_, navigator_, window_);
    connect(settings, &SettingsMenu::restartRequested, this, &Trainer::restartRequested);
    auto* header = new HeaderBar([this](Page page) { return navigator_.at(page).title(); },
                                 new MicrophoneButton(services_.voice), learners, settings);
    connect(header, &HeaderBar::pageChosen, &navigator_, &Navigator::choose);
    window_.setHeader(header);
}

void Trainer::showState() {
    HeaderBar& header = window_.header();
    header.setHidden(navigator_.isCovered());
    header.showPage(navigator_.current(), navigator_.isLocked());
    header.showLearner(ui::qt(services_.keeper.learner().name));
    const QString subject =
        navigator_.isCovered() ? QString() : navigator_.at(navigator_.current()).subject();
    window_.setWindowTitle(subject.isEmpty() ? QStringLiteral("Kanal16")
                                             : subject + QStringLiteral(" – Kanal16"));
}

void Trainer::openAsLeft(const Assignment& last) {
    const study::Notebook& notebook = services_.keeper.notebook();
    const bool firstStart = !notebook.learner() && !notebook.trouble();
    const auto left = fromName<Page>(services_.settings.page);
    // With its page there, the exercise need not begin again when it comes into view.
    if (left == Page::Practice && !firstStart)
        navigator_.at(Page::Practice).widget();
    services_.flow.prepare(services_.flow.varied(last), {Origin::List, services_.settings.help});
    if (firstStart)
        learners_.welcome();
    else if (!navigator_.to<ExamController>().resume())
        navigator_.show(left == Page::Practice || left == Page::Class ? *left : Page::Course);
}

} // namespace kanal16
