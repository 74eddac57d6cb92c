#pragma once

#include "app/speaking/piper.h"

#include <QJsonObject>

namespace kanal16 {

using Transcriber = std::string (*)(const Phrase& phrase, const std::string& espeakVoice);

/// The one function of the plug-in kanal16-piper. It is loaded with the first natural voice, since loading
/// OpenVINO takes a third of the time that an empty window needs to open. Throws std::exception.
extern "C" Q_DECL_EXPORT void kanal16LoadPiper(const QString& network, const QJsonObject& config, int threads,
                                               Transcriber transcribe, std::unique_ptr<Piper>& voice);

} // namespace kanal16
