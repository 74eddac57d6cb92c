#pragma once

#include "app/audio/recording.h"
#include "core/speaking/phrasing.h"

/// espeak-ng keeps its state in globals, so calls from several threads take turns. Each throws InputError
/// when its data is not installed.
namespace kanal16::espeak {

int sampleRate();

/// `voice` is a language, and perhaps a variant: "en", "de+f3".
audio::Samples speak(const Phrase& phrase, const std::string& voice, double tempo);

/// In the International Phonetic Alphabet, with the phrase's commas and ending.
std::string transcribe(const Phrase& phrase, const std::string& voice);

bool hasVariant(const std::string& variant);

} // namespace kanal16::espeak
