find_package(CLI11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(sndfile REQUIRED IMPORTED_TARGET GLOBAL sndfile)

kanal16_add_folder(app_storage ${CMAKE_CURRENT_SOURCE_DIR}/storage Qt6::Core core_content)
kanal16_add_folder(app_audio ${CMAKE_CURRENT_SOURCE_DIR}/audio Qt6::Multimedia PkgConfig::sndfile core_radio)
kanal16_add_folder(app_network ${CMAKE_CURRENT_SOURCE_DIR}/network Qt6::Network core_dsc)
kanal16_add_folder(app_cli ${CMAKE_CURRENT_SOURCE_DIR}/cli CLI11::CLI11 app_storage app_audio core_training)
set_target_properties(app_audio PROPERTIES AUTOMOC ON)
