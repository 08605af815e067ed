file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS */*.cpp)

add_library(codeclass_settings INTERFACE)
target_include_directories(codeclass_settings INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(codeclass_settings INTERFACE codeclass_nauty codeclass_Highway codeclass_fplll
                      codeclass_GMP codeclass_json codeclass_PCRE2 Iconv::Iconv Threads::Threads
                      ${CMAKE_DL_LIBS})
add_library(codeclass_kernel STATIC)
target_link_libraries(codeclass_kernel PUBLIC codeclass_settings)

# Makes a unit of those sources that match the pattern and are in no earlier unit. A unity build
# compiles each unit as one file, and all units in parallel. Every unit parses the standard headers
# again, so small folders share one. A release build optimises the unit at this level.
function(add_unit name level pattern)
  set(own ${sources})
  list(FILTER own INCLUDE REGEX "^(${pattern})")
  list(REMOVE_ITEM sources ${own})
  set(sources ${sources} PARENT_SCOPE)
  add_library(unit_${name} OBJECT ${own})
  set_target_properties(unit_${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(unit_${name} PRIVATE codeclass_settings)
  if(NOT CODECLASS_SANITIZE AND NOT level STREQUAL "-O3")
    target_compile_options(unit_${name} PRIVATE $<$<CONFIG:Release>:${level}>)
  endif()
  target_sources(codeclass_kernel PRIVATE $<TARGET_OBJECTS:unit_${name}>)
endfunction()

# The JSON library takes as long to compile as a folder, so the files that include it share a unit.
add_unit(json -O1 "cli/|store/|io/shard_files|io/code_record|io/jsonl_frame|io/additive/(additive_record|[a-z]+_reader)|io/read/(jsonl|request|isometry)_reader|io/read/input_file")
add_unit(io -O2 "io/")
# The readers test every byte of a file in loops that GCC does not vectorise at -O2 by itself.
target_compile_options(unit_io PRIVATE -ftree-vectorize)
add_unit(simd -O3 "field/simd/")
add_unit(columns -O3 "search/(columns|cliques|arcs|even)/|problem/bounds/(linear_programme|delsarte)")
# These files lie among hot ones, but run once for a search or for a given code.
set(run_once "code/(composition_series|constructions)|canon/equivalence|(code|canon)/additive/additive_|search/registry"
             "search/prescribed/(multipliers|prime_order_groups)|search/multiplicities/small_geometry")
list(JOIN run_once | run_once)
add_unit(job -O1 "job/|plan/|verify/|problem/|formula/|tally/|run/|base/|${run_once}")
add_unit(distance -O3 "code/distance/")
add_unit(additive -O3 "(code|canon|search)/additive/")
add_unit(code -O3 "field/|code/|canon/")
add_unit(rows -O3 "search/rows/")
add_unit(other -O3 ".")

# Highway compiles a file once for each instruction set, by including it again.
set_target_properties(unit_simd PROPERTIES UNITY_BUILD OFF)
target_compile_definitions(unit_simd PRIVATE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4)")
target_compile_definitions(unit_json PRIVATE CODECLASS_VERSION="${PROJECT_VERSION}")

add_executable(codeclass main.cpp)
target_link_libraries(codeclass PRIVATE codeclass_kernel)
set_target_properties(codeclass PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                                           INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS codeclass)
# The Python package finds a copy in its own directory, wherever pip has put the command.
if(SKBUILD)
  install(TARGETS codeclass DESTINATION codeclass/bin)
endif()
