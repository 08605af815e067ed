find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  message(FATAL_ERROR "Catch2 is missing. Install catch2 (Debian, Ubuntu, Homebrew).")
endif()

# Test code spends its time in the kernel, so it is compiled for build speed.
add_compile_options(-O0)

add_library(test_main STATIC main.cpp)
target_link_libraries(test_main PUBLIC Catch2::Catch2)

# The brute-force oracle is the exception.
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support})
if(CODECLASS_SANITIZE)
  target_compile_options(test_support PRIVATE -Og)
else()
  target_compile_options(test_support PRIVATE -O2)
endif()
set_target_properties(test_support PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC codeclass_kernel test_main)

# The tests of a folder form two tiers, which ctest selects by their labels.
function(add_tier name tier filter)
  add_test(NAME ${name}_${tier} COMMAND test_${name} ${filter} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name}_${tier} PROPERTIES LABELS ${tier}
                                       ENVIRONMENT CODECLASS_KERNEL=$<TARGET_FILE:codeclass>)
endfunction()

# One program for each folder with tests: test_field, test_search_rows, ...
file(GLOB_RECURSE tests RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_test.cpp)
foreach(test IN LISTS tests)
  get_filename_component(folder ${test} DIRECTORY)
  string(REPLACE / _ name ${folder})
  if(NOT TARGET test_${name})
    add_executable(test_${name})
    set_target_properties(test_${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(test_${name} PRIVATE test_support)
    add_tier(${name} quick "~[slow]")
    add_tier(${name} slow "[slow]")
  endif()
  target_sources(test_${name} PRIVATE ${test})
endforeach()
target_compile_definitions(test_cli PRIVATE CODECLASS_VERSION="${PROJECT_VERSION}")
