#pragma once

#include "app/cli/commands.h"
#include "app/guard/guarded_application.h"

#include <QEventLoop>

namespace kanal16::cli {

void addJoinCommand(Commands& commands, CLI::App& group);

/// For the commands that wait on sockets. The others run without a Qt application.
class EventLoop {
public:
    /// An exception from a handler of events ends it, and is thrown from here.
    void run() {
        if (application_)
            application_->onFailure([this] {
                failure_ = std::current_exception();
                quit();
            });
        loop_.exec();
        if (failure_)
            std::rethrow_exception(failure_);
    }
    void quit() { loop_.quit(); }

private:
    int argumentCount_ = 1;
    std::string name_ = "kanal16";
    char* arguments_ = name_.data();
    std::unique_ptr<Guarded<QCoreApplication>> application_ =
        QCoreApplication::instance()
            ? nullptr
            : std::make_unique<Guarded<QCoreApplication>>(argumentCount_, &arguments_);
    QEventLoop loop_;
    std::exception_ptr failure_;
};

} // namespace kanal16::cli
