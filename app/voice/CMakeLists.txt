kanal16_add_folder(app_voice ${CMAKE_CURRENT_SOURCE_DIR} app_guard app_hearing app_speaking app_storage ui_practice)
set_target_properties(app_voice PROPERTIES AUTOMOC ON)
