# Everything but the commands. A unity build compiles each folder as one file.
file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "^(cli/|main.cpp)")
add_library(codeclass_kernel STATIC ${sources})
foreach(source IN LISTS sources)
  # Highway compiles a file once per instruction set by including it again: no unity build there.
  file(STRINGS ${source} dispatches REGEX "foreach_target")
  if(NOT dispatches)
    get_filename_component(folder ${source} DIRECTORY)
    string(REGEX REPLACE "^(search/[a-z]+(/lattice|/propagation)?|[a-z]+).*" "\\1" folder ${folder})
    string(REPLACE / _ group ${folder})
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endif()
endforeach()

set_target_properties(codeclass_kernel PROPERTIES UNITY_BUILD_MODE GROUP)
target_include_directories(codeclass_kernel PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(codeclass_kernel PRIVATE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4)")
target_link_libraries(codeclass_kernel PUBLIC codeclass_nauty codeclass_Highway
                      codeclass_fplll codeclass_GMP codeclass_json codeclass_PCRE2
                      Iconv::Iconv Threads::Threads)

# The commands gain nothing from more optimisation, which doubles their build time.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS cli/*.cpp)
add_library(codeclass_cli STATIC ${sources})
if(NOT CODECLASS_SANITIZE)
  target_compile_options(codeclass_cli PRIVATE -O1)
endif()
set_target_properties(codeclass_cli PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(codeclass_cli PRIVATE CODECLASS_VERSION="${PROJECT_VERSION}")
target_link_libraries(codeclass_cli PUBLIC codeclass_kernel PRIVATE ${CMAKE_DL_LIBS})

add_executable(codeclass main.cpp)
target_link_libraries(codeclass PRIVATE codeclass_cli)
set_target_properties(codeclass PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                                           INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS codeclass)
