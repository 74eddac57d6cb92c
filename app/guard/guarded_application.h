#pragma once

#include <QCoreApplication>

#include <exception>
#include <functional>

namespace kanal16 {

/// A Qt application in which an exception ends only the event that it came from. Qt's own event loop cannot
/// be thrown through.
template <typename Application>
class Guarded : public Application {
public:
    using Application::Application;

    /// It is called on the main thread, while the exception is being handled.
    void onFailure(std::function<void()> handle) { handle_ = std::move(handle); }

    bool notify(QObject* receiver, QEvent* event) override {
        try {
            return Application::notify(receiver, event);
        } catch (...) {
            QMetaObject::invokeMethod(this, [this, failure = std::current_exception()] { report(failure); });
            return true;
        }
    }

private:
    void report(const std::exception_ptr& failure) {
        try {
            std::rethrow_exception(failure);
        } catch (...) {
            if (!handle_)
                std::terminate();
            handle_();
        }
    }

    std::function<void()> handle_;
};

/// For a worker thread, which has no one to tell: hands the exception being handled to the main thread.
inline void rethrowOnMainThread() {
    QMetaObject::invokeMethod(
        QCoreApplication::instance(),
        [failure = std::current_exception()] { std::rethrow_exception(failure); }, Qt::QueuedConnection);
}

} // namespace kanal16
