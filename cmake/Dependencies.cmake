# Defines the target codeclass_<name>, or stops and names the package to install.
function(require_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "HEADER;DEBIAN;HOMEBREW" "LIBRARIES")
  set(advice "Install ${arg_DEBIAN} (Debian, Ubuntu) or ${arg_HOMEBREW} (Homebrew).")
  add_library(codeclass_${name} INTERFACE)

  find_path(${name}_INCLUDE_DIR ${arg_HEADER})
  if(NOT ${name}_INCLUDE_DIR)
    message(FATAL_ERROR "${name} is missing: no header ${arg_HEADER}. ${advice}")
  endif()
  target_include_directories(codeclass_${name} SYSTEM INTERFACE ${${name}_INCLUDE_DIR})

  foreach(library IN LISTS arg_LIBRARIES)
    find_library(${library}_LIBRARY ${library})
    if(NOT ${library}_LIBRARY)
      message(FATAL_ERROR "${name} is missing: no library ${library}. ${advice}")
    endif()
    target_link_libraries(codeclass_${name} INTERFACE ${${library}_LIBRARY})
  endforeach()
endfunction()

find_package(Threads REQUIRED)
require_library(GMP HEADER gmpxx.h LIBRARIES gmpxx gmp DEBIAN libgmp-dev HOMEBREW gmp)
require_library(nauty HEADER nauty/nausparse.h LIBRARIES nauty DEBIAN libnauty2-dev HOMEBREW nauty)
require_library(Highway HEADER hwy/highway.h LIBRARIES hwy DEBIAN libhwy-dev HOMEBREW highway)
require_library(oneTBB HEADER oneapi/tbb.h LIBRARIES tbb DEBIAN libtbb-dev HOMEBREW tbb)

# Loading the shared fplll takes longer than most small searches, so its archive is preferred.
# Where qd is installed, the archive may need it too, and only the shared library says so.
find_library(qd_LIBRARY qd)
if(NOT qd_LIBRARY)
  find_library(fplll_LIBRARY NAMES libfplll.a fplll)
endif()
require_library(fplll HEADER fplll.h LIBRARIES fplll mpfr DEBIAN libfplll-dev HOMEBREW fplll)
require_library(json HEADER nlohmann/json.hpp DEBIAN nlohmann-json3-dev HOMEBREW nlohmann-json)
require_library(CLI11 HEADER CLI/CLI.hpp DEBIAN libcli11-dev HOMEBREW cli11)
