#pragma once

#include "core/exam/radio_task.h"
#include "tests/core/exam/candidate.h"
#include "ui/exam/exam_page.h"
#include "ui/exam/invigilator.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>
#include <QWheelEvent>
#include <gmock/gmock.h>

namespace kanal16::test {

/// The real exam page, worked with mouse and key events. Only its clock is wound by hand.
class ExamRoom : public testing::Test {
protected:
    void SetUp() override { open(); }

    void open(Language language = Language::English) {
        ui::applyTheme(*qApp);
        page = std::make_unique<ui::ExamPage>(shippedExams(), language);
        page->setCandidate(QStringLiteral("Jörg <b>Müller</b>"));
        QObject::connect(page.get(), &ui::ExamPage::sittingChanged,
                         [this](const std::string& text) { saved = text; });
        QObject::connect(page.get(), &ui::ExamPage::finished,
                         [this](const exam::Report& report) { reports.push_back(report); });
        QObject::connect(page.get(), &ui::ExamPage::runningChanged,
                         [this](bool running) { locks.push_back(running); });
        QObject::connect(page.get(), &ui::ExamPage::speakRequested,
                         [this](const QString& words) { spoken.push_back(words.toStdString()); });
        page->resize(1280, 670);
        page->show();
        page->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(page.get()));
    }

    template <typename Widget = QWidget>
    Widget* shown(const std::string& name) const {
        // Laid out and shown, but with no timer let in.
        QApplication::sendPostedEvents();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        for (Widget* widget : page->findChildren<Widget*>(ui::qt(name))) {
            if (widget->isVisible())
                return widget;
        }
        return nullptr;
    }

    template <typename Widget = QWidget>
    Widget* find(const std::string& name) const {
        if (auto* widget = shown<Widget>(name))
            return widget;
        throw std::runtime_error("no widget on the screen is named " + name);
    }

    void click(const std::string& name) const { QTest::mouseClick(find(name), Qt::LeftButton); }
    std::string label(const std::string& name) const { return find<QLabel>(name)->text().toStdString(); }
    static void type(QWidget* field, const std::string& words) {
        QKeyEvent keys(QEvent::KeyPress, Qt::Key_unknown, {}, ui::qt(words));
        QApplication::sendEvent(field, &keys);
    }

    ui::Invigilator& invigilator() const { return *page->findChild<ui::Invigilator*>(); }
    const exam::Sitting& sitting() const { return invigilator().sitting(); }

    void pass(Millis length) const {
        for (; length > Millis{}; length -= Millis(500)) {
            const Millis step = std::min(length, Millis(500));
            page->session().setRunning(false);
            if (invigilator().isAtRadio())
                page->session().advance(step);
            invigilator().elapse(step);
        }
    }

    void move(const radio::Input& input) const {
        page->session().setRunning(false);
        if (const auto* down = std::get_if<radio::KeyDown>(&input)) {
            QTest::mousePress(find("key-" + std::string(nameOf(down->key))), Qt::LeftButton);
        } else if (const auto* up = std::get_if<radio::KeyUp>(&input)) {
            QTest::mouseRelease(find("key-" + std::string(nameOf(up->key))), Qt::LeftButton);
        } else if (const auto* turn = std::get_if<radio::Turn>(&input)) {
            QWheelEvent wheel({}, {}, {}, {0, 120 * turn->clicks}, {}, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(find("knob-" + std::string(nameOf(turn->knob))), &wheel);
        } else {
            click("cover");
        }
    }

    void transmit(const std::string& words) const {
        page->session().setRunning(false);
        click("microphone");
        type(QApplication::focusWidget(), words);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    }

    void workTheSet() const {
        const Library& library = shippedExams().library;
        for (const ScriptLine& line :
             parseScript(solve(library, sitting().task().assignment), "model").lines) {
            if (const auto* say = std::get_if<Say>(&line.step)) {
                transmit(say->words);
                continue;
            }
            for (const Input& input : inputsFor(line.step, page->session().exercise().radio())) {
                const auto* wait = std::get_if<input::Wait>(&input);
                wait ? pass(wait->length) : move(std::get<radio::Input>(input));
            }
        }
    }

    void fillInTheSheet() const {
        const exam::PaperTask& task = sitting().task();
        const auto answers = exam::modelSheet(sitting().paper(), task, sitting().attempt()).parts;
        if (task.task->kind == exam::TaskKind::Spelling)
            return type(find("spelled"), answers.front());
        if (task.task->kind == exam::TaskKind::Dictation)
            click("dictate");
        for (std::size_t index = 0; index < answers.size(); ++index) {
            if (task.task->kind == exam::TaskKind::Dictation) {
                type(QApplication::focusWidget(), answers[index]);
                QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
                continue;
            }
            for (const char letter : answers[index])
                click("statement-" + std::to_string(index + 1) + letter);
        }
    }

    void handIn() const {
        pass(std::chrono::seconds(1));
        click("hand-in");
    }

    void passTask() const {
        if (shown("begin"))
            click("begin");
        invigilator().isAtRadio() ? workTheSet() : fillInTheSheet();
        handIn();
    }

    std::string saved;
    std::vector<exam::Report> reports;
    std::vector<bool> locks;
    std::vector<std::string> spoken;
    std::unique_ptr<ui::ExamPage> page;
};

} // namespace kanal16::test
