#include "app/voice/voice_settings.h"

#include "app/files/ini_file.h"
#include "app/settings/data_folder.h"

#include <QSettings>

#include <algorithm>

namespace kanal16 {
namespace {

QString voiceSettingsPath() {
    return dataFolder() + QStringLiteral("/settings.ini");
}

struct VoiceGroup : QSettings {
    VoiceGroup() : QSettings(voiceSettingsPath(), QSettings::IniFormat) { beginGroup("voice"); }
    std::string text(const char* key) const { return value(key).toString().toStdString(); }
};

} // namespace

VoiceSettings VoiceSettings::load() {
    const VoiceGroup group;
    VoiceSettings settings;
    if (!group.text("recogniser").empty())
        settings.recogniser = group.text("recogniser");
    settings.microphone = QByteArray::fromPercentEncoding(group.value("microphone").toString().toLatin1());
    settings.microphoneChecked = group.value("microphone-checked", false).toBool();
    settings.radioEffect =
        std::clamp(parseInteger(group.text("radio-effect")).value_or(settings.radioEffect), 0, 100);
    settings.pace = fromName<Pace>(group.text("pace")).value_or(settings.pace);
    return settings;
}

void VoiceSettings::save() const {
    changeIniFile(voiceSettingsPath(), [this](QSettings& group) {
        group.beginGroup("voice");
        group.setValue("recogniser", QString::fromStdString(recogniser));
        group.setValue("microphone", QString::fromLatin1(microphone.toPercentEncoding()));
        group.setValue("microphone-checked", microphoneChecked);
        group.setValue("radio-effect", radioEffect);
        group.setValue("pace", QString::fromStdString(std::string(nameOf(pace))));
        group.endGroup();
    });
}

} // namespace kanal16
