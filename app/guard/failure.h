#pragma once

#include <exception>
#include <string>

namespace kanal16 {

/// What to tell a user of any exception, as a sentence in the window's language.
std::string wordsFor(const std::exception& error);
/// The same of the one being handled, whatever its type.
std::string wordsForCurrentException();

/// First thing in main. A closed pipe and a limit on the size of files become failed writes, and an exception
/// that nothing could catch ends the program with words and exit status 2.
void guardProcess();

} // namespace kanal16
