#pragma once

#include "app/window/trainer.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QLabel>
#include <QTest>
#include <QTextEdit>
#include <gmock/gmock.h>

namespace kanal16::test {

using namespace std::chrono_literals;

inline const Content& windowContent() {
    static const Content content(shippedContent());
    return content;
}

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
    void open(const Assignment& assignment = {"distress-fire", "de-src", "", 1},
              Trainer::Opening opening = Trainer::Opening::AtTheTask) {
        const Settings settings = Settings::load();
        close();
        ui::applyThemeAround(*qApp, {settings.lightTheme, settings.touch}, [&] {
            trainer = std::make_unique<Trainer>(windowContent(), settings, assignment, speaker, opening);
        });
        window = &trainer->window();
        window->show();
        window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window));
        pass(0s);
    }

    /// As a crash would: nothing is saved.
    void close() {
        trainer.reset();
        window = nullptr;
    }

    /// One that is in view, where several have the name.
    template <typename Widget = QWidget>
    Widget* find(const char* name) const {
        const QList<Widget*> named = window->findChildren<Widget*>(QLatin1String(name));
        if (named.empty())
            throw std::runtime_error(std::string("no widget is named ") + name);
        const auto shown =
            std::find_if(named.begin(), named.end(), [](const Widget* each) { return each->isVisible(); });
        return shown == named.end() ? named.front() : *shown;
    }

    void pass(Millis length) {
        trainer->session().setRunning(false);
        trainer->session().advance(length);
        QApplication::processEvents();
    }

    void click(const char* name) const {
        ASSERT_TRUE(find(name)->isVisible()) << name;
        QTest::mouseClick(find(name), Qt::LeftButton);
        QApplication::processEvents();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }
    static void type(const std::string& words) {
        for (const QChar character : ui::qt(words))
            QTest::keyClicks(QApplication::focusWidget(), character);
    }
    const Exercise& exercise() const { return trainer->session().exercise(); }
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

    ScratchHome home;
    const Library& library = windowContent().library;
    audio::Speaker speaker{std::make_unique<NoDevice>()};
    std::unique_ptr<Trainer> trainer;
    MainWindow* window = nullptr;
};

} // namespace kanal16::test
