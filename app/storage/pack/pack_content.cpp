#include "core/content/field.h"

#include <filesystem>
#include <fstream>
#include <iostream>
#include <span>
#include <sstream>

/// The build runs this as "pack_content FROM INTO FILE...", since parsing YAML would be most of each start.
int main(int count, char** arguments) {
    namespace fs = std::filesystem;
    try {
        for (const char* name : std::span(arguments, count).subspan(3)) {
            std::ostringstream text;
            text << std::ifstream(fs::path(arguments[1]) / name, std::ios::binary).rdbuf();
            const std::string bytes = kanal16::Field::fromYaml({name, text.str()}).packed();
            const fs::path packed = fs::path(arguments[2]) / name;
            fs::create_directories(packed.parent_path());
            if (!(std::ofstream(packed, std::ios::binary) << bytes << std::flush))
                throw std::runtime_error("Cannot write " + packed.string());
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
