#pragma once

#include "app/network/nmea_output.h"
#include "app/voice/loudspeaker.h"
#include "app/voice/voice_practice.h"
#include "app/window/page.h"
#include "app/window/practice_flow.h"
#include "app/window/translation.h"
#include "core/exam/paper.h"
#include "ui/course/learner_form.h"

#include <QWidget>

class QStackedWidget;

namespace kanal16 {

namespace ui {
class CoursePage;
class DrillPage;
class ExamPage;
class ProgressPage;
class ReferencePage;
} // namespace ui
class ClassPage;
class HeaderBar;
class NoticeBar;

/// Wires the pages to each other, and to the voice, the progress store, the NMEA port and the settings.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    enum class Opening { AtTheTask, AsLeft };

    /// Throws InputError for an assignment that cannot be run.
    MainWindow(const Content& content, Settings settings, const Assignment& first, audio::Speaker& speaker,
               Opening opening = Opening::AtTheTask);
    ~MainWindow() override;

    /// Maximised, if the screen is too small for it.
    void open();
    /// Empty switches it off. Throws InputError.
    void sendNmeaTo(const std::string& target);
    ui::Session& session() { return flow_.session(); }
    VoicePractice& voice() { return voice_; }

signals:
    /// For a setting that Qt takes only when it starts. It has been saved.
    void restartRequested();

protected:
    void closeEvent(QCloseEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    // main_window.cpp
    void build(Language language);
    /// Turns to the welcome on a first start, to an exam that was broken off, or to the page last used.
    void openAsLeft(const Assignment& last);
    /// Builds again, and returns to the page and the task that were in view.
    void rebuild(Language language);
    void showPage(Page page);
    /// Each is made when it is first needed.
    QWidget* widgetOf(Page page);
    void showStarted();
    void showRadio(ui::Session& session, Loudspeaker& loudspeaker, bool visible);
    void tellPagesOfSound();
    void lendMicrophone();
    void forwardToPlotter(const Event& event);
    void remember();

    // main_window_menus.cpp
    QMenu* buildSettingsMenu(QWidget* owner);
    void fillLearnerMenu(QMenu& menu);
    void showManual();

    // main_window_appearance.cpp
    void fillAppearanceMenu(QMenu& menu);
    void changeTextSize(int percent);
    /// In a scroll area, where large text leaves the screen too small.
    QWidget* fittedToScreen(QWidget* whole) const;
    static constexpr QSize smallestWindow{1100, 600};

    // main_window_learners.cpp
    void askLearner(ui::LearnerForm::Purpose purpose, const study::Learner& learner);
    void acceptLearner(ui::LearnerForm& form);
    void turnToLearner();
    void keepOwnShip(const std::optional<Identity>& ship);

    // main_window_pages.cpp
    ui::PracticePage& practice();
    ui::CoursePage& course();
    ui::DrillPage& drills();
    ui::ProgressPage& progress();
    ui::ReferencePage& reference();
    void showReference(const std::string& rules, const std::string& procedure);
    void practise(const study::Subject& subject, const std::string& rules,
                  const PracticeFlow::Purpose& purpose);
    void returnTo(Origin origin);
    /// Connects a page that speaks and listens away from the radio.
    template <typename SpokenPage>
    void lendVoiceTo(SpokenPage& page);

    // main_window_exam.cpp
    ui::ExamPage& exam();
    bool resumeExam();
    bool isInExam() const;

    // main_window_class.cpp
    ClassPage& classPage();
    void sitPaper(const exam::PaperChoice& entry);

    const Content& content_;
    Settings settings_;
    Language language_;
    audio::Speaker& speaker_;
    ProgressKeeper keeper_;
    PracticeFlow flow_;
    Loudspeaker loudspeaker_;
    VoicePractice voice_;
    std::unique_ptr<network::NmeaOutput> nmea_;
    std::optional<Translation> translation_;
    Page page_ = Page::Practice;
    const ui::Session* radioInView_ = nullptr;
    QPointer<QWidget> whole_;
    HeaderBar* header_ = nullptr;
    NoticeBar* notices_ = nullptr;
    QStackedWidget* pages_ = nullptr;
    QPointer<ui::PracticePage> practice_;
    QPointer<ui::CoursePage> course_;
    QPointer<ui::DrillPage> drills_;
    QPointer<ui::ExamPage> exam_;
    QPointer<ui::ProgressPage> progress_;
    QPointer<ui::ReferencePage> reference_;
    QPointer<ClassPage> class_;
    QPointer<ui::LearnerForm> form_;
    QPointer<QDialog> manual_;
    Origin drillOrigin_ = Origin::List;
    bool toldOfUnsavedSettings_ = false;
};

template <typename SpokenPage>
void MainWindow::lendVoiceTo(SpokenPage& page) {
    connect(&page, &SpokenPage::speakRequested, this,
            [this](const QString& text, Language language, bool slow) {
                voice_.say(text.toStdString(), language, slow ? Pace::Dictation : Pace::Normal,
                           slow || page_ == Page::Drills);
            });
    connect(&page, &SpokenPage::stopSpeaking, &voice_, &VoicePractice::stop);
    connect(&page, &SpokenPage::talkPressed, this, [this, &page](Language language) {
        if (!voice_.begin({language, {}}))
            page.talkFailed();
    });
    connect(&page, &SpokenPage::talkReleased, &voice_, &VoicePractice::end);
    connect(&voice_, &VoicePractice::heard, &page,
            [&page](const Transcript& words) { page.heard(withShakyWordsUnclear(words)); });
    connect(&voice_, &VoicePractice::notHeard, &page, [&page] { page.talkFailed(); });
}

} // namespace kanal16
