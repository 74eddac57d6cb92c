#include "ui/reference/own_ship_editor.h"

#include "ui/theme/theme.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

#include <algorithm>

namespace kanal16::ui {
namespace {

/// As for a ship in a content file.
constexpr int longestShipName = 100;

QString mistakeInName(const QString& name, bool needed) {
    if (name.isEmpty())
        return needed ? OwnShipEditor::tr("Enter your ship's name.") : QString();
    const bool sayable = std::any_of(name.begin(), name.end(), [](QChar c) { return c.isLetterOrNumber(); });
    return sayable ? QString() : OwnShipEditor::tr("A name needs a letter or a digit.");
}

QString mistakeInCallSign(const QString& text) {
    if (text.isEmpty() || CallSign::parse(text.toStdString()))
        return {};
    return OwnShipEditor::tr("3 to 8 letters and digits, such as DK2718.");
}

QString mistakeInMmsi(const QString& text) {
    if (const auto mmsi = Mmsi::parse(text.toStdString()))
        return mmsi->isCoastStation() || mmsi->isGroup()
                   ? OwnShipEditor::tr("A ship's MMSI does not begin with 0.")
                   : QString();
    if (text.isEmpty())
        return {};
    const QString digits = QString(text).remove(' ').remove('-');
    if (!std::all_of(digits.begin(), digits.end(), [](QChar c) { return c >= '0' && c <= '9'; }))
        return OwnShipEditor::tr("An MMSI has only digits.");
    return OwnShipEditor::tr("An MMSI has 9 digits, not %1.").arg(digits.size());
}

} // namespace

OwnShipEditor::OwnShipEditor(QWidget* parent) : QWidget(parent) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(3);
    type_ = addField("ship-type", tr("Type of your ship"), longestShipName, 4);
    name_ = addField("ship-name", tr("Its name"), longestShipName, 5);
    callSign_ = addField("ship-call-sign", tr("Call sign"), 20, 4);
    mmsi_ = addField("ship-mmsi", tr("MMSI"), 20, 4);
    showMistakes();
}

OwnShipEditor::CheckedField OwnShipEditor::addField(const char* name, const QString& caption, int longest,
                                                    int stretch) {
    auto* grid = static_cast<QGridLayout*>(layout());
    const int column = grid->count() / 3;
    const CheckedField entry{new QLineEdit, plainLabel({})};
    entry.field->setObjectName(name);
    entry.field->setAccessibleName(caption);
    entry.field->setMaxLength(longest);
    entry.mistake->setObjectName(QString(name) + "-mistake");
    entry.mistake->setStyleSheet("font-size: 12px; color: " + colour::danger.name());
    entry.mistake->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QLabel* label = plainLabel(caption, "heading");
    label->setWordWrap(false);
    grid->addWidget(label, 0, column);
    grid->addWidget(entry.field, 1, column);
    grid->addWidget(entry.mistake, 2, column, Qt::AlignTop);
    grid->setColumnStretch(column, stretch);
    connect(entry.field, &QLineEdit::textEdited, this, &OwnShipEditor::takeEdit);
    return entry;
}

void OwnShipEditor::setShip(const Identity& ship) {
    // The owner may hand back what has just been typed, and the cursor must not jump then.
    if (ship == ship_ && !faultyField())
        return;
    ship_ = ship;
    type_.field->setText(qt(ship.type));
    name_.field->setText(qt(ship.name));
    callSign_.field->setText(ship.callSign ? qt(ship.callSign->text()) : QString());
    mmsi_.field->setText(ship.mmsi ? qt(ship.mmsi->digits()) : QString());
    for (const CheckedField& entry : {type_, name_})
        entry.field->setCursorPosition(0);
    showMistakes();
}

QWidget* OwnShipEditor::faultyField() const {
    for (const CheckedField& entry : {name_, callSign_, mmsi_}) {
        if (!entry.mistake->text().isEmpty())
            return entry.field;
    }
    return nullptr;
}

void OwnShipEditor::showMistakes() {
    const auto show = [](const CheckedField& entry, const QString& mistake) {
        entry.mistake->setText(mistake);
        entry.mistake->setVisible(!mistake.isEmpty());
        entry.field->setAccessibleDescription(mistake);
    };
    const QString callSign = callSign_.field->text().trimmed();
    const QString mmsi = mmsi_.field->text().trimmed();
    show(type_, {});
    show(name_, mistakeInName(name_.field->text().trimmed(), !callSign.isEmpty() || !mmsi.isEmpty()));
    show(callSign_, mistakeInCallSign(callSign));
    show(mmsi_, mistakeInMmsi(mmsi));
}

void OwnShipEditor::takeEdit() {
    showMistakes();
    const auto typed = [](const CheckedField& entry) {
        return entry.field->text().simplified().toStdString();
    };
    const Identity ship{typed(name_), typed(type_), CallSign::parse(typed(callSign_)),
                        Mmsi::parse(typed(mmsi_))};
    if (faultyField() || ship == ship_)
        return;
    ship_ = ship;
    emit edited();
}

} // namespace kanal16::ui
