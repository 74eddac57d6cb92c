kanal16_add_folder(app_files ${CMAKE_CURRENT_SOURCE_DIR} Qt6::Core core_content)
