#pragma once

#include "app/pages/page_controller.h"
#include "app/voice/loudspeaker.h"

namespace kanal16 {

namespace ui {
class PracticePage;
}

class PracticeController : public PageController {
    Q_OBJECT

public:
    static constexpr Page page = Page::Practice;
    PracticeController(Services& services, Navigator& navigator);

    QString title() const override { return tr("Practice"); }
    QString subject() const override;
    void aboutToShow() override;
    void aboutToLeaveFor(Page next) override;
    /// The new learner's exercise has cleared the view already.
    void followLearner() override {}

    /// By that rule book, or else the nearest that suits. Throws InputError.
    void start(const std::string& scenario, const std::string& rules, const PracticeFlow::Purpose& purpose);

private:
    QWidget* makeView(QWidget* parent) override;
    void wireView() override;
    ui::PracticePage& view();
    void rememberChoice();

    Loudspeaker loudspeaker_;
};

} // namespace kanal16
