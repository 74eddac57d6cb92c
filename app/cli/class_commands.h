#pragma once

#include "app/cli/commands.h"

#include <QCoreApplication>
#include <QEventLoop>

namespace kanal16::cli {

void addJoinCommand(Commands& commands, CLI::App& group);

/// For the commands that wait on sockets. The others run without a Qt application.
class EventLoop {
public:
    void run() { loop_.exec(); }
    void quit() { loop_.quit(); }

private:
    int argumentCount_ = 1;
    std::string name_ = "kanal16";
    char* arguments_ = name_.data();
    std::unique_ptr<QCoreApplication> application_ =
        QCoreApplication::instance() ? nullptr
                                     : std::make_unique<QCoreApplication>(argumentCount_, &arguments_);
    QEventLoop loop_;
};

} // namespace kanal16::cli
