#pragma once

#include <QCoreApplication>
#include <QEvent>
#include <QGenericPlugin>
#include <QTimer>

#include <cstdio>
#include <utility>

/// Qt loads this into an unchanged program. It prints "frame" when the first frame has been drawn, and "page"
/// after the first with a button in it.
class FrameProbe : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "frame_probe.json")

public:
    QObject* create(const QString&, const QString&) override {
        QCoreApplication::instance()->installEventFilter(this);
        return new QObject;
    }

    bool eventFilter(QObject* receiver, QEvent* event) override {
        if (event->type() != QEvent::Paint)
            return false;
        if (!std::exchange(framed_, true))
            reportSoon("frame");
        if (receiver->inherits("QAbstractButton")) {
            QCoreApplication::instance()->removeEventFilter(this);
            reportSoon("page");
        }
        return false;
    }

private:
    /// After the drawing that is under way has reached the screen.
    void reportSoon(const char* line) {
        QTimer::singleShot(0, this, [line] {
            std::puts(line);
            std::fflush(stdout);
        });
    }

    bool framed_ = false;
};
