#include "ui/course/learner_form.h"

#include "ui/reference/own_ship_editor.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <utility>

namespace kanal16::ui {
namespace {

void addQuestion(QBoxLayout& column, const QString& question) {
    column.addSpacing(10);
    column.addWidget(plainLabel(question, "strong"));
}

} // namespace

LearnerForm::LearnerForm(Purpose purpose, study::Learner learner, std::vector<ExamChoice> exams,
                         QWidget* parent)
    : QScrollArea(parent), purpose_(purpose), learner_(std::move(learner)), exams_(std::move(exams)),
      examButtons_(new QButtonGroup(this)), name_(new QLineEdit(qt(learner_.name))), ship_(new OwnShipEditor),
      problem_(plainLabel({}, "alarm")) {
    setObjectName(QStringLiteral("learner-form"));
    setWidgetResizable(true);
    auto* card = new QFrame;
    card->setMaximumWidth(760);
    QVBoxLayout* column = layOutAsCard(*card);
    column->setContentsMargins(32, 26, 32, 26);
    column->setSpacing(8);
    auto* top = new QHBoxLayout;
    const std::array titles{tr("Welcome to Kanal16"), tr("A new learner"), tr("Your details")};
    top->addWidget(plainLabel(titles[static_cast<std::size_t>(purpose)], "display"), 1);
    column->addLayout(top);
    addLanguages(*top);
    if (purpose == Purpose::FirstStart)
        column->addWidget(plainLabel(
            tr("Practise on a radio that calls no one. All that you do stays on this computer."), "muted"));
    addExams(*column);

    addQuestion(*column, tr("Your name, if others learn on this computer too"));
    name_->setObjectName(QStringLiteral("learner-name"));
    name_->setAccessibleName(tr("Your name"));
    name_->setPlaceholderText(purpose == Purpose::FirstStart ? tr("Skipper") : QString());
    name_->setMaxLength(static_cast<int>(study::maxNameLength));
    connect(name_, &QLineEdit::returnPressed, this, &LearnerForm::accept);
    column->addWidget(name_);
    addQuestion(*column, tr("Your own boat, if you would like to practise with her name"));
    ship_->setShip(learner_.ownShip.value_or(Identity{}));
    column->addWidget(ship_);
    problem_->setObjectName(QStringLiteral("learner-problem"));
    problem_->hide();
    column->addWidget(problem_);
    addButtons(*column);

    auto* sheet = new QWidget;
    auto* centred = new QGridLayout(sheet);
    centred->addWidget(card, 1, 1);
    for (const int edge : {0, 2}) {
        centred->setRowStretch(edge, 1);
        centred->setColumnStretch(edge, 1);
    }
    centred->setColumnStretch(1, 100);
    setWidget(sheet);
}

void LearnerForm::addLanguages(QBoxLayout& row) {
    for (const Language language : {Language::English, Language::German}) {
        const bool german = language == Language::German;
        QPushButton* button = namedButton(german ? "language-de" : "language-en",
                                          german ? QStringLiteral("Deutsch") : QStringLiteral("English"));
        button->setCheckable(true);
        button->setChecked(language == learner_.language);
        connect(button, &QPushButton::clicked, this, [this, language] {
            learner_.language = language;
            emit languageChosen();
        });
        row.addWidget(button);
    }
}

void LearnerForm::addExams(QBoxLayout& column) {
    addQuestion(column, tr("Which certificate are you learning for?"));
    auto* grid = new QGridLayout;
    column.addLayout(grid);
    for (int index = 0; index < std::ssize(exams_); ++index) {
        const ExamChoice& exam = exams_[static_cast<std::size_t>(index)];
        QPushButton* button = namedButton(("aim-" + exam.id).c_str(), {}, "choice");
        button->setCheckable(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        const auto label = [button, title = qt(exam.title).replace(u'&', QStringLiteral("&&"))](bool chosen) {
            button->setText((chosen ? QStringLiteral("●  ") : QStringLiteral("○  ")) + title);
        };
        label(false);
        connect(button, &QPushButton::toggled, button, label);
        examButtons_->addButton(button, index);
        button->setChecked(index == 0 || exam.id == learner_.exam);
        grid->addWidget(button, index / 2, index % 2);
    }
}

void LearnerForm::addButtons(QBoxLayout& column) {
    auto* row = new QHBoxLayout;
    column.addSpacing(10);
    column.addLayout(row);
    row->addStretch();
    if (purpose_ != Purpose::FirstStart) {
        QPushButton* cancel = namedButton("learner-cancel", tr("Cancel"));
        connect(cancel, &QPushButton::clicked, this, &LearnerForm::cancelled);
        row->addWidget(cancel);
    }
    QPushButton* go = namedButton(
        "learner-accept", purpose_ == Purpose::Change ? tr("Save") : tr("Make my first call"), "primary");
    connect(go, &QPushButton::clicked, this, &LearnerForm::accept);
    row->addWidget(go);
    setFocusProxy(purpose_ == Purpose::FirstStart ? static_cast<QWidget*>(go) : name_);
}

study::Learner LearnerForm::learner() const {
    study::Learner learner = learner_;
    learner.name = name_->text().trimmed().toStdString();
    const ExamChoice& exam = exams_[static_cast<std::size_t>(examButtons_->checkedId())];
    if (std::exchange(learner.exam, exam.id) != exam.id || learner.rules.empty())
        learner.rules = exam.rules.front();
    learner.ownShip = ship_->ship().name.empty() ? std::nullopt : std::optional(ship_->ship());
    return learner;
}

void LearnerForm::accept() {
    if (QWidget* faulty = ship_->faultyField())
        return faulty->setFocus();
    if (name_->text().trimmed().isEmpty())
        name_->setText(name_->placeholderText());
    if (const auto fault = study::faultInName(learner().name)) {
        name_->setFocus();
        return showProblem(fault == study::NameFault::Empty
                               ? tr("Please give a name.")
                               : tr("A name can have up to 100 printable characters."));
    }
    emit accepted();
}

void LearnerForm::showProblem(const QString& problem) {
    problem_->setText(problem);
    problem_->show();
}

} // namespace kanal16::ui
