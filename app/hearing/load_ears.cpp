#include "app/hearing/load_ears.h"

#include "core/content/input_error.h"

namespace kanal16 {

bool hearingIsBuiltIn() {
    return false;
}

std::unique_ptr<Ears> loadEars(const std::string&, int) {
    throw InputError(
        "This program was built without OpenVINO, so it cannot hear. Build it with ./run build.");
}

} // namespace kanal16
