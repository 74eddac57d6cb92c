#include "app/start/frame.h"
#include "app/start/trainer.h"
#include "tests/support/scratch_home.h"

#include <QApplication>
#include <QLabel>
#include <QProcess>
#include <QSignalSpy>
#include <gmock/gmock.h>

namespace kanal16 {
namespace {

using testing::HasSubstr;

class StandIn : public QLabel {
public:
    using QLabel::QLabel;
    int closings = 0;

protected:
    void closeEvent(QCloseEvent*) override { ++closings; }
};

TEST(Frame, IsDrawnBeforeItHoldsATrainer) {
    Frame frame({});
    QSignalSpy drawn(&frame, &Frame::drawn);
    frame.open();
    frame.awaitDrawing();
    EXPECT_TRUE(!drawn.isEmpty() || drawn.wait());
}

TEST(Frame, DoesNotWaitForEverWhileItIsOutOfSight) {
    Frame frame({});
    const QSignalSpy drawn(&frame, &Frame::drawn);
    frame.awaitDrawing();
    EXPECT_TRUE(drawn.isEmpty());
}

TEST(Frame, OpensAtTheSizeItWasLeftAtOrElseTheUsualOne) {
    Frame earlier({});
    earlier.resize(640, 480);
    EXPECT_EQ(Frame(earlier.saveGeometry()).size(), QSize(640, 480));
    EXPECT_EQ(Frame("nonsense").size(), QSize(1280, 720));
}

TEST(Frame, IsFilledNamedAndClosedWithItsTrainer) {
    Frame frame({});
    frame.open();
    StandIn trainer(&frame);
    trainer.setWindowTitle("One");
    frame.hold(trainer);
    QCoreApplication::processEvents();
    EXPECT_EQ(trainer.size(), frame.size());
    EXPECT_EQ(frame.windowTitle(), "One");
    trainer.setWindowTitle("Two");
    EXPECT_EQ(frame.windowTitle(), "Two");
    frame.close();
    EXPECT_EQ(trainer.closings, 1);
}

TEST(Frame, TakesTheColourThatItsTrainerSets) {
    Frame frame({});
    StandIn trainer(&frame);
    frame.hold(trainer);
    QApplication::setPalette(QPalette(Qt::gray, Qt::yellow));
    frame.open();
    QCoreApplication::processEvents();
    EXPECT_EQ(frame.grab().toImage().pixelColor(10, 10), QColor(Qt::yellow));
}

TEST(Start, AMissingLibraryIsNamed) {
    const LoadedTrainer loaded = loadTrainer("kanal16-absent");
    EXPECT_EQ(loaded.trainer, nullptr);
    EXPECT_THAT(loaded.problem.toStdString(), HasSubstr("kanal16-absent"));
}

TEST(Start, TheProgramDrawsItsFrameAndThenThePage) {
    const test::ScratchHome home;
    qputenv("QT_PLUGIN_PATH", KANAL16_PROBES);
    qputenv("QT_QPA_GENERIC_PLUGINS", "frame-probe");
    QProcess program;
    program.start(KANAL16_PROGRAM, {});
    QByteArray reported;
    while (reported.count('\n') < 2 && program.waitForReadyRead())
        reported += program.readAll();
    program.kill();
    program.waitForFinished();
    EXPECT_EQ(reported.simplified().toStdString(), "frame page")
        << program.readAllStandardError().toStdString();
}

} // namespace
} // namespace kanal16
