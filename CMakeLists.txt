cmake_minimum_required(VERSION 3.25)
project(Kanal16 VERSION 0.1.0 LANGUAGES CXX)

option(KANAL16_TESTS "Build the tests" ON)
option(KANAL16_STRICT "Treat compiler warnings as errors" $ENV{KANAL16_STRICT})
set(KANAL16_HOT_OPTIONS "" CACHE STRING "Compiler options for the folders whose speed a user feels")
option(KANAL16_FUZZERS "Build the fuzz targets with libFuzzer (needs Clang)" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_BUILD_RPATH ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
set(CMAKE_COMPILE_WARNING_AS_ERROR ${KANAL16_STRICT})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -pipe)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 raises these inside its own std::string and std::optional (GCC bugs 105329 and 80635).
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC otherwise spends a tenth of its time collecting its own garbage.
    add_compile_options(--param=ggc-min-heapsize=1000000)
endif()
if(KANAL16_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=undefined)
    add_link_options(-fsanitize=address,undefined)
endif()

# Without it, stations speak through espeak-ng only. ./run unpacks it into .cache.
# It defines a macro for all that follows, so it comes before the first precompiled header.
find_package(OpenVINO QUIET COMPONENTS Runtime PATHS ${PROJECT_SOURCE_DIR}/.cache/openvino/cmake)
find_package(fmt REQUIRED)
include(core/targets.cmake)

# core comes before Qt is even looked for.
add_subdirectory(core)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Multimedia Network WebSockets)
kanal16_add_precompiled_headers(qt HEADERS ${standard_headers} ${qt_core_headers} LIBRARIES Qt6::Core)
kanal16_add_precompiled_headers(widgets HEADERS ${standard_headers} ${qt_core_headers} ${qt_widget_headers} LIBRARIES Qt6::Widgets)
# It builds on nothing else in app, and the pages save through it too.
add_subdirectory(app/files)
add_subdirectory(ui)
add_subdirectory(app)

if(KANAL16_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
