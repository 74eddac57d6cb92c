# How a folder becomes a target, and what keeps the build quick.

find_program(KANAL16_CCACHE ccache)
if(KANAL16_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # ccache takes precompiled headers only with this sloppiness.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${KANAL16_CCACHE})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold KANAL16_HAS_MOLD)
if(KANAL16_HAS_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

set(standard_headers <algorithm> <array> <chrono> <cmath> <deque> <functional> <map> <memory> <numbers> <numeric> <optional>
    <random> <set> <span> <sstream> <stdexcept> <string> <unordered_map> <variant> <vector> <fmt/format.h>)
set(qt_core_headers <QCoreApplication> <QDateTime> <QDir> <QFile> <QObject> <QPointer> <QRegularExpression> <QTimer> <QUrl>
    <QVariant>)
set(qt_widget_headers <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QGridLayout> <QKeyEvent> <QLabel> <QLineEdit>
    <QListWidget> <QMenu> <QPainter> <QPlainTextEdit> <QPushButton> <QScrollArea> <QStackedWidget>)

file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "// none\n")

# The libraries' headers, compiled once for all targets with the same OPTIONS.
function(kanal16_add_precompiled_headers kind)
    cmake_parse_arguments(PARSE_ARGV 1 given "" "" "HEADERS;LIBRARIES;OPTIONS")
    add_library(headers_${kind} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/empty.cpp)
    set_target_properties(headers_${kind} PROPERTIES UNITY_BUILD OFF AUTOMOC OFF)
    target_link_libraries(headers_${kind} PUBLIC fmt::fmt ${given_LIBRARIES})
    target_compile_options(headers_${kind} PRIVATE ${given_OPTIONS})
    target_precompile_headers(headers_${kind} PRIVATE ${given_HEADERS})
endfunction()

function(kanal16_use_precompiled_headers target kind)
    get_target_property(options headers_${kind} COMPILE_OPTIONS)
    get_target_property(libraries headers_${kind} LINK_LIBRARIES)
    target_compile_options(${target} PRIVATE ${options})
    target_link_libraries(${target} PUBLIC ${libraries})
    target_precompile_headers(${target} REUSE_FROM headers_${kind})
endfunction()

# kanal16_add_folder(TARGET FOLDER [HOT] LIBRARY...): a static library of every source file in one folder.
# A HOT one is worth the optimiser's time, and uses no Qt.
function(kanal16_add_folder target folder)
    cmake_parse_arguments(PARSE_ARGV 2 given HOT "" "")
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(${target} STATIC ${sources} ${PROJECT_BINARY_DIR}/empty.cpp)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PUBLIC ${given_UNPARSED_ARGUMENTS})

    set(headers qt)
    if(given_HOT)
        set(headers hot)
    elseif(NOT TARGET Qt6::Core)
        set(headers standard)
    endif()
    foreach(library IN LISTS given_UNPARSED_ARGUMENTS)
        get_target_property(has_widgets ${library} KANAL16_HAS_WIDGETS)
        if(has_widgets OR library STREQUAL "Qt6::Widgets")
            set(headers widgets)
            set_target_properties(${target} PROPERTIES KANAL16_HAS_WIDGETS ON)
        endif()
    endforeach()
    kanal16_use_precompiled_headers(${target} ${headers})
    cmake_language(EVAL CODE "cmake_language(DEFER CALL kanal16_join_mocs ${target})")
endfunction()

# moc's code joins its folder's one translation unit, where CMake would have all the headers parsed again for it.
function(kanal16_join_mocs target)
    get_target_property(has_mocs ${target} AUTOMOC)
    if(has_mocs AND CMAKE_UNITY_BUILD)
        set(mocs ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/mocs_compilation.cpp)
        file(CONFIGURE OUTPUT ${target}_mocs.cpp CONTENT "#include \"${mocs}\"\n")
        target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}_mocs.cpp)
        set_source_files_properties(${mocs} PROPERTIES HEADER_FILE_ONLY ON)
    endif()
endfunction()
