// Writes seeded random codes for the benchmarks of canonical forms.
#include "support/random_codes.hpp"

#include <iostream>
#include <string>

#include "base/error.hpp"
#include "io/write/code_writer.hpp"

namespace codeclass {
namespace {

void write_random_codes(const Field& field, int n, int k, int count) {
  if (n < 1 || k < 0 || k > n) throw InputError("there is no [", n, ",", k, "] code");
  Random random(1);
  for (int i = 0; i < count; ++i)
    std::cout << text_of_code(CodeFormat::plain, random_code(random, field, n, k));
  if (!std::cout.flush()) throw Fault("cannot write the codes");
}

}  // namespace
}  // namespace codeclass

int main(int argc, char** argv) {
  try {
    if (argc != 5) throw codeclass::InputError("usage: random_codes Q N K COUNT > FILE");
    codeclass::write_random_codes(codeclass::Field::of(std::stoi(argv[1])), std::stoi(argv[2]),
                                  std::stoi(argv[3]), std::stoi(argv[4]));
  } catch (const std::exception& error) {
    std::cerr << "random_codes: " << error.what() << '\n';
    return 2;
  }
}
