# Sets `result` to the version that the macros MAJOR MINOR PATCH, or one string, have in a library's
# header; to nothing if they do not give one.
function(read_version result name header macros)
  set(source ${PROJECT_BINARY_DIR}/versions/${name}.cpp)
  file(WRITE ${source} "#include <${header}>\ncodeclass_version ${macros}\n")
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -E -P -I ${${name}_INCLUDE_DIR} ${source}
                  OUTPUT_VARIABLE text ERROR_QUIET)
  set(${result} "" PARENT_SCOPE)
  if(text MATCHES "codeclass_version[ \"]+([0-9]+)[ .]+([0-9]+)[ .]+([0-9]+)")
    set(${result} ${CMAKE_MATCH_1}.${CMAKE_MATCH_2}.${CMAKE_MATCH_3} PARENT_SCOPE)
  endif()
endfunction()

# Defines the target codeclass_<name>, or fails and names the package to install. CMake then goes on,
# so that one attempt names all that is missing. TRIED is the oldest version that is known to work,
# and versions below FAILS_BELOW are known not to.
function(require_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "HEADER;VERSION_MACROS;TRIED;FAILS_BELOW;DEBIAN;HOMEBREW"
                        "LIBRARIES")
  set(advice "Install ${arg_DEBIAN} (Debian, Ubuntu) or ${arg_HOMEBREW} (Homebrew).")
  add_library(codeclass_${name} INTERFACE)

  find_path(${name}_INCLUDE_DIR ${arg_HEADER})
  if(NOT ${name}_INCLUDE_DIR)
    message(SEND_ERROR "${name} is missing: no header ${arg_HEADER}. ${advice}")
    return()
  endif()
  target_include_directories(codeclass_${name} SYSTEM INTERFACE ${${name}_INCLUDE_DIR})

  read_version(version ${name} ${arg_HEADER} ${arg_VERSION_MACROS})
  if(NOT version)
    message(WARNING "The version of ${name} could not be read. ${arg_TRIED} is known to work.")
  elseif(arg_FAILS_BELOW AND version VERSION_LESS arg_FAILS_BELOW)
    message(FATAL_ERROR "${name} ${version} is too old for CodeClass: install ${arg_TRIED} or later. "
                        "It was found in ${${name}_INCLUDE_DIR}.")
  elseif(version VERSION_LESS arg_TRIED)
    message(WARNING "${name} ${version} is older than any that CodeClass was tried with. "
                    "If the build fails, install ${arg_TRIED} or later.")
  else()
    message(STATUS "Found ${name} ${version}")
  endif()

  foreach(library IN LISTS arg_LIBRARIES)
    find_library(${library}_LIBRARY ${library})
    if(NOT ${library}_LIBRARY)
      message(SEND_ERROR "${name} is missing: no library ${library}. ${advice}")
      return()
    endif()
    target_link_libraries(codeclass_${name} INTERFACE ${${library}_LIBRARY})
  endforeach()
endfunction()

find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
require_library(GMP HEADER gmpxx.h LIBRARIES gmpxx gmp DEBIAN libgmp-dev HOMEBREW gmp TRIED 6.2.1
                VERSION_MACROS "__GNU_MP_VERSION __GNU_MP_VERSION_MINOR __GNU_MP_VERSION_PATCHLEVEL")
require_library(nauty HEADER nauty/nausparse.h LIBRARIES nauty DEBIAN "libnauty-dev or libnauty2-dev"
                HOMEBREW nauty TRIED 2.8.6 VERSION_MACROS NAUTYVERSION)
require_library(Highway HEADER hwy/highway.h LIBRARIES hwy DEBIAN libhwy-dev HOMEBREW highway
                TRIED 1.0.3 FAILS_BELOW 0.17 VERSION_MACROS "HWY_MAJOR HWY_MINOR HWY_PATCH")

# Loading the shared fplll takes longer than most small searches, so its archive is preferred.
# Where qd is installed, the archive may need it too, and only the shared library says so.
find_library(qd_LIBRARY qd)
if(NOT qd_LIBRARY)
  find_library(fplll_LIBRARY NAMES libfplll.a fplll)
endif()
require_library(fplll HEADER fplll/fplll_config.h LIBRARIES fplll mpfr DEBIAN libfplll-dev
                HOMEBREW fplll TRIED 5.4.4 VERSION_MACROS FPLLL_VERSION)
require_library(json HEADER nlohmann/json.hpp DEBIAN nlohmann-json3-dev HOMEBREW nlohmann-json
                TRIED 3.11.2 VERSION_MACROS
                "NLOHMANN_JSON_VERSION_MAJOR NLOHMANN_JSON_VERSION_MINOR NLOHMANN_JSON_VERSION_PATCH")
require_library(PCRE2 HEADER pcre2.h LIBRARIES pcre2-8 DEBIAN libpcre2-dev HOMEBREW pcre2 TRIED 10.42.0
                VERSION_MACROS "PCRE2_MAJOR PCRE2_MINOR 0")
