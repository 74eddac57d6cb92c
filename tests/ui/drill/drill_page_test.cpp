#include "tests/core/drill/shipped_material.h"
#include "tests/support/eventually.h"
#include "ui/drill/dictation_form.h"
#include "ui/drill/drill_page.h"
#include "ui/drill/listen_bar.h"
#include "ui/drill/marked_view.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <gmock/gmock.h>

namespace kanal16::ui {
namespace {

using drill::Drill;
using testing::HasSubstr;

class Drills : public testing::Test {
protected:
    Drills() : page(test::shippedMaterial(), Language::English) {
        QObject::connect(&page, &DrillPage::finished,
                         [this](const drill::Result& result, const drill::Journal& journal) {
                             results.push_back(result);
                             journals.push_back(journal);
                         });
        QObject::connect(&page, &DrillPage::speakRequested,
                         [this](const QString& text, Language language, bool slow) {
                             signalled.push_back(std::string(nameOf(language)) + (slow ? " slowly: " : ": ") +
                                                 text.toStdString());
                         });
        QObject::connect(&page, &DrillPage::stopSpeaking, [this] { signalled.emplace_back("stop"); });
        QObject::connect(&page, &DrillPage::talkPressed, [this](Language language) {
            signalled.push_back("talk " + std::string(nameOf(language)));
        });
        QObject::connect(&page, &DrillPage::talkReleased, [this] { signalled.emplace_back("release"); });
        page.resize(1280, 620);
        page.show();
        page.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&page));
        page.setFocus();
    }

    /// Starts a round, and returns its questions as core draws them.
    std::vector<drill::Question> start(Drill drill, const std::string& rules = "itu") {
        page.setRuleBook(rules);
        page.start(drill, 5);
        return drill::Round(test::shippedMaterial(), drill::Setup{drill, rules, 5, Language::English})
            .questions();
    }

    template <typename Widget>
    QList<Widget*> shown(const char* name = nullptr) const {
        QList<Widget*> widgets = page.findChildren<Widget*>(name ? QString::fromLatin1(name) : QString());
        widgets.removeIf([](const Widget* widget) { return !widget->isVisible(); });
        return widgets;
    }
    std::string text(const char* name) const {
        QStringList texts;
        for (const QLabel* label : shown<QLabel>(name))
            texts << label->text();
        return texts.join(u'|').toStdString();
    }
    void click(const char* name) const { QTest::mouseClick(shown<QPushButton>(name).at(0), Qt::LeftButton); }
    static void press(int key) { QTest::keyClick(QApplication::focusWidget(), static_cast<Qt::Key>(key)); }
    static void enter(const std::string& words) {
        QKeyEvent typing(QEvent::KeyPress, Qt::Key_unknown, Qt::NoModifier, qt(words));
        QApplication::sendEvent(QApplication::focusWidget(), &typing);
        press(Qt::Key_Return);
    }
    static void answerRightly(const drill::Question& question) {
        if (const auto* choice = std::get_if<drill::due::Choice>(&question.parts[0].due))
            return press(Qt::Key_1 + static_cast<int>(choice->right));
        for (const drill::Part& part : question.parts)
            enter(part.model);
    }

    std::vector<drill::Result> results;
    std::vector<drill::Journal> journals;
    std::vector<std::string> signalled;
    DrillPage page;
};

TEST_F(Drills, EachIsPassedByKeyboardAloneAtSeaAndInland) {
    for (const char* rules : {"de-src", "inland"}) {
        for (const Drill drill : drill::allDrills) {
            results.clear();
            for (const drill::Question& question : start(drill, rules)) {
                answerRightly(question);
                ASSERT_EQ(text("status"), "✓ Right") << nameOf(drill);
                press(Qt::Key_Return);
            }
            EXPECT_EQ(text("verdict"), "✓ Passed");
            ASSERT_EQ(results.size(), 1U);
            EXPECT_EQ(drill::Round(test::shippedMaterial(), journals.back()).result(), results[0]);
        }
    }
}

