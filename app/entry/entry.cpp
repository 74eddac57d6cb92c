#include "app/cli/command_line.h"
#include "app/start/trainer.h"
#include "app/window/launch.h"

#include <QCoreApplication>

#include <iostream>

namespace kanal16 {
namespace {

/// Qt knows how each platform encodes them.
std::vector<std::string> argumentsAsUtf8(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::vector<std::string> arguments;
    for (const QString& argument : QCoreApplication::arguments().mid(1))
        arguments.push_back(argument.toStdString());
    return arguments;
}

class BothFrontEnds final : public Trainer {
public:
    int runCommandLine(int argc, char** argv) override {
        const auto openWindow = [&](const cli::WindowRequest& request) {
            return launchWindow(argv[0], request);
        };
        return static_cast<int>(cli::run(argumentsAsUtf8(argc, argv), openWindow, std::cout, std::cerr));
    }

    void beginReadingContent() override { content_ = readContentAside(); }

    int runIn(Frame& frame, const Settings& settings) override {
        return static_cast<int>(cli::reportingBadInput(
            [&] { return runWindow(frame, settings, std::move(content_)); }, std::cerr));
    }

private:
    ContentToCome content_;
};

} // namespace
} // namespace kanal16

extern "C" Q_DECL_EXPORT kanal16::Trainer* kanal16Trainer() {
    static kanal16::BothFrontEnds trainer;
    return &trainer;
}
