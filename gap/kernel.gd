# Level 1 shows progress, level 2 the plan and the traffic with the kernel.
DeclareInfoClass("InfoCodeClass");
