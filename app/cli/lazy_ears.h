#pragma once

#include "app/hearing/load_ears.h"

#include <CLI/CLI.hpp>

namespace kanal16::cli {

/// A recogniser that is loaded only once there is sound to hear, so that bad input is refused at once.
class LazyEars {
public:
    void addOptions(CLI::App& command) {
        command
            .add_option("--model", model_, "A recogniser of `models list`, or the folder of a Whisper model")
            ->type_name("NAME");
        command.add_option("--threads", threads_, "For the recogniser; by default one for each core")
            ->check(CLI::Range(1, 256));
    }

    std::string model() const { return model_.empty() ? installedEars() : model_; }
    int threads() const { return threads_; }

    /// Throws InputError.
    Ears& operator*() {
        if (!ears_)
            ears_ = loadEars(model(), threads_);
        return *ears_;
    }

private:
    std::string model_;
    int threads_ = 0;
    std::unique_ptr<Ears> ears_;
};

} // namespace kanal16::cli
