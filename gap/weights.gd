# This file declares the functions for the minimum distance, the weight distribution and the words
# of low weight. Each takes one code or generator matrix, or a list of them.

CODECLASS_DeclareForFamilies("LinearCodeMinimumDistance", [IsListOrCollection]);
CODECLASS_DeclareForFamilies("LinearCodeMinimumWord", [IsListOrCollection]);
CODECLASS_DeclareForFamilies("LinearCodeMinimumDistanceBounds", [IsListOrCollection]);

CODECLASS_DeclareForFamilies("LinearCodeWeightDistribution", [IsListOrCollection]);
CODECLASS_DeclareWithOptions("LinearCodeLowWeightWords", [IsListOrCollection, IsInt]);
