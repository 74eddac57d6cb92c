#include "app/guard/window_application.h"

#include "app/guard/failure.h"

#include <QMessageBox>

#include <iostream>
#include <utility>

namespace kanal16 {

WindowApplication::WindowApplication(int& argumentCount, char** arguments)
    : Guarded(argumentCount, arguments) {
    onFailure([this] { tell(QString::fromStdString(wordsForCurrentException())); });
}

WindowApplication::~WindowApplication() {
    delete box_;
}

void WindowApplication::tell(const QString& words) {
    // A timer that fails on each beat must not keep the user from reaching another task.
    const bool goesOn = std::exchange(told_, words) == words && !sinceLast_.hasExpired(2000);
    sinceLast_.start();
    if (goesOn)
        return;
    std::cerr << "kanal16: " << words.toStdString() << '\n';
    // The failure may have come in the middle of painting.
    const auto show = [this, words] {
        if (box_)
            return;
        auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("Kanal16"), words, QMessageBox::Ok,
                                    activeWindow());
        box->setObjectName(QStringLiteral("failure"));
        box->setTextFormat(Qt::PlainText);
        box->setInformativeText(QCoreApplication::translate(
            "Failure", "What was saved is safe. If this comes again, start Kanal16 anew."));
        box->setAttribute(Qt::WA_DeleteOnClose);
        box_ = box;
        box->open();
    };
    QMetaObject::invokeMethod(this, show, Qt::QueuedConnection);
}

} // namespace kanal16
