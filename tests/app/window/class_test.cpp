#include "core/classroom/classroom.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/eventually.h"
#include "ui/classroom/demonstration.h"
#include "ui/classroom/export_button.h"
#include "ui/exam/exam_page.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QProcess>
#include <QTabWidget>
#include <QTcpServer>
#include <QTreeWidget>
#include <QUdpSocket>

namespace kanal16::test {
namespace {

/// Two real windows: the instructor's, and a learner's. The helpers work the one that was last turned to.
class InClass : public Window {
protected:
    enum Who { Instructor, Learner };

    void SetUp() override {
        open({"distress-fire", "itu", "", 1});
        click("class-tab");
        find<QComboBox>("class-reach")->setCurrentIndex(1);
        click("start-class");
        door = find<QLabel>("class-door")->text().simplified().split(u' ');
        other = std::move(trainer);
        open();
        click("class-tab");
    }

    void turnTo(Who who) {
        if (std::exchange(inFront, who) != who)
            std::swap(trainer, other);
        window = &trainer->window();
    }
    void join(const QString& code) {
        find<QLineEdit>("class-address")->setText(door[1]);
        find<QLineEdit>("class-code")->setText(code);
        find<QLineEdit>("class-learner")->setText(QStringLiteral("<b>Jörg</b>"));
        click("join-class");
    }
    void takeASeat() {
        join(door[3]);
        ASSERT_TRUE(eventually([&] { return find("seat-card")->isVisible(); }));
        turnTo(Instructor);
        ASSERT_TRUE(eventually([&] { return find<QTreeWidget>("seats")->topLevelItemCount() == 1; }));
    }
    bool logShows(const std::string& words) const {
        return eventually([&] { return log().find(words) != std::string::npos; });
    }
    bool seatRowShows(const QString& text) const {
        return eventually(
            [&] { return !find<QTreeWidget>("seats")->findItems(text, Qt::MatchContains, 5).isEmpty(); });
    }

