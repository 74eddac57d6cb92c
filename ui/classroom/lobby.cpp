#include "ui/classroom/lobby.h"

#include "core/study/learner.h"
#include "ui/classroom/form_parts.h"
#include "ui/exam/page_parts.h"
#include "ui/practice/content_lists.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

namespace kanal16::ui {
namespace {

QLineEdit* lobbyLine(const char* name, const QString& example = {}) {
    auto* line = new QLineEdit;
    line->setObjectName(QLatin1String(name));
    line->setPlaceholderText(example);
    line->setMaxLength(study::maxNameLength);
    return line;
}

QListWidget* lobbyList(const char* name, const QString& label) {
    auto* list = new QListWidget;
    list->setObjectName(QLatin1String(name));
    list->setAccessibleName(label);
    list->setProperty("role", QStringLiteral("menu"));
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setFixedHeight(96);
    return list;
}

QVBoxLayout* lobbyCard(QWidget& card, const QString& title, const QString& about) {
    QVBoxLayout* column = layOutAsCard(card);
    column->addWidget(parts::text(title, "title"));
    column->addWidget(parts::text(about, "muted"));
    return column;
}

} // namespace

Lobby::Lobby(const Library& library, Language language, QWidget* parent)
    : QWidget(parent), library_(library), language_(language),
      address_(lobbyLine("class-address", tr("such as %1").arg(u"192.168.1.20:16016"))),
      code_(lobbyLine("class-code", tr("such as %1").arg(u"7K2M-Q4XD"))),
      learner_(lobbyLine("class-learner")), found_(lobbyList("found-classes", tr("Classes found"))),
      joining_(parts::text({}, "", "joining")), rules_(choiceBox("class-rules", tr("Rule book"))),
      radio_(choiceBox("class-radio", tr("Radio"))), earlierBox_(new QWidget),
      earlier_(lobbyList("earlier-classes", tr("Earlier classes"))),
      shownRules_(choiceBox("shown-rules", tr("Rule book"))),
      shownRadio_(choiceBox("shown-radio", tr("Radio"))),
      shownScenario_(choiceBox("shown-scenario", tr("Task"))) {
    for (QComboBox* box : {rules_, shownRules_})
        addBooks(*box, library, language);
    for (QComboBox* box : {radio_, shownRadio_})
        addRadios(*box, library, language);
    auto* cards = new QHBoxLayout;
    cards->setSpacing(14);
    for (QWidget* card : {joinCard(), teachCard(), demonstrationCard()})
        cards->addWidget(card, 1);
    QScrollArea* area = parts::scrollArea();
    QVBoxLayout* column = parts::freshColumn(*area, 1240);
    column->addLayout(cards);
    column->addStretch(1);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins(20, 20, 20, 12);
    whole->addWidget(area);
    setFocusProxy(address_);
    listDemonstrations();
}

QWidget* Lobby::joinCard() {
    auto* card = new QFrame;
    QVBoxLayout* column =
        lobbyCard(*card, tr("Join a class"),
                  tr("You get a ship of your own. The address and the code are on the projector."));
    QPushButton* search = namedButton("find-classes", tr("Find classes on this network"));
    column->addWidget(search);
    column->addWidget(found_);
    found_->hide();
    addField(*column, tr("Address"), address_);
    addField(*column, tr("Code"), code_);
    addField(*column, tr("Your name"), learner_);
    QPushButton* join = namedButton("join-class", tr("Join"), "primary");
    column->addWidget(join);
    column->addWidget(joining_);
    column->addStretch(1);
    connect(search, &QPushButton::clicked, this, [this] {
        found_->clear();
        found_->hide();
        emit searchRequested();
    });
    connect(found_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            address_->setText(item->data(Qt::UserRole).toString());
    });
    connect(join, &QPushButton::clicked, this,
            [this] { emit joinRequested(address_->text(), code_->text(), learner_->text()); });
    for (QLineEdit* line : {address_, code_, learner_})
        connect(line, &QLineEdit::returnPressed, join, &QPushButton::click);
    return card;
}

