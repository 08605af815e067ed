# The package knows four families of codes: linear, stabilizer, CSS and additive codes. Many of its
# operations exist for each, with one implementation. This file describes the families, and
# declares such operations.

# A family is a record with these components:
#   kind        is its name in the C++ kernel, and the option that selects it unless it is "linear";
#   word        takes the place of "Linear" in the names of operations;
#   noun        is what messages call one of its codes;
#   isQuantum   says whether its codes are stabilizer codes, whose rows have the form X|Z;
#   member      is the member of a JSON object that has the rows of a code.
BindGlobal("CODECLASS_Families", MakeImmutable(rec(
  linear := rec(kind := "linear", word := "Linear", noun := "linear code",
                isQuantum := false, member := "generator"),
  stabilizer := rec(kind := "stabilizer", word := "Stabilizer", noun := "stabilizer code",
                    isQuantum := true, member := "stabilizers"),
  css := rec(kind := "css", word := "CSS", noun := "CSS code",
             isQuantum := true, member := "stabilizers"),
  additive := rec(kind := "additive", word := "Additive", noun := "additive code",
                  isQuantum := false, member := "basis"))));

# These options select a family. The option css comes first, since it may accompany stabilizer.
BindGlobal("CODECLASS_FamilyOptions", MakeImmutable(["css", "stabilizer", "additive"]));

BindGlobal("CODECLASS_NameFor",
  {linearName, family} -> ReplacedString(linearName, "Linear", family.word));

# This set has the names of the operations for linear codes that exist for every family.
BindGlobal("CODECLASS_SharedNames", []);

# Declares an operation for each family. For example, the name "NrLinearCodes" also declares
# NrStabilizerCodes, NrCSSCodes and NrAdditiveCodes. CODECLASS_Install gives all four one method.
BindGlobal("CODECLASS_DeclareForFamilies", function(linearName, filters)
  local kind;
  AddSet(CODECLASS_SharedNames, Immutable(linearName));
  for kind in RecNames(CODECLASS_Families) do
    CODECLASS_DeclareWithOptions(CODECLASS_NameFor(linearName, CODECLASS_Families.(kind)), filters);
  od;
end);
