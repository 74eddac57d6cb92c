find_package(SQLiteCpp REQUIRED)
find_package(SQLite3 REQUIRED)
kanal16_add_folder(app_progress ${CMAKE_CURRENT_SOURCE_DIR} app_storage core_study SQLiteCpp SQLite::SQLite3)
