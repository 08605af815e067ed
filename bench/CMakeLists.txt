add_executable(random_codes random_codes.cpp)
target_include_directories(random_codes PRIVATE ${PROJECT_SOURCE_DIR}/tst/kernel)
target_link_libraries(random_codes PRIVATE codeclass_kernel)
