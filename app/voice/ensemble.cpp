#include "app/voice/ensemble.h"

#include "app/guard/failure.h"

namespace kanal16 {

Voices& Ensemble::voices() {
    if (!voices_)
        voices_ = std::make_unique<Voices>();
    return *voices_;
}

VoiceCasting& Ensemble::castingFor(Language language) {
    if (const auto known = castings_.find(language); known != castings_.end())
        return known->second;
    std::vector<std::string> models = voices().stationModels(language);
    std::erase_if(models, [this](const std::string& model) { return dismissed_.contains(model); });
    for (const std::string& model : models) {
        if (!asked_.insert(model).second)
            continue;
        ++loading_;
        loader_.run([this, model] {
            QString failure;
            try {
                voices_->load(model);
            } catch (const std::exception& error) {
                failure = QString::fromStdString(wordsFor(error));
            }
            QMetaObject::invokeMethod(this, [this, model, failure] {
                --loading_;
                if (!failure.isEmpty())
                    dismiss({.engine = model}, failure);
            });
        });
    }
    return castings_.emplace(language, VoiceCasting(models)).first->second;
}

void Ensemble::prepare(Language language) {
    castingFor(language);
}

void Ensemble::recast() {
    castings_.clear();
    standIns_ = VoiceCasting();
}

Voice Ensemble::voiceOf(const std::string& station, Language language) {
    const Voice& own = castingFor(language).voiceOf(station);
    return voices().isReady(own) ? own : standIns_.voiceOf(station);
}

Voice Ensemble::narrator(Language language) {
    const Voice& own = castingFor(language).narrator();
    return voices().isReady(own) ? own : standIns_.narrator();
}

void Ensemble::dismiss(const Voice& voice, const QString& why) {
    if (!dismissed_.insert(voice.engine).second)
        return;
    castings_.clear();
    emit problem(why);
}

void Ensemble::giveAllAnotherTry() {
    asked_.clear();
    dismissed_.clear();
    castings_.clear();
}

} // namespace kanal16
