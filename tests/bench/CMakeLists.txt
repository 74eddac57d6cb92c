find_package(benchmark REQUIRED)
add_custom_target(benchmarks)

function(kanal16_add_benchmark name)
    add_executable(bench_${name} EXCLUDE_FROM_ALL ${name}_bench.cpp)
    target_link_libraries(bench_${name} PRIVATE ${ARGN} test_support benchmark::benchmark)
    add_dependencies(benchmarks bench_${name})
endfunction()

kanal16_add_benchmark(grader core_procedure)
kanal16_add_benchmark(panel ui_panel)
kanal16_add_benchmark(window app_window)
kanal16_add_benchmark(speech app_evaluation app_window)
kanal16_add_benchmark(progress app_progress ui_progress)
