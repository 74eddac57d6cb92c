set(CMAKE_AUTOMOC ON)

kanal16_add_folder(ui_theme ${CMAKE_CURRENT_SOURCE_DIR}/theme Qt6::Widgets core_content)
kanal16_add_folder(ui_panel ${CMAKE_CURRENT_SOURCE_DIR}/panel Qt6::Widgets core_radio)
kanal16_add_folder(ui_reference ${CMAKE_CURRENT_SOURCE_DIR}/reference ui_theme core_procedure)
kanal16_add_folder(ui_practice ${CMAKE_CURRENT_SOURCE_DIR}/practice ui_theme ui_panel core_training)
