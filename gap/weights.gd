# This file declares the functions for the minimum distance, the weight distribution and the words
# of low weight. Each takes one code or generator matrix, or a list of them.

CODECLASS_DeclareWithOptions("LinearCodeMinimumDistance", [IsListOrCollection]);
CODECLASS_DeclareWithOptions("LinearCodeMinimumWord", [IsListOrCollection]);
CODECLASS_DeclareWithOptions("LinearCodeMinimumDistanceBounds", [IsListOrCollection]);

CODECLASS_DeclareWithOptions("LinearCodeWeightDistribution", [IsListOrCollection]);
CODECLASS_DeclareWithOptions("LinearCodeLowWeightWords", [IsListOrCollection, IsInt]);
