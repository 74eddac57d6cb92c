#pragma once

#include "app/pages/page_controller.h"

namespace kanal16 {

class ClassPage;

class ClassController : public PageController {
    Q_OBJECT

public:
    static constexpr Page page = Page::Class;
    using PageController::PageController;

    QString title() const override { return tr("Class"); }
    // A class goes on, whoever is learning, and in whichever language.
    void followLearner() override;
    void followLanguage() override;
    bool takesSpeech() const override { return inClass_; }
    bool isBusy() const override { return inClass_; }

    /// A finished exam, which an instructor may have asked for or may yet ask for.
    void offerSitting(const std::string& code, const std::string& sitting);

private:
    QWidget* makeView(QWidget* parent) override;
    void wireView() override;
    ClassPage& view();
    void renewLobby();
    void suggest();

    bool inClass_ = false;
};

} // namespace kanal16
