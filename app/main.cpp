#include "app/cli/command_line.h"
#include "app/guard/failure.h"
#include "app/window/launch.h"

#include <QCoreApplication>

#include <iostream>

namespace {

/// Qt knows how each platform encodes them.
std::vector<std::string> argumentsAsUtf8(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::vector<std::string> arguments;
    for (const QString& argument : QCoreApplication::arguments().mid(1))
        arguments.push_back(argument.toStdString());
    return arguments;
}

} // namespace

int main(int argc, char** argv) {
    kanal16::guardProcess();
    const auto openWindow = [&](const kanal16::cli::WindowRequest& request) {
        return kanal16::launchWindow(argv[0], request);
    };
    return static_cast<int>(kanal16::cli::run(argumentsAsUtf8(argc, argv), openWindow, std::cout, std::cerr));
}
