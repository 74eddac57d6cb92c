find_package(CLI11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(sndfile REQUIRED IMPORTED_TARGET GLOBAL sndfile)

kanal16_add_folder(app_storage ${CMAKE_CURRENT_SOURCE_DIR}/storage Qt6::Core core_maritime)
kanal16_add_folder(app_audio ${CMAKE_CURRENT_SOURCE_DIR}/audio Qt6::Multimedia PkgConfig::sndfile core_radio)
kanal16_add_folder(app_network ${CMAKE_CURRENT_SOURCE_DIR}/network Qt6::Network core_dsc)
foreach(folder models hearing speaking evaluation progress voice classroom)
    add_subdirectory(${folder})
endforeach()
kanal16_add_folder(app_cli ${CMAKE_CURRENT_SOURCE_DIR}/cli CLI11::CLI11 app_classroom app_evaluation app_progress)
kanal16_add_folder(app_class_page ${CMAKE_CURRENT_SOURCE_DIR}/class_page app_classroom app_voice ui_classroom)
kanal16_add_folder(app_window ${CMAKE_CURRENT_SOURCE_DIR}/window
                   app_class_page app_network app_progress ui_course ui_drill ui_exam ui_progress)
set_target_properties(app_audio app_class_page app_window PROPERTIES AUTOMOC ON)
foreach(front_end app_cli app_window)
    target_compile_definitions(${front_end} PRIVATE KANAL16_VERSION="${PROJECT_VERSION}")
endforeach()

# The content is built in, so the program runs wherever it is put.
set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE content CONFIGURE_DEPENDS ${resources}/*.yaml)
qt_add_resources(app_storage content PREFIX /content BASE ${resources} FILES ${content})
qt_add_resources(app_window icons PREFIX / BASE ${resources} FILES ${resources}/icons/chevron.png ${resources}/icons/kanal16.png)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(app_window manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}/docs FILES ${manual})

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB german CONFIGURE_DEPENDS ${resources}/translations/de/*.ts)
set(translations ${CMAKE_CURRENT_BINARY_DIR}/kanal16_de.qm)
add_custom_command(OUTPUT ${translations} COMMAND Qt6::lrelease -silent ${german} -qm ${translations} DEPENDS ${german})
qt_add_resources(app_window translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${translations})
add_custom_target(update_translations COMMAND ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate>
                  -DINTO=${resources}/translations/de -P ${CMAKE_CURRENT_SOURCE_DIR}/update_translations.cmake)

add_executable(kanal16 main.cpp)
target_link_libraries(kanal16 PRIVATE app_cli app_window)
include(install.cmake)