TEST_F(Drills, TheChooserStartsOneByDigitArrowsOrClick) {
    press(Qt::Key_7);
    EXPECT_EQ(text("title"), "Which priority?");
    click("leave");
    press(Qt::Key_Up);
    press(Qt::Key_Right);
    press(Qt::Key_Return);
    EXPECT_EQ(text("title"), "Positions");
    click("leave");
    click("phrases");
    EXPECT_EQ(text("title"), "Standard phrases");
    EXPECT_TRUE(results.empty());
}

TEST_F(Drills, ASlipIsNamedAtOnceAndComesFirstInTheSummary) {
    const auto questions = start(Drill::SpellingHear);
    for (std::size_t i = 0; i < questions.size(); ++i) {
        enter(questions[i].parts[0].model + (i == 5 ? "7" : ""));
        if (i == 5) {
            EXPECT_EQ(text("status"), "✕ Not right");
            EXPECT_THAT(text("note"), HasSubstr("“7” that was not sent"));
            EXPECT_THAT(text("explanation"), HasSubstr(questions[i].dictated));
        }
        EXPECT_EQ(results.size(), i == 7 ? 1U : 0U);
        press(Qt::Key_Return);
    }
    EXPECT_THAT(text("tally"), HasSubstr("7 of 8 right"));
    EXPECT_THAT(text("asked"), testing::StartsWith(questions[5].dictated));
    press(Qt::Key_Escape);
    EXPECT_THAT(text("last-round"), HasSubstr("✓ 88%"));
}

TEST_F(Drills, AWrongChoiceShowsTheRightOneAndWhyAndCannotBeChanged) {
    const drill::Question question = start(Drill::Priority).front();
    const auto& choice = std::get<drill::due::Choice>(question.parts[0].due);
    press(Qt::Key_Return);
    EXPECT_EQ(text("status"), "");
    const auto options = shown<QPushButton>("option");
    const auto right = static_cast<qsizetype>(choice.right);
    QTest::mouseClick(options[(right + 1) % 5], Qt::LeftButton);
    QTest::mouseClick(options[right], Qt::LeftButton);
    EXPECT_EQ(text("status"), "✕ Not right");
    EXPECT_TRUE(options[right]->text().startsWith(u'✓'));
    EXPECT_EQ(text("explanation"), question.reason);
    EXPECT_EQ(text("objection"), choice.options[(choice.right + 1) % 5].objection);
}

TEST_F(Drills, AnEmptyOrCopiedAnswerCostsNothingButGivingUpDoes) {
    const drill::Question question = start(Drill::SpellingSay).front();
    press(Qt::Key_Return);
    EXPECT_EQ(text("status"), "Write your answer first.");
    enter(question.shown);
    EXPECT_THAT(text("status"), HasSubstr("costs nothing"));
    click("give-up");
    EXPECT_EQ(text("note"), "Right answer: " + question.parts[0].model);
}

TEST_F(Drills, SpeaksWhatIsDictatedAndNeverShowsItBeforehand) {
    const drill::Question question = start(Drill::Dictation, "inland").front();
    for (const QLabel* label : shown<QLabel>())
        EXPECT_THAT(label->text().toStdString(), testing::Not(HasSubstr(question.parts[0].model)));
    press(Qt::Key_F5);
    ASSERT_TRUE(test::eventually([&] { return signalled.size() == 3; }));
    page.hide();
    EXPECT_THAT(signalled, testing::ElementsAre("de slowly: " + question.dictated, "stop",
                                                "de: " + question.dictated, "stop"));
}

TEST_F(Drills, WithoutSoundTheWordsAppearOneAtATime) {
    page.setSoundAvailable(false);
    auto* bar = page.findChild<ListenBar*>();
    const drill::Question question = start(Drill::SpellingHear).at(0);
    auto* timer = bar->findChild<QTimer*>();
    std::vector<std::string> words;
    while (timer->isActive()) {
        if (text("caption") != " ")
            words.push_back(text("caption"));
        timer->start(0);
        ASSERT_TRUE(test::eventually([&] { return timer->interval() != 0 || !timer->isActive(); }));
    }
    EXPECT_EQ(join(words, " "), qt(question.dictated).remove(u',').toStdString());
    EXPECT_TRUE(signalled.empty());
}

