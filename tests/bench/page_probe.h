#pragma once

#include <QCoreApplication>
#include <QEvent>
#include <QGenericPlugin>
#include <QTimer>

#include <cstdio>
#include <utility>

/// Qt loads this into an unchanged program. It prints a line once the window can be used: a button has been
/// drawn, and a whole round of the event loop has then passed with nothing left to lay out or draw.
class PageProbe : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "page_probe.json")

public:
    QObject* create(const QString&, const QString&) override {
        QCoreApplication::instance()->installEventFilter(this);
        return new QObject;
    }

    bool eventFilter(QObject* receiver, QEvent* event) override {
        const QEvent::Type type = event->type();
        busy_ = busy_ || type == QEvent::Paint || type == QEvent::LayoutRequest;
        if (type == QEvent::Paint && receiver->inherits("QAbstractButton") && !std::exchange(drawn_, true))
            reportWhenSettled();
        return false;
    }

private:
    void reportWhenSettled() {
        QTimer::singleShot(0, this, [this] {
            if (std::exchange(busy_, false))
                return reportWhenSettled();
            std::puts("usable");
            std::fflush(stdout);
        });
    }

    bool drawn_ = false;
    bool busy_ = false;
};
