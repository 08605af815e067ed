# This file installs methods for GUAVA's operations on equivalence, automorphism groups, distances
# and weights. The methods keep GUAVA's definition: over every field, two codes are equivalent only
# if a permutation of the coordinates maps one to the other. So they take no options.

BindGlobal("CODECLASS_ServesGuava", C -> UserPreference("CodeClass", "UseInGuava") <> false and
  Size(LeftActingDomain(C)) <= 256 and IsLinearCode(C));

BindGlobal("CODECLASS_ByPermutations", Immutable(rec(equivalence := "permutation")));

# Runs `command` of the C++ kernel on the codes, with these options. Returns a record with the
# `results`, each made by convert(line), and the `last` record of the reply. Returns fail if the
# kernel refuses the codes as beyond its limits. `name` is the GUAVA operation to name in messages.
BindGlobal("CODECLASS_AnswerForGuava", {name, command, codes, options, convert} ->
CODECLASS_OnBehalfOf(rec(name := name), function()
  local request, reply, answer;
  request := CODECLASS_RequestOnCodes(command, CODECLASS_Spans(codes, rec()), options);
  reply := CODECLASS_Reply(request, true);
  reply.accepts := record -> record.type = "error" and record.cause = "input";
  answer := CODECLASS_Answer(reply, convert);
  if answer.last.type = "error" then
    Info(InfoCodeClass, 1, "leaving ", name, " to GUAVA: ", answer.last.message);
    return fail;
  fi;
  return answer;
end)[1]);

# Returns the rank that makes GAP try the methods below before GUAVA's methods for linear codes.
# They are installed for all codes, and not just linear ones, because a linear code may not have
# IsLinearCode set yet.
BindGlobal("CODECLASS_GuavaRank", {} -> 2 * RankFilter(IsCode and IsLinearCode) + 1);

Perform([AutomorphismGroup, PermutationAutomorphismGroup], function(attribute)
  InstallOtherMethod(attribute, "for a linear code, by CodeClass", [IsCode], CODECLASS_GuavaRank,
  function(C)
    local answer;
    if not CODECLASS_ServesGuava(C) then
      TryNextMethod();
    fi;
    answer := CODECLASS_AnswerForGuava(NameFunction(attribute), "aut", [C],
      CODECLASS_ByPermutations,
      line -> CODECLASS_DecodeGroup(line, {g, layout} -> PermList(g.permutation)));
    if answer = fail then
      TryNextMethod();
    fi;
    return answer.results[1];
  end);
end);

# Installs a method for an attribute of GUAVA. It runs `command` of the C++ kernel with the
# `options`, and returns the member `member` of its answer. GUAVA's own method is used instead if
# suitsGuava(C) is true, or if the kernel refuses the code C.
BindGlobal("CODECLASS_InstallInvariant", function(attribute, command, options, member, suitsGuava)
  InstallMethod(attribute, "for a linear code, by CodeClass", [IsCode], CODECLASS_GuavaRank,
  function(C)
    local all, answer, value;
    if not CODECLASS_ServesGuava(C) or Dimension(C) = 0 or suitsGuava(C) then
      TryNextMethod();
    fi;
    all := ShallowCopy(options);
    all.progress := CODECLASS_WantsProgress(rec());
    answer := CODECLASS_AnswerForGuava(NameFunction(attribute), command, [C], all, CODECLASS_Parse);
    if answer = fail then
      TryNextMethod();
    fi;
    value := CODECLASS_DecodeNumbers(answer.results[1].(member));
    CODECLASS_TellGuava(C, rec((member) := value));
    return value;
  end);
end);

# Returns whether GUAVA can weigh all words of C in about the time of one call to the C++ kernel. A
# code that is the whole space is left to the kernel, since GUAVA 3.17 gets its weights wrong unless
# q = 2.
BindGlobal("CODECLASS_HasFewWords", C -> Size(C) <= 2^10 and Dimension(C) < WordLength(C));

# GUAVA knows the minimum distance and the covering radius of many codes from their construction.
CODECLASS_InstallInvariant(MinimumDistance, "distance", rec(), "distance", C ->
  CODECLASS_HasFewWords(C) or
  (IsBound(C!.lowerBoundMinimumDistance) and IsBound(C!.upperBoundMinimumDistance) and
   C!.lowerBoundMinimumDistance = C!.upperBoundMinimumDistance));

CODECLASS_InstallInvariant(WeightDistribution, "weights", rec(), "weightDistribution",
                           CODECLASS_HasFewWords);