TEST_F(Drills, ASpokenAnswerIsMarkedAndAnUnclearOneAskedAgain) {
    const drill::Question question = start(Drill::FiguresSay, "inland").front();
    const std::string& words = question.parts[0].model;
    press(Qt::Key_F8);
    EXPECT_TRUE(signalled.empty() && shown<QPushButton>("talk").isEmpty());

    page.setVoiceAvailable(true);
    press(Qt::Key_F8);
    page.heard({words, {{0, 3}}, {}});
    EXPECT_THAT(text("status"), HasSubstr("Say it again"));
    click("talk");
    page.talkFailed(QStringLiteral("No microphone."));
    EXPECT_EQ(text("status"), "No microphone.");
    press(Qt::Key_F8);
    page.heard({std::string(drill::maxAnswerBytes + 1, 'a'), {}, {}});
    EXPECT_THAT(text("status"), HasSubstr("too long"));
    press(Qt::Key_F8);
    page.heard({words, {}, {}});
    EXPECT_EQ(text("status"), "✓ Right");
    EXPECT_EQ(text("count"), "1 of 8");
    EXPECT_EQ(signalled.size(), 8U);
    EXPECT_EQ(signalled[0], "talk de");
}

TEST_F(Drills, WordsThatComeTooLateAreDroppedAndLeavingClosesTheMicrophone) {
    page.setVoiceAvailable(true);
    const auto questions = start(Drill::SpellingSay);
    press(Qt::Key_F8);
    answerRightly(questions[0]);
    press(Qt::Key_Return);
    page.heard({"Alfa", {}, {}});
    EXPECT_EQ(text("status"), "");

    QTest::keyPress(QApplication::focusWidget(), Qt::Key_F8);
    page.showChooser();
    EXPECT_THAT(signalled, testing::ElementsAre("talk en", "release", "talk en", "release"));
}

TEST_F(Drills, AStoredRoundIsShownAgainAsPlainTextAndNotReportedTwice) {
    drill::Round round(test::shippedMaterial(),
                       drill::Setup{Drill::FiguresHear, "itu", 9, Language::English});
    round.answer({{"<b>x</b>"}, {}});
    page.resume(round.journal());
    EXPECT_EQ(text("count"), "2 of 8");
    while (!round.isOver())
        round.answer(drill::modelAnswer(round.question()));

    page.showResult(drill::readResult(toText(round.result())));
    QCoreApplication::processEvents();
    EXPECT_EQ(shown<MarkedView>().size(), 8);
    EXPECT_EQ(shown<QLabel>("answered").at(0)->text().toStdString(), "<b>x</b>");
    EXPECT_EQ(shown<QLabel>("answered").at(0)->textFormat(), Qt::PlainText);
    page.resume(round.journal());
    EXPECT_TRUE(results.empty());
    click("again");
    EXPECT_EQ(text("title") + text("count"), "Figures: take them down1 of 8");
}

TEST_F(Drills, TabGoesThroughTheFieldsInOrderAndThenToTheButtons) {
    const auto questions = start(Drill::Dictation);
    for (const drill::Question& question : questions) {
        for (const drill::Part& part : question.parts) {
            EXPECT_EQ(QApplication::focusWidget()->accessibleName().toStdString(), part.label);
            press(Qt::Key_Tab);
        }
        EXPECT_EQ(QApplication::focusWidget()->objectName().toStdString(), "give-up");
        press(Qt::Key_Return);
        press(Qt::Key_Return);
    }
    EXPECT_EQ(text("verdict"), "✕ Not passed");
}

} // namespace
} // namespace kanal16::ui
