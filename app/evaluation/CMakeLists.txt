kanal16_add_folder(app_evaluation ${CMAKE_CURRENT_SOURCE_DIR} app_hearing app_speaking)
