#pragma once

#include "ui/practice/console.h"
#include "ui/practice/session.h"

namespace kanal16::ui {

/// The console of a learner who practises alone, bound to a session.
class Desk : public Console {
    Q_OBJECT

public:
    explicit Desk(Session& session, QWidget* parent = nullptr);

    /// Without assistance, typed words are not coloured and the log shows no grades or findings.
    void setAssisting(bool assisting);
    /// Colouring alone, for a learner who wants the grades but no help beforehand.
    void setColouring(bool colouring);

private:
    void restart();
    void refresh();
    void workRadio(const radio::Input& input) override;
    bool transmit(const std::string& words) override;
    void unkey() override;
    std::vector<Mark> marksIn(const std::string& words) const override;

    Session& session_;
    bool assisting_ = true;
    bool colouring_ = true;
};

} // namespace kanal16::ui
