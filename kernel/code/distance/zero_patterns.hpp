// This file lists the words of low weight in one level of an information set (level_search.hpp) at
// a cost that does not grow with the field. For each choice of rows it chooses columns in which the
// word is to be zero, and solves for the coefficients. The level must be at least 1, and weights
// must count single columns.
#pragma once

#include "code/distance/word_tasks.hpp"

namespace codeclass {

// Calls bound = visit(c, wt(c)) for one scalar multiple c of each word of the level with
// wt(c) <= bound.
void list_by_zeros(const InformationSet& set, int level, int& bound, const LowWeightVisitor& visit,
                   WordEffort& effort);

// Estimates the work of list_by_zeros().
double work_by_zeros(const InformationSet& set, int level, int bound);

}  // namespace codeclass
