#pragma once

#include "app/models/model_store.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace kanal16::test {

/// An empty models folder for one test, so that it runs as on a computer that has downloaded nothing.
class ScratchModels {
public:
    ScratchModels() { qputenv(variable, folder_.path().toUtf8()); }
    ~ScratchModels() { qputenv(variable, before_); }

private:
    static constexpr const char* variable = "KANAL16_MODELS";
    QByteArray before_ = qgetenv(variable);
    QTemporaryDir folder_;
};

/// A test skips itself when this is false. Where speech is required, as in CI, it has then failed.
inline bool canRunModels(std::initializer_list<const char*> names, bool canSpeak = true) {
    bool can = canSpeak;
    for (const char* name : names)
        can = can && ModelStore().has(modelNamed(name));
    EXPECT_TRUE(can || qEnvironmentVariableIsEmpty("KANAL16_REQUIRE_SPEECH"));
    return can;
}

inline constexpr const char* noModels = "This needs speech models, or OpenVINO. ./run test brings both.";

} // namespace kanal16::test