CODECLASS_InstallInvariant(CoveringRadius, "convert", rec(attributes := ["coveringRadius"]),
  "coveringRadius", C -> IsBound(C!.boundsCoveringRadius) and Length(C!.boundsCoveringRadius) = 1);

# Copies the stored invariants of the code `from`, such as its minimum distance and weight
# distribution, to the equivalent code `to`. GUAVA's own test of equivalence does the same.
BindGlobal("CODECLASS_ShareKnowledge", function(from, to)
  local attribute, bound;
  for attribute in [MinimumDistance, WeightDistribution, IsPerfectCode, IsSelfDualCode] do
    if Tester(attribute)(from) and not Tester(attribute)(to) then
      Setter(attribute)(to, attribute(from));
    fi;
  od;
  for bound in ["boundsCoveringRadius", "lowerBoundMinimumDistance", "upperBoundMinimumDistance"] do
    if IsBound(from!.(bound)) and not IsBound(to!.(bound)) then
      to!.(bound) := ShallowCopy(from!.(bound));
    fi;
  od;
end);

# Returns a permutation of the coordinates that maps the code C to the code D, or false if there is
# none. Returns fail if this package is not to decide that, or cannot, so that GUAVA's own method
# must be used.
BindGlobal("CODECLASS_IsomorphismForGuava", function(name, C, D)
  local answer, basis;
  if not (CODECLASS_ServesGuava(C) and CODECLASS_ServesGuava(D)) then
    return fail;
  elif ForAny([WordLength, Dimension, LeftActingDomain], part -> part(C) <> part(D)) then
    return false;
  fi;
  basis := code -> CODECLASS_EchelonBasis(List(GeneratorMat(code), ShallowCopy));
  if basis(C) = basis(D) then
    return ();
  fi;
  answer := CODECLASS_AnswerForGuava(name, "equiv", [C, D], CODECLASS_ByPermutations, ReturnFail);
  if answer = fail then
    return fail;
  elif not answer.last.equivalent then
    return false;
  fi;
  CODECLASS_ShareKnowledge(C, D);
  CODECLASS_ShareKnowledge(D, C);
  return PermList(answer.last.isometry.permutation);
end);

InstallMethod(IsEquivalent, "for two linear codes, by CodeClass", [IsCode, IsCode],
CODECLASS_GuavaRank, function(C, D)
  local isomorphism;
  isomorphism := CODECLASS_IsomorphismForGuava("IsEquivalent", C, D);
  if isomorphism = fail then
    TryNextMethod();
  fi;
  return isomorphism <> false;
end);

# Returns whether GUAVA's own method will quickly find a permutation that maps C to an equivalent
# code. That method runs Leon's programs, which take binary codes and backtrack on the words of
# minimum weight. So C must be small and binary, and its words of minimum weight must span it.
BindGlobal("CODECLASS_IsEasyForGuava", function(C)
  local words, d;
  if Size(LeftActingDomain(C)) <> 2 or WordLength(C) > 16 or Dimension(C) > 8 or
     Filename(DirectoriesPackagePrograms("guava"), "desauto") = fail then
    return false;
  fi;
  words := Filtered(AsList(VectorSpace(GF(2), GeneratorMat(C))), word -> not IsZero(word));
  d := Minimum(List(words, WeightVecFFE));
  return RankMat(Filtered(words, word -> WeightVecFFE(word) = d)) = Dimension(C);
end);

# Returns a permutation that maps C to D, or false. There may be many, and for small codes GUAVA's
# tests and manual show the one that GUAVA's own method chooses. So for a small code, once the C++
# kernel has found that one exists, GUAVA's method (the second applicable one) is called to choose
# it.
InstallMethod(CodeIsomorphism, "for two linear codes, by CodeClass", [IsCode, IsCode],
CODECLASS_GuavaRank, function(C, D)
  local isomorphism, chosen;
  isomorphism := CODECLASS_IsomorphismForGuava("CodeIsomorphism", C, D);
  if isomorphism = fail then
    TryNextMethod();
  elif IsPerm(isomorphism) and isomorphism <> () and CODECLASS_IsEasyForGuava(C) then
    chosen := ApplicableMethod(CodeIsomorphism, [C, D], 0, 2)(C, D);
    if IsPerm(chosen) and PermutedCode(C, chosen) = D then
      return chosen;
    fi;
  fi;
  return isomorphism;
end);
