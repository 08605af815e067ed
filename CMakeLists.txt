cmake_minimum_required(VERSION 3.18)
project(CodeClass VERSION 1.1.0 LANGUAGES CXX)

option(CODECLASS_TESTS "Build the kernel's tests (needs Catch2)" OFF)
option(CODECLASS_BENCH "Build the benchmarks' helper program" OFF)
option(CODECLASS_WERROR "Turn on warnings, as errors" OFF)
set(CODECLASS_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Under pip (see pyproject.toml), commands are installed among the scripts of the wheel.
if(SKBUILD)
  set(CMAKE_INSTALL_BINDIR ${SKBUILD_SCRIPTS_DIR})
endif()

include(cmake/CompilerFlags.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(kernel)
if(CODECLASS_TESTS)
  enable_testing()
  add_subdirectory(tst/kernel)
endif()
if(CODECLASS_BENCH)
  add_subdirectory(bench)
endif()