QWidget* Lobby::teachCard() {
    auto* card = new QFrame;
    QVBoxLayout* column = lobbyCard(*card, tr("Teach a class"),
                                    tr("This computer runs the ether for everyone. No internet is needed."));
    QLineEdit* name = lobbyLine("class-name", tr("Radio course"));
    QComboBox* reach = choiceBox("class-reach", tr("Open to"));
    reach->addItems({tr("The local network"), tr("This computer only")});
    addField(*column, tr("Name of the class"), name);
    addField(*column, tr("Rule book"), rules_);
    addField(*column, tr("Radio"), radio_);
    addField(*column, tr("Open to"), reach);
    QPushButton* start = namedButton("start-class", tr("Start class"), "primary");
    column->addWidget(start);
    connect(start, &QPushButton::clicked, this, [this, name, reach] {
        const QString typed = name->text().simplified();
        emit startRequested({(typed.isEmpty() ? name->placeholderText() : typed).toStdString(),
                             chosenId(*rules_), chosenId(*radio_), 0, language_},
                            reach->currentIndex() == 0);
    });

    auto* earlier = new QVBoxLayout(earlierBox_);
    earlier->setContentsMargins(0, 8, 0, 0);
    earlier->addWidget(parts::text(tr("Earlier classes").toUpper(), "heading"));
    earlier->addWidget(earlier_);
    QPushButton* resume = namedButton("resume-class", tr("Resume"));
    QPushButton* review = namedButton("review-class", tr("Replay and results"));
    earlier->addLayout(rowOf({resume, review}));
    column->addWidget(earlierBox_);
    column->addStretch(1);
    const auto chosen = [this] { return earlier_->currentIndex().data(Qt::UserRole).toString(); };
    connect(resume, &QPushButton::clicked, this,
            [this, chosen, reach] { emit resumeRequested(chosen(), reach->currentIndex() == 0); });
    connect(review, &QPushButton::clicked, this, [this, chosen] { emit reviewRequested(chosen()); });
    return card;
}

QWidget* Lobby::demonstrationCard() {
    auto* card = new QFrame;
    QVBoxLayout* column = lobbyCard(*card, tr("Demonstrate"),
                                    tr("One computer and a projector: any task, key by key, on two radios."));
    addField(*column, tr("Rule book"), shownRules_);
    addField(*column, tr("Radio"), shownRadio_);
    addField(*column, tr("Task"), shownScenario_);
    QPushButton* show = namedButton("demonstrate", tr("Show full screen"), "primary");
    column->addWidget(show);
    column->addSpacing(6);
    column->addLayout(parts::table({{tr("→ or clicker"), tr("Next step")},
                                    {QStringLiteral("←"), tr("One step back")},
                                    {tr("M or B"), tr("Plant a mistake for the class to find")},
                                    {QStringLiteral("T"), tr("Take over the radio")},
                                    {tr("Esc"), tr("Leave")}},
                                   100));
    column->addStretch(1);
    connect(shownRules_, &QComboBox::currentIndexChanged, this, &Lobby::listDemonstrations);
    connect(show, &QPushButton::clicked, this, [this] {
        emit demonstrationRequested(
            {chosenId(*shownScenario_), chosenId(*shownRules_), chosenId(*shownRadio_), 0, language_});
    });
    return card;
}

void Lobby::listDemonstrations() {
    const std::string last = chosenId(*shownScenario_);
    shownScenario_->clear();
    addScenarios(*shownScenario_, library_, library_.books.book(chosenId(*shownRules_)), language_);
    chooseId(*shownScenario_, last);
}

void Lobby::suggest(const QString& learner, const Assignment& assignment) {
    if (!learner_->isModified())
        learner_->setText(learner);
    for (QComboBox* box : {rules_, shownRules_})
        chooseId(*box, assignment.rules);
    for (QComboBox* box : {radio_, shownRadio_})
        chooseId(*box, assignment.radio);
    chooseId(*shownScenario_, assignment.scenario);
}

void Lobby::addFoundClass(const QString& name, const QString& address) {
    (new QListWidgetItem(name + QStringLiteral("  ·  ") + address, found_))->setData(Qt::UserRole, address);
    found_->show();
    showJoining({});
    if (found_->count() == 1) {
        found_->setCurrentRow(0);
        code_->setFocus();
    }
}

void Lobby::showJoining(const QString& state, bool failed) {
    joining_->setText(state);
    joining_->setStyleSheet(QStringLiteral("color:") + (failed ? colour::danger : colour::muted).name());
}

void Lobby::showEarlierClasses(const std::vector<EarlierClass>& classes) {
    earlier_->clear();
    for (const EarlierClass& earlier : classes)
        (new QListWidgetItem(earlier.cutOff ? tr("%1 (not ended)").arg(earlier.title) : earlier.title,
                             earlier_))
            ->setData(Qt::UserRole, earlier.key);
    earlier_->setCurrentRow(0);
    earlierBox_->setHidden(classes.empty());
}

} // namespace kanal16::ui
