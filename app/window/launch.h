#pragma once

#include "app/cli/command_line.h"
#include "app/window/content.h"

#include <future>

namespace kanal16 {

class Frame;
struct Settings;

using ContentToCome = std::future<std::unique_ptr<Content>>;

/// On a thread of its own, since it takes as long as Qt takes to reach the display and load its fonts.
ContentToCome readContentAside();

/// Runs the trainer in the frame until that is closed, or until its picture is saved. Throws InputError.
cli::ExitStatus runWindow(Frame& frame, const Settings& settings, ContentToCome content,
                          const cli::WindowRequest& request = {});

/// The same, with Qt and the frame still to be started.
cli::ExitStatus launchWindow(char* programName, const cli::WindowRequest& request);

} // namespace kanal16
