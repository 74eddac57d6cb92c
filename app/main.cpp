#include "app/cli/exit_status.h"
#include "app/settings/settings.h"
#include "app/start/application.h"
#include "app/start/frame.h"
#include "app/start/trainer.h"
#include "ui/theme/fonts.h"
#include "ui/theme/theme.h"

#include <QMessageBox>

#include <csignal>
#include <future>
#include <iostream>

namespace kanal16 {
namespace {

int refuse(const LoadedTrainer& loaded) {
    std::cerr << "kanal16: " << loaded.problem.toStdString() << '\n';
    return static_cast<int>(cli::ExitStatus::BadInput);
}

/// Loading the libraries and reading the content take longer than drawing the frame, so they go on beside it.
int openAsLeft(char*& programName) {
    const Settings settings = Settings::load();
    const auto application = startApplication(programName, settings.textPercent);
    ui::chooseColours(settings.lightTheme);
    Frame frame(settings.geometry);
    frame.open();
    // No sooner: opening a window starts a thread, which has to wait while any library is being loaded.
    auto loading = std::async(std::launch::async, [] {
        LoadedTrainer loaded = loadTrainer();
        if (loaded.trainer)
            loaded.trainer->beginReadingContent();
        return loaded;
    });
    frame.awaitDrawing();
    ui::loadFonts();
    const LoadedTrainer loaded = loading.get();
    if (!loaded.trainer) {
        const int status = refuse(loaded);
        QMessageBox::critical(&frame, frame.windowTitle(), loaded.problem);
        return status;
    }
    return loaded.trainer->runIn(frame, settings);
}

} // namespace
} // namespace kanal16

int main(int argc, char** argv) {
#ifdef SIGXFSZ
    // A limit on the size of files is then a failed write, which is reported, and not the end of the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    if (argc == 1 && kanal16::hasDisplay())
        return kanal16::openAsLeft(argv[0]);
    // Arguments are checked before any window opens.
    const kanal16::LoadedTrainer loaded = kanal16::loadTrainer();
    return loaded.trainer ? loaded.trainer->runCommandLine(argc, argv) : kanal16::refuse(loaded);
}
