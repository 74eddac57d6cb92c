find_package(Threads REQUIRED)
pkg_check_modules(highway REQUIRED IMPORTED_TARGET GLOBAL libhwy)
kanal16_add_folder(app_whisper ${CMAKE_CURRENT_SOURCE_DIR}/whisper HOT core_hearing PkgConfig::highway Threads::Threads)
# It includes itself once for each kind of processor, and is of no use unoptimised.
set_source_files_properties(whisper/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_OPTIONS "$<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O2>;${KANAL16_KERNEL_OPTIONS}")
kanal16_add_folder(app_hearing ${CMAKE_CURRENT_SOURCE_DIR} app_whisper app_models app_audio)
