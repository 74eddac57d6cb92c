#include "ui/panel/display_news.h"

#include "ui/theme/theme.h"

#include <algorithm>

namespace kanal16::ui {
namespace {

QString wordsOf(const radio::Row& row) {
    const bool leadsOn = row.detail == ">";
    return qt(leadsOn ? row.text : row.text + ' ' + row.detail).simplified();
}

QString withoutFigures(QString text) {
    return text.removeIf([](QChar character) { return character.isDigit(); });
}

} // namespace

std::vector<DisplayNews::Item> DisplayNews::itemsOn(const radio::Snapshot& snapshot) {
    if (!snapshot.on)
        return {{tr("Switched off"), tr("Switched off")}};
    const radio::Screen& screen = snapshot.screen;
    const QString title = qt(screen.title);
    std::vector<Item> items;
    const auto add = [&](const QString& words) { items.push_back({words, words}); };
    if (screen.form == radio::Screen::Form::Channel) {
        if (std::ranges::none_of(snapshot.marks,
                                 [](const std::string& mark) { return mark.starts_with("SCAN"); })) {
            add(tr("Channel %1").arg(qt(snapshot.channel.text())));
            add(tr("%1 watt").arg(snapshot.watts));
        }
        for (const std::string& mark : snapshot.marks)
            add(qt(mark));
    } else {
        add(title);
        const auto selected = std::ranges::find_if(screen.rows, &radio::Row::selected);
        if (screen.form == radio::Screen::Form::Countdown) {
            add(QString::number(screen.secondsLeft));
        } else if (selected != screen.rows.end()) {
            items.push_back({wordsOf(*selected), title + wordsOf(*selected)});
        } else {
            for (const radio::Row& row : screen.rows)
                items.push_back(
                    {wordsOf(row), title + (row.caret ? wordsOf(row) : withoutFigures(wordsOf(row)))});
        }
    }
    QStringList softKeys;
    for (const std::string& label : screen.softKeys) {
        if (!label.empty())
            softKeys << qt(label);
    }
    add(softKeys.isEmpty() ? qt(screen.hint) : tr("Soft keys: %1").arg(softKeys.join(QStringLiteral(", "))));
    return items;
}

QString DisplayNews::of(const radio::Snapshot& snapshot) {
    QStringList news;
    QStringList keys;
    for (const Item& item : itemsOn(snapshot)) {
        if (!known_.contains(item.key) && !item.words.isEmpty())
            news << item.words;
        keys << item.key;
    }
    known_ = keys;
    return news.join(QStringLiteral(". "));
}

} // namespace kanal16::ui
