#include "ui/classroom/seat_console.h"

#include "core/content/by_id.h"
#include "core/procedure/grader.h"
#include "core/procedure/model_answer.h"
#include "ui/panel/radio_panel.h"
#include "ui/practice/traffic_log.h"
#include "ui/practice/words_edit.h"
#include "ui/talk/talk_key.h"

namespace kanal16::ui {

SeatConsole::SeatConsole(const Library& library, Language language, QWidget* parent)
    : Console(classroom::limit::wordCharacters, parent), library_(library), language_(language) {
    panel_->setLanguage(language);
    new TalkKey(talk_, *this, Qt::Key_Space);
    connect(&talk_, &PushToTalk::pressed, this,
            [this] { emit request(classroom::request::Work{radio::KeyDown{radio::Key::PushToTalk}}); });
    connect(&talk_, &PushToTalk::heard, this, &SeatConsole::sendSpoken);
    connect(&talk_, &PushToTalk::failed, this, &SeatConsole::endTurn);
    connect(&talk_, &PushToTalk::changed, this, &SeatConsole::showPrompt);
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds(600));
    pause_.callOnTimeout(this, &SeatConsole::sendWaitingWords);
    showPrompt();
}

TimeOfDay SeatConsole::clock() const {
    return TimeOfDay::parse(card_ ? card_->clock : "").value_or(TimeOfDay{});
}

void SeatConsole::take(const classroom::Notice& notice) {
    if (std::holds_alternative<classroom::notice::Welcome>(notice)) {
        talk_.fail();
        waiting_.clear();
        saying_ = channelBusy_ = false;
    } else if (const auto* card = std::get_if<classroom::Card>(&notice)) {
        const radio::Model* model = findById(library_.radios, card->radio);
        if (!card_ || card_->radio != card->radio)
            panel_->setModel(model ? *model : library_.radios.front());
        if (card_ && card->ownEther && card_->story != card->story)
            log_->restart();
        if (card_ && card_->ship != card->ship)
            waiting_.clear();
        card_ = *card;
    } else if (const auto* display = std::get_if<classroom::notice::Display>(&notice)) {
        showSet(display->snapshot);
    } else if (const auto* happened = std::get_if<classroom::notice::Happened>(&notice)) {
        log_->add(happened->event, clock(), language_);
    } else if (const auto* caption = std::get_if<classroom::notice::Caption>(&notice)) {
        channelBusy_ = caption->serial != 0;
        log_->showCaption(channelBusy_ ? std::optional(ShipStation::Caption{caption->from, caption->soFar})
                                       : std::nullopt,
                          clock());
        pause_.start();
    } else if (std::holds_alternative<classroom::StepEnded>(notice)) {
        saying_ = false;
        pause_.start();
    }
    showPrompt();
}

void SeatConsole::showPrompt() {
    using Prompt = WordsEdit::Prompt;
    words_->setPrompt(talk_.state() == PushToTalk::State::Speaking        ? Prompt::Speak
                      : talk_.state() == PushToTalk::State::AwaitingWords ? Prompt::Recognising
                      : saying_                                           ? Prompt::GoingOut
                      : !waiting_.empty()                                 ? Prompt::Waiting
                      : talk_.isSpoken()                                  ? Prompt::HoldKey
                                                                          : Prompt::Key);
}

/// A key that latched while its owner typed would block the channel for the whole class.
void SeatConsole::workRadio(const radio::Input& input) {
    const bool down = input == radio::Input(radio::KeyDown{radio::Key::PushToTalk});
    if (!down && input != radio::Input(radio::KeyUp{radio::Key::PushToTalk}))
        emit request(classroom::request::Work{input});
    else if (talk_.isSpoken())
        talk_.hold(down);
    else
        down ? send() : words_->setFocus();
}

bool SeatConsole::transmit(const std::string& words) {
    waiting_.push_back(onOneLine(words));
    sendWaitingWords();
    return true;
}

/// As a careful operator would, typed words wait for whoever is speaking.
void SeatConsole::sendWaitingWords() {
    if (!waiting_.empty() && !channelBusy_ && !saying_ && talk_.isSilent()) {
        saying_ = true;
        emit request(classroom::request::ScriptLine{"say " + waiting_.front()});
        waiting_.pop_front();
    }
    showPrompt();
}

void SeatConsole::unkey() {
    if (waiting_.empty() || hasUnsentWords())
        return;
    words_->setPlainText(QString::fromStdString(waiting_.back()));
    waiting_.pop_back();
    showPrompt();
}

Facts SeatConsole::facts() const {
    Facts facts;
    if (!card_)
        return facts;
    facts.own = card_->ship;
    if (const RuleBook* book = findById(library_.books.all(), card_->rules);
        book && book->waters == Waters::Sea && !card_->position.empty())
        facts.position = card_->spot;
    if (const Area* area = findById(library_.areas, card_->area))
        facts.landmarks = area->landmarks;
    for (const classroom::Card::Listing& listing : card_->stations)
        facts.others.push_back(listing.station);
    return facts;
}

void SeatConsole::sendSpoken(Transcript transcript) {
    if (!card_)
        return endTurn();
    if (characterCount(transcript.text) > classroom::limit::wordCharacters)
        transcript = {};
    // The recogniser's rival words stay on this computer, so here is where they are weighed.
    const RuleBook* book = findById(library_.books.all(), card_->rules);
    if (book && !transcript.text.empty())
        gradeSpoken(transcript, library_.books, *book, nullptr, facts(), language_);
    constexpr std::size_t mostUnclear = 100;
    if (transcript.unclear.size() > mostUnclear)
        transcript.unclear = {{0, transcript.text.size()}};
    if (trimmed(transcript.text).empty())
        log_->addSilence();
    else
        emit request(classroom::request::Spoke{transcript.text, transcript.unclear});
    endTurn();
}

void SeatConsole::endTurn() {
    emit request(classroom::request::Work{radio::KeyUp{radio::Key::PushToTalk}});
    pause_.start();
    showPrompt();
}

} // namespace kanal16::ui
