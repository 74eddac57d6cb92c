kanal16_add_folder(app_models ${CMAKE_CURRENT_SOURCE_DIR} Qt6::Network app_storage)
