// The routines of this folder use vector instructions. Most are compiled once for each instruction
// set (see simd.cpp), and the best version is chosen at run time.
#pragma once

namespace codeclass {

// Makes all routines that are compiled for several instruction sets use the best SIMD version for
// this CPU if `enabled` is true, and the portable version otherwise. Both give identical results.
// Call it only while no search runs.
void use_vector_code(bool enabled);

}  // namespace codeclass
