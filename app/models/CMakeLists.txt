kanal16_add_folder(app_models ${CMAKE_CURRENT_SOURCE_DIR} Qt6::Network core_content)
set_target_properties(app_models PROPERTIES AUTOMOC ON)
