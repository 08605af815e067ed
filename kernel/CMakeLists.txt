# Each folder includes only from those before it.
set(layers base field code canon problem count search augment lengthen lattice parity tally run extend io
           cli)

add_library(codeclass_kernel STATIC)
foreach(layer IN LISTS layers)
  file(GLOB sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  target_sources(codeclass_kernel PRIVATE ${sources})
  # Highway compiles a file once per instruction set by including it again: no unity build there.
  if(sources AND NOT layer STREQUAL "field")
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${layer})
  endif()
  # Parsing and printing gain nothing from more optimisation, which doubles their build time.
  if(sources AND layer STREQUAL "cli")
    set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O1)
  endif()
endforeach()

set_target_properties(codeclass_kernel PROPERTIES UNITY_BUILD_MODE GROUP)
target_include_directories(codeclass_kernel PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(codeclass_kernel PUBLIC CODECLASS_VERSION="${PROJECT_VERSION}"
                           PRIVATE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4)")
target_link_libraries(codeclass_kernel PUBLIC codeclass_nauty codeclass_Highway codeclass_oneTBB
                      codeclass_fplll codeclass_GMP codeclass_json codeclass_CLI11 Threads::Threads)

add_executable(codeclass main.cpp)
target_link_libraries(codeclass PRIVATE codeclass_kernel)
set_target_properties(codeclass PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                                           INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS codeclass)
