#include "app/window/main_window.h"
#include "core/dsc/nmea.h"
#include "core/radio/recipes.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"
#include "ui/panel/radio_panel.h"
#include "ui/reference/reference_page.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QNetworkDatagram>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>
#include <QTextEdit>
#include <gmock/gmock.h>

namespace kanal16 {
namespace {

using namespace std::chrono_literals;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

struct NoDevice : audio::SoundOutput {
    bool exists() const override { return false; }
    bool open() override { return false; }
    void close() override {}
    std::size_t room() const override { return 0; }
    void write(std::span<const float>) override {}
};

/// The real window, worked with mouse and key events. Only its clock is wound by hand.
class Window : public testing::Test {
protected:
    void open(const Assignment& assignment = {"distress-fire", "de-src", "", 1}) {
        ui::applyTheme(*qApp);
        window = std::make_unique<MainWindow>(library, Settings{}, assignment, speaker);
        window->show();
        window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
        pass(0s);
    }

    template <typename Widget = QWidget>
    Widget* find(const char* name) const {
        auto* widget = window->findChild<Widget*>(QLatin1String(name));
        if (!widget)
            throw std::runtime_error(std::string("no widget is named ") + name);
        return widget;
    }

    void pass(Millis length) {
        window->session().setRunning(false);
        window->session().advance(length);
        QApplication::processEvents();
    }

    void click(const char* name) const { QTest::mouseClick(find(name), Qt::LeftButton); }
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }
    static void type(const std::string& words) {
        QTest::keyClicks(QApplication::focusWidget(), ui::qt(words));
    }
    const Exercise& exercise() const { return window->session().exercise(); }
    std::string log() const { return find<QTextEdit>("log")->toPlainText().toStdString(); }
    std::string label(const char* name) const { return find<QLabel>(name)->text().toStdString(); }

    std::string identity() const {
        return exercise().briefing().own.name + " " + exercise().briefing().own.callSign->text();
    }
    std::string mayday(const std::string& north = "N") const {
        const Briefing& briefing = exercise().briefing();
        const std::string& name = briefing.own.name;
        const std::string mmsi = " " + briefing.own.mmsi->digits();
        return "Mayday Mayday Mayday this is " + name + " " + name + " " + identity() + mmsi + " Mayday " +
               identity() + mmsi + " position " + std::to_string(briefing.spot.lat) + north + " " +
               std::to_string(briefing.spot.lon) + "E the engine room is burning, we need help, " +
               std::to_string(briefing.persons) + " people on board, over";
    }

    void holdDistressByMouse() {
        click("cover");
        QTest::mousePress(find("key-distress"), Qt::LeftButton);
        pass(3100ms);
        QTest::mouseRelease(find("key-distress"), Qt::LeftButton);
    }

    /// From the top of the menu to the fire, by the keys that `down` and `enter` press.
    void chooseFire(const std::function<void()>& down, const std::function<void()>& enter) const {
        for (const std::string entry : {"DSC Calls", "Distress Call", "Fire/Explosion"}) {
            const auto onEntry = [&] {
                const auto rows = exercise().radio().snapshot().screen.rows;
                return std::any_of(rows.begin(), rows.end(),
                                   [&](const radio::Row& row) { return row.selected && row.text == entry; });
            };
            for (int steps = 0; steps < 20 && !onEntry(); ++steps)
                down();
            ASSERT_TRUE(onEntry()) << entry;
            enter();
        }
    }

