# Info level 1 shows the progress of a search. Level 2 also shows which algorithms are chosen, and
# the messages to and from the C++ kernel.
DeclareInfoClass("InfoCodeClass");
