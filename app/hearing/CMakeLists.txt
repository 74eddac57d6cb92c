kanal16_add_folder(app_hearing ${CMAKE_CURRENT_SOURCE_DIR} app_models app_audio core_hearing)
