#include "app/guard/failure.h"
#include "app/guard/window_application.h"
#include "core/content/input_error.h"

#include <QMessageBox>
#include <QTimer>
#include <gmock/gmock.h>

#include <iostream>
#include <thread>

namespace kanal16 {
namespace {

using testing::ExitedWithCode;

TEST(Failure, EachKindOfExceptionHasItsWords) {
    EXPECT_EQ(wordsFor(InputError("Line 3 is wrong.")), "Line 3 is wrong.");
    EXPECT_THAT(wordsFor(std::bad_alloc()), testing::HasSubstr("not enough memory"));
    EXPECT_THAT(wordsFor(std::out_of_range("no such part")),
                testing::HasSubstr("fault in Kanal16 (no such part)"));
}

void failOnAThread() {
    guardProcess();
    std::thread([] { throw std::bad_alloc(); }).join();
}

TEST(FailureDeathTest, WhatNothingCatchesEndsTheProgramWithWordsAndStatus2) {
    EXPECT_EXIT(failOnAThread(), ExitedWithCode(2), "kanal16: There is not enough memory");
}

/// Prints the boxes that a window shows by the time that its later events have run.
[[noreturn]] void runWindowWith(const std::function<void()>& event) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    int count = 0;
    const WindowApplication application(count, nullptr);
    for (int times = 0; times < 3; ++times)
        QTimer::singleShot(0, event);
    for (int rounds = 0; rounds < 4; ++rounds)
        QApplication::processEvents();
    for (const QWidget* window : QApplication::topLevelWidgets()) {
        if (const auto* box = qobject_cast<const QMessageBox*>(window); box && box->isVisible())
            std::cerr << "box: " << box->text().toStdString() << '\n';
    }
    std::_Exit(0);
}

void failInAnEvent() {
    throw InputError("No lock!");
}

void failOnAWorker() {
    std::thread([] {
        try {
            failInAnEvent();
        } catch (...) {
            rethrowOnMainThread();
        }
    }).join();
}

TEST(FailureDeathTest, TheWindowTellsOnceOfAFailureThatRepeatsAndGoesOn) {
    for (const auto event : {failInAnEvent, failOnAWorker})
        EXPECT_EXIT(runWindowWith(event), ExitedWithCode(0),
                    "^[^!]*kanal16: No lock!\n[^!]*box: No lock!\n$");
}

} // namespace
} // namespace kanal16
