#include "ui/course/lesson_view.h"

#include "core/coach/demonstration.h"
#include "core/content/input_error.h"
#include "ui/course/reading_column.h"
#include "ui/practice/help_texts.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace kanal16::ui {
namespace {

QWidget* workedCallCard(const WorkedCall& call) {
    auto* card = new QFrame;
    QVBoxLayout* column = layOutAsCard(*card);
    column->addWidget(plainLabel(qt(call.title), "strong"));
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(4);
    column->addLayout(grid);
    int side = 0;
    for (const auto& [heading, text] : {std::pair{LessonView::tr("The form"), call.skeleton},
                                        std::pair{LessonView::tr("For example"), call.words}}) {
        QLabel* lines = plainLabel(qt(text));
        lines->setObjectName(side == 0 ? QStringLiteral("form") : QStringLiteral("example"));
        lines->setAlignment(Qt::AlignTop);
        grid->addWidget(plainLabel(heading.toUpper(), "heading"), 0, side);
        grid->addWidget(lines, 1, side);
        grid->setColumnStretch(side++, 1);
    }
    return card;
}

} // namespace

LessonView::LessonView(const Lesson& lesson, const study::Summary& summary, const Library& library,
                       const Assignment& example, QWidget* parent)
    : QWidget(parent) {
    auto* area = new QScrollArea(this);
    area->setAccessibleName(qt(lesson.title.in(example.language)));
    QVBoxLayout* text = readingColumnIn(*area);
    QLabel* title = plainLabel(qt(lesson.title.in(example.language)), "display");
    title->setObjectName(QStringLiteral("lesson-title"));
    text->addWidget(title);
    for (const Localised& paragraph : lesson.paragraphs)
        text->addWidget(plainLabel(qt(paragraph.in(example.language)), "prose"));
    try {
        if (lesson.subject.activity == study::Activity::Scenario) {
            for (const WorkedCall& call : workedCallsOf(library, example))
                text->addWidget(workedCallCard(call));
        }
    } catch (const InputError& error) {
        // A school may have replaced the scenario with one that cannot be solved.
        text->addWidget(plainLabel(qt(error.what()), "alarm"));
    }
    text->addStretch();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(area, 1);
    column->addLayout(levelButtons(lesson, summary));
}

QLayout* LessonView::levelButtons(const Lesson& lesson, const study::Summary& summary) {
    auto* foot = new QWidget;
    foot->setMaximumWidth(880);
    auto* grid = new QGridLayout(foot);
    grid->setContentsMargins(22, 4, 22, 8);
    grid->setHorizontalSpacing(12);
    int place = 0;
    const auto add = [&](const std::string& name, const QString& text, const QString& about, bool primary) {
        QPushButton* button = namedButton(name.c_str(), text, primary ? "primary" : "");
        button->setMinimumHeight(38);
        button->setAccessibleDescription(about);
        QLabel* note = plainLabel(about, "muted");
        note->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
        grid->addWidget(button, 0, place);
        grid->addWidget(note, 1, place++);
        return button;
    };
    const bool drill = lesson.subject.activity == study::Activity::Drill;
    if (!drill)
        connect(add("watch", tr("Show me"), tr("Watch it being done."), false), &QPushButton::clicked, this,
                &LessonView::demonstrationRequested);
    const Help next = lesson.nextLevel(summary).value_or(Help::Alone);
    for (const Help level : lesson.levels) {
        const QString tick = lesson.isPassed(level, summary) ? QStringLiteral("✓ ") : QString();
        QPushButton* button = add(
            "level-" + std::string(nameOf(level)), tick + (drill ? tr("Start the drill") : labelOf(level)),
            drill ? tr("A short round of questions.") : descriptionOf(level), level == next);
        connect(button, &QPushButton::clicked, this, [this, level] { emit levelChosen(level); });
        if (level == next)
            setFocusProxy(button);
    }
    for (int each = 0; each < 4; ++each)
        grid->setColumnStretch(each, 1);
    auto* row = new QHBoxLayout;
    row->addWidget(foot, 1000);
    row->addStretch(1);
    return row;
}

} // namespace kanal16::ui
