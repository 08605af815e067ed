include(CheckCXXCompilerFlag)

# The search for warnings takes a twentieth of the time of a build, and only developers need them.
if(CODECLASS_WERROR)
  add_compile_options(-Wall -Wextra -Wshadow -Wno-sign-compare -Wno-missing-field-initializers -Werror)
else()
  add_compile_options(-w)
endif()

# Plans are chosen by floating-point sums, and every shard must choose the same one.
add_compile_options(-ffp-contract=off)

# The one instruction beyond baseline x86-64 that is used without run-time dispatch.
check_cxx_compiler_flag(-mpopcnt CODECLASS_HAS_POPCNT)
if(CODECLASS_HAS_POPCNT AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_compile_options(-mpopcnt)
endif()

# GCC 12 sees overlaps and overreads in std::string and std::vector that are not there.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict -Wno-stringop-overread)
endif()

# GCC spends a twentieth of a large unit's time collecting its garbage, unless it may wait for 512 MB.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_compile_options(--param=ggc-min-heapsize=524288)
endif()

if(CODECLASS_SANITIZE)
  add_compile_options(-fsanitize=${CODECLASS_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${CODECLASS_SANITIZE})
endif()
