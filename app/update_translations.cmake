# Brings INTO/<folder>.ts up to date, for each folder of ui and app that has texts.
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)
file(GLOB folders RELATIVE ${root} ${root}/ui/* ${root}/app/*)
foreach(folder ${folders})
    if(IS_DIRECTORY ${root}/${folder})
        string(REPLACE "/" "_" name ${folder})
        execute_process(COMMAND ${LUPDATE} -silent -no-obsolete -locations none -target-language de ${root}/${folder}
                                -I ${root} -ts ${INTO}/${name}.ts ERROR_VARIABLE doubts COMMAND_ERROR_IS_FATAL ANY)
        # Such a text is filed under the wrong class, and would stay English.
        if(doubts MATCHES "lacks Q_OBJECT")
            message(FATAL_ERROR "${doubts}")
        endif()
        file(READ ${INTO}/${name}.ts texts)
        if(NOT texts MATCHES "<message")
            file(REMOVE ${INTO}/${name}.ts)
        endif()
    endif()
endforeach()
