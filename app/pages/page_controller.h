#pragma once

#include "app/pages/navigator.h"
#include "app/pages/services.h"

namespace kanal16 {

/// Wires one page to the services and to the other pages. Its view is made when it is first needed, and stays
/// until the language changes.
class PageController : public QObject {
public:
    PageController(Services& services, Navigator& navigator) : services_(services), navigator_(navigator) {}

    /// On its tab.
    virtual QString title() const = 0;
    /// What the window's title says about it, if anything.
    virtual QString subject() const { return {}; }
    QWidget& widget();

    /// Its tab has been clicked.
    virtual void aboutToBeChosen() {}
    virtual void aboutToShow() {}
    virtual void aboutToLeaveFor(Page) {}
    /// Nothing of the last learner's may stay. Both are called only while there is a view.
    virtual void followLearner() = 0;
    virtual void followLanguage() { dropView(); }

    /// Away from the practice radio.
    virtual bool takesSpeech() const { return false; }
    /// Whether all other pages, and the manual, are shut.
    virtual bool locksOthers() const { return false; }
    /// Whether something is under way that a restart would interrupt.
    virtual bool isBusy() const { return locksOthers(); }

    bool hasView() const { return widget_ != nullptr; }
    void dropView();

protected:
    virtual QWidget* makeView(QWidget* parent) = 0;
    virtual void wireView() = 0;
    /// For every connection that comes from the view or reaches it. These are cut before the view is taken
    /// apart, where Qt would cut them afterwards.
    template <typename Sender, typename Signal, typename Slot>
    void wire(Sender* sender, Signal signal, Slot&& slot) {
        connect(sender, signal, wiring_.get(), std::forward<Slot>(slot));
    }

    Services& services_;
    Navigator& navigator_;

private:
    QWidget* widget_ = nullptr;
    std::unique_ptr<QObject> wiring_;
};

} // namespace kanal16
