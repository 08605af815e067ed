// The routines of this folder use vector instructions. Most are compiled once for each instruction
// set (see simd.cpp), and the best version is chosen at run time.
#pragma once

namespace codeclass {

// Switches every dispatched routine between the CPU's best vector code and portable scalar code.
// Both give identical results. Call it only while no search runs.
void use_vector_code(bool enabled);

}  // namespace codeclass
