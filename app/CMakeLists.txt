find_package(CLI11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(sndfile REQUIRED IMPORTED_TARGET GLOBAL sndfile)

kanal16_add_folder(app_storage ${CMAKE_CURRENT_SOURCE_DIR}/storage Qt6::Core core_maritime)
kanal16_add_folder(app_audio ${CMAKE_CURRENT_SOURCE_DIR}/audio Qt6::Multimedia PkgConfig::sndfile core_radio)
kanal16_add_folder(app_network ${CMAKE_CURRENT_SOURCE_DIR}/network Qt6::Network core_dsc)
kanal16_add_folder(app_cli ${CMAKE_CURRENT_SOURCE_DIR}/cli CLI11::CLI11 app_storage app_audio core_training)
kanal16_add_folder(app_window ${CMAKE_CURRENT_SOURCE_DIR}/window app_storage app_audio app_network ui_practice ui_reference)
set_target_properties(app_audio app_window PROPERTIES AUTOMOC ON)
add_compile_definitions(KANAL16_VERSION="${PROJECT_VERSION}")

# The content is built in, so the program runs wherever it is put.
set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE content CONFIGURE_DEPENDS ${resources}/*.yaml)
qt_add_resources(app_storage content PREFIX /content BASE ${resources} FILES ${content})
qt_add_resources(app_window icons PREFIX / BASE ${resources} FILES ${resources}/icons/chevron.png ${resources}/icons/kanal16.png)

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
set(german ${resources}/translations/kanal16_de.ts)
qt_add_lrelease(app_window TS_FILES ${german} QM_FILES_OUTPUT_VARIABLE translations OPTIONS -silent)
qt_add_resources(app_window translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${translations})
set(KANAL16_LUPDATE $<TARGET_FILE:Qt6::lupdate> -silent -no-obsolete -locations none ${PROJECT_SOURCE_DIR}/ui ${PROJECT_SOURCE_DIR}/app
    -I ${PROJECT_SOURCE_DIR} CACHE INTERNAL "")
add_custom_target(update_translations COMMAND ${KANAL16_LUPDATE} -ts ${german})

add_executable(kanal16 main.cpp)
target_link_libraries(kanal16 PRIVATE app_cli app_window)
install(TARGETS kanal16)