    test::ScratchHome home;
    const Library library{test::shippedContent()};
    audio::Speaker speaker{std::make_unique<NoDevice>()};
    std::unique_ptr<MainWindow> window;
};

TEST_F(Window, TakesAWholeMaydayByMouse) {
    open();
    click("key-menu");
    chooseFire([&] { click("key-down"); }, [&] { click("key-enter"); });
    holdDistressByMouse();
    pass(10s);
    EXPECT_THAT(log(), AllOf(HasSubstr("Distress alert"), HasSubstr("Distress acknowledgement")));
    EXPECT_THAT(label("banner"), AllOf(HasSubstr("acknowledged"), HasSubstr("No sound device")));
    click("key-clear");
    EXPECT_TRUE(find("banner")->isHidden());

    click("microphone");
    EXPECT_TRUE(exercise().radio().transmitting());
    type(mayday());
    click("microphone");
    EXPECT_FALSE(exercise().radio().transmitting());
    pass(4s);
    EXPECT_THAT(log(), HasSubstr("Bremen Rescue is speaking"));
    click("skip");
    click("skip");
    EXPECT_THAT(log(),
                AllOf(HasSubstr("RECEIVED MAYDAY"), HasSubstr("lifejacket?"), Not(HasSubstr("is speaking"))));
    EXPECT_FALSE(window->session().isOver());

    type("Mayday Bremen Rescue this is " + identity() + " yes we all are, over");
    click("send");
    pass(20s);
    EXPECT_TRUE(window->session().isOver());
    click("finish");
    EXPECT_EQ(label("verdict"), "✓ Passed");
    EXPECT_EQ(exercise().assessment().result().score, 100);
    click("next");
    EXPECT_NE(exercise().briefing().scenario.id, "distress-fire");
}

TEST_F(Window, TakesAWholeMaydayByKeyboardAloneAndMarksTheSlip) {
    open();
    press(Qt::Key_M);
    chooseFire([] { press(Qt::Key_Down); }, [] { press(Qt::Key_Return); });
    press(Qt::Key_C);
    QTest::keyPress(QApplication::focusWidget(), Qt::Key_D);
    pass(3100ms);
    QTest::keyRelease(QApplication::focusWidget(), Qt::Key_D);
    press(Qt::Key_F4);
    press(Qt::Key_T);
    type(mayday("S"));
    const auto marks = find<QPlainTextEdit>("words")->extraSelections();
    EXPECT_EQ(std::count_if(marks.begin(), marks.end(),
                            [](const auto& mark) {
                                return mark.format.underlineStyle() == QTextCharFormat::WaveUnderline;
                            }),
              1);
    press(Qt::Key_Return);
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(label("verdict"), "✗ Not passed");
    EXPECT_THAT(label("finding"), HasSubstr("'S "));
    EXPECT_THAT(label("said"), HasSubstr("<sup>1</sup>"));
    EXPECT_THAT(label("model"), HasSubstr("MAYDAY MAYDAY MAYDAY<br>"));

    const Identity ship = exercise().briefing().own;
    press(Qt::Key_Return);
    EXPECT_EQ(exercise().briefing().own, ship);
    EXPECT_EQ(log(), "");
}

TEST_F(Window, SendsNothingOnAShortPress) {
    open();
    click("cover");
    click("key-distress");
    pass(10s);
    EXPECT_EQ(log(), "");
}

TEST_F(Window, KeepsMarkupInWordsAsText) {
    open();
    press(Qt::Key_F3);
    type("<b>x</b> & <img src=a>");
    press(Qt::Key_Return);
    EXPECT_THAT(log(), HasSubstr("<b>x</b> & <img src=a>"));
    click("finish");
    EXPECT_THAT(label("said"), AllOf(HasSubstr("&lt;"), Not(HasSubstr("<img"))));
}

TEST_F(Window, KeepsTheWordsWhenTheyCannotGoOut) {
    open();
    auto* words = find<QPlainTextEdit>("words");
    words->setPlainText(QString(20'001, u'x'));
    pass(0s);
    EXPECT_THAT(label("banner"), HasSubstr("20,000"));
    EXPECT_FALSE(find("send")->isEnabled());
    words->setPlainText(QStringLiteral("hello"));
    click("key-power");
    click("send");
    EXPECT_EQ(words->toPlainText().toStdString(), "hello");
    EXPECT_THAT(log(), HasSubstr("switched off"));
}

TEST_F(Window, ATypistIsNotCutOffByTheTimeOut) {
    open();
    click("microphone");
    pass(6min);
    type(mayday());
    press(Qt::Key_Return);
    EXPECT_THAT(log(), HasSubstr("people on board, over"));
}

TEST_F(Window, Fits1280By720WithEveryScenarioInBothLanguages) {
    for (const Language language : {Language::English, Language::German}) {
        open({"distress-fire", "de-src", "", 1, language});
        for (std::size_t i = 0; i < library.scenarios.size(); ++i) {
            press(Qt::Key_N, Qt::ControlModifier);
            pass(0s);
            EXPECT_EQ(window->size(), QSize(1280, 720)) << exercise().briefing().scenario.id;
        }
        window.reset();
    }
}

TEST_F(Window, ChangesToAFittingTaskWithTheRuleBookAndRemembersIt) {
    open({"false-alert", "de-src", "", 1});
    auto* rules = find<QComboBox>("rules");
    rules->setCurrentIndex(rules->findData(QStringLiteral("inland")) - 1);
    QTest::keyClick(rules, Qt::Key_Down);
    EXPECT_EQ(exercise().briefing().book.id, "inland");
    EXPECT_EQ(exercise().radio().waters(), Waters::Inland);
    EXPECT_EQ(Settings::load().rules, "inland");
    click("reference-tab");
    EXPECT_TRUE(window->findChild<ui::ReferencePage*>()->isVisible());
}

TEST_F(Window, SendsNmeaOnlyOnceAPortIsNamed) {
    QUdpSocket plotter;
    ASSERT_TRUE(plotter.bind(QHostAddress::LocalHost, 0));
    open();
    holdDistressByMouse();
    window->sendNmeaTo(std::to_string(plotter.localPort()));
    pass(10s);
    ASSERT_TRUE(plotter.hasPendingDatagrams() || plotter.waitForReadyRead());
    EXPECT_THAT(plotter.receiveDatagram().data().toStdString(), testing::StartsWith("$CDDSC,16,0021112400"));
}

} // namespace
} // namespace kanal16