    QStringList door;
    Who inFront = Learner;
    std::unique_ptr<Trainer> other;
};

TEST_F(InClass, NothingListensInAWindowThatHasNotStartedAClass) {
    EXPECT_THAT(window->findChildren<QAbstractSocket*>(), testing::IsEmpty());
    EXPECT_THAT(window->findChildren<QTcpServer*>(), testing::IsEmpty());
    join(door[3] == u"0000-0000" ? "1111-1111" : "0000-0000");
    EXPECT_TRUE(eventually([&] { return label("joining").find("not the code") != std::string::npos; }));
}

TEST_F(InClass, TheInstructorAndALearnerTalkAndTheEndedClassCanBeReplayed) {
    takeASeat();
    EXPECT_EQ(find<QTreeWidget>("seats")->topLevelItem(0)->text(0).toStdString(), "<b>Jörg</b>");
    find<QTabWidget>("class-tabs")->setCurrentIndex(1);
    find<QPlainTextEdit>("words")->setPlainText("radio check please");
    click("station-send");
    turnTo(Learner);
    ASSERT_TRUE(logShows("radio check please"));
    find<QPlainTextEdit>("words")->setPlainText("MAYDAY MAYDAY help over");
    click("send");
    turnTo(Instructor);
    ASSERT_TRUE(logShows("MAYDAY MAYDAY help over"));
    EXPECT_TRUE(seatRowShows("✗"));

    click("freeze");
    turnTo(Learner);
    EXPECT_TRUE(eventually([&] { return !find("key-menu")->isEnabled(); }));
    turnTo(Instructor);
    click("end-class");
    click("really-end-class");
    click("review-class");
    EXPECT_TRUE(logShows("MAYDAY MAYDAY help over"));
    turnTo(Learner);
    EXPECT_TRUE(eventually([&] { return label("joining").find("has ended") != std::string::npos; }));
}

TEST_F(InClass, ADscCallFromTheDeskReachesTheLearnersSet) {
    takeASeat();
    find<QTabWidget>("class-tabs")->setCurrentIndex(2);
    auto* forms = find<QComboBox>("dsc-form");
    forms->setCurrentIndex(forms->findText("Call to all ships"));
    pass(0s);
    click("dsc-send");
    turnTo(Learner);
    EXPECT_TRUE(logShows("DSC"));
}

TEST_F(InClass, TheDeskTakesASeatsGpsAwayAndGivesItBack) {
    takeASeat();
    auto* seats = find<QTreeWidget>("seats");
    const auto withoutGps = [&] { return !seats->findItems("no GPS", Qt::MatchContains, 3).isEmpty(); };
    seats->topLevelItem(0)->setSelected(true);
    ASSERT_TRUE(eventually([&] { return find("seat-menu")->isEnabled(); }));
    QMenu* menu = find<QPushButton>("seat-menu")->menu();
    for (const bool away : {true, false}) {
        emit menu->aboutToShow();
        ASSERT_EQ(menu->actions()[1]->text().toStdString(), away ? "Take the GPS away" : "Give the GPS back");
        menu->actions()[1]->trigger();
        EXPECT_TRUE(eventually([&] { return withoutGps() == away; }));
    }
}

TEST_F(InClass, AClassGoesOnWithItsCodeAndSeatsAfterTheInstructorsWindowWasClosed) {
    takeASeat();
    close();
    open();
    click("class-tab");
    find<QComboBox>("class-reach")->setCurrentIndex(1);
    click("resume-class");
    EXPECT_THAT(label("class-door"), testing::HasSubstr(door[3].toStdString()));
    EXPECT_TRUE(eventually([&] { return find<QTreeWidget>("seats")->topLevelItemCount() == 1; }));
}

TEST_F(InClass, ALockedClassSeatsNoOneUntilItIsOpenedAgain) {
    turnTo(Instructor);
    click("lock");
    turnTo(Learner);
    join(door[3]);
    ASSERT_TRUE(eventually([&] { return label("joining").find("locked") != std::string::npos; }));
    turnTo(Instructor);
    click("lock");
    turnTo(Learner);
    takeASeat();
}

TEST_F(InClass, APaperOpensOnTheLearnersComputerAndIsMarkedByTheHost) {
    takeASeat();
    auto* handouts = find<QComboBox>("handout");
    handouts->setCurrentIndex(handouts->findData("uk-src", Qt::UserRole, Qt::MatchEndsWith));
    click("hand-out");
    turnTo(Learner);
    ASSERT_TRUE(eventually([&] {
        return window->findChild<ui::ExamPage*>() && window->findChild<ui::ExamPage*>()->isRunning();
    }));
    click("give-up");
    click("really-give-up");
    click("class-tab");
    EXPECT_TRUE(eventually([&] {
        return std::ranges::any_of(window->findChildren<QLabel*>(), [](const QLabel* shown) {
            return shown->isVisible() && shown->text().startsWith("Exam paper");
        });
    }));
}

TEST_F(InClass, ASeatOutlastsAChangeOfLanguage) {
    takeASeat();
    turnTo(Learner);
    for (QAction* action : window->findChildren<QAction*>()) {
        if (action->text() == u"Deutsch")
            action->trigger();
    }
    pass(0s);
    EXPECT_EQ(find<QPushButton>("class-tab")->text(), u"Klasse");
    EXPECT_TRUE(eventually([&] { return find("seat-card")->isVisible(); }));
}

TEST_F(Window, ADemonstrationGoesForwardsAndBackAndCanBeTakenOver) {
    open({"distress-fire", "itu", "", 1});
    click("class-tab");
    click("demonstrate");
    auto* shown = window->findChild<ui::Demonstration*>();
    ASSERT_TRUE(shown && shown->isFullScreen());
    std::vector<std::string> titles;
    QObject::connect(shown, &ui::Demonstration::slideShown, [&](const classroom::Slide& slide) {
        titles.push_back(slide.sender.snapshot.screen.title);
    });
    for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_PageDown, Qt::Key_PageUp, Qt::Key_T})
        QTest::keyClick(shown, key);
    ASSERT_THAT(titles, testing::SizeIs(3));
    EXPECT_NE(titles[0], titles[1]);
    EXPECT_EQ(titles[0], titles[2]);
    EXPECT_EQ(shown->session().exercise().radio().snapshot().screen.title, titles[2]);
    QTest::keyClick(shown, Qt::Key_Escape);
    QTest::keyClick(shown, Qt::Key_Escape);
    EXPECT_FALSE(shown->isVisible());
}

TEST_F(Window, TheClassesPdfKeepsNamesAsText) {
    classroom::Classroom room(library, {"Törn & Co", "de-src", "soft-key", 1});
    room.apply(classroom::move::Join{"<b>Jörg</b>"});
    room.apply(classroom::move::ScriptLine{0, "say MAYDAY MAYDAY help over"});
    room.advanceTo(10s);
    QProcess reader;
    reader.start(
        "pdftotext",
        {ui::qt(home.write("class.pdf", ui::classResultsAsPdf(room, QDate(2026, 5, 1)).toStdString())), "-"});
    if (!reader.waitForFinished())
        GTEST_SKIP() << "This needs pdftotext, which ./run test installs.";
    EXPECT_THAT(reader.readAll().toStdString(),
                testing::AllOf(testing::HasSubstr("Törn & Co"), testing::HasSubstr("<b>Jörg</b>"),
                               testing::HasSubstr("three times")));
}

} // namespace
} // namespace kanal16::test
