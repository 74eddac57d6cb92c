add_custom_target(fuzzers)

# Without libFuzzer the targets are still compiled, so that they are linted and cannot rot.
function(kanal16_add_fuzzer name)
    if(KANAL16_FUZZERS)
        add_executable(fuzz_${name} ${name}_fuzz.cpp)
        target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz_${name} OBJECT ${name}_fuzz.cpp)
    endif()
    target_link_libraries(fuzz_${name} PRIVATE ${ARGN} test_support)
    add_dependencies(fuzzers fuzz_${name})
endfunction()

kanal16_add_fuzzer(language core_procedure)
kanal16_add_fuzzer(content core_exercise)
kanal16_add_fuzzer(dsc core_dsc)
kanal16_add_fuzzer(class core_classroom)
kanal16_add_fuzzer(wav app_audio)
