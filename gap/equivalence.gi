# Canonical forms, automorphism groups and equivalence of the user's own codes.

InstallMethod(CODECLASS_KnownResults, "for a code", [IsCode], C -> []);

# Any objects may be colours: the kernel gets their ranks.
BindGlobal("CODECLASS_EquivalenceOptions", function(opts)
  local labels;
  if IsBound(opts.colours) then
    if not IsDenseList(opts.colours) then
      ErrorNoReturn("CodeClass: colours must be a list with one label for each coordinate");
    fi;
    labels := Set(opts.colours);
    opts := ShallowCopy(opts);
    opts.colours := List(opts.colours, label -> PositionSorted(labels, label));
  fi;
  return CODECLASS_Options(opts, rec());
end);

# The result of `command` for one code or for each of a list. The codes that do not know theirs
# yet go to the kernel in one request.
BindGlobal("CODECLASS_CachedResults", function(command, codes, opts, convert)
  local options, known, unknown, results, i;
  options := Immutable(CODECLASS_EquivalenceOptions(opts));
  known := C -> First(CODECLASS_KnownResults(C),
                      entry -> entry.command = command and entry.options = options);

  unknown := Filtered(CODECLASS_CodeList(codes), C -> known(C) = fail);
  if not IsEmpty(unknown) then
    results := CODECLASS_Ask(CODECLASS_RequestOnCodes(command, unknown, options), convert).results;
    for i in [1 .. Length(unknown)] do
      Add(CODECLASS_KnownResults(unknown[i]),
          rec(command := command, options := options, result := results[i]));
    od;
  fi;

  if IsCode(codes) then
    return known(codes).result;
  fi;
  return List(codes, C -> known(C).result);
end);

BindGlobal("CODECLASS_DecodeCanonical", function(record)
  local C;
  C := CODECLASS_DecodeCode(record, "canonical form");
  SetFilterObj(C, CODECLASS_IsCanonical);
  return C;
end);

# GAP's own method takes all zero codes for equal, and cannot compare two characteristics.
InstallMethod(\=, "for two canonical codes",
[IsCode and CODECLASS_IsCanonical, IsCode and CODECLASS_IsCanonical], SUM_FLAGS, {C, D} ->
  ForAll([LeftActingDomain, WordLength, GeneratorMat], part -> part(C) = part(D)));

BindGlobal("CODECLASS_DecodeGroup", function(record)
  local group;
  group := Group(List(record.generators, g -> CODECLASS_DecodeIsometry(g, record.q)), ());
  SetSize(group, Int(record.order));
  return group;
end);

CODECLASS_InstallWithOptions(CanonicalLinearCode, [IsListOrCollection], {codes, opts} ->
  CODECLASS_CachedResults("canon", codes, opts, CODECLASS_DecodeCanonical));

CODECLASS_InstallWithOptions(LinearCodeAutomorphismGroup, [IsListOrCollection], {codes, opts} ->
  CODECLASS_CachedResults("aut", codes, opts, CODECLASS_DecodeGroup));

CODECLASS_InstallWithOptions(LinearCodeIsometry, [IsCode, IsCode], function(C, D, opts)
  local request, finished;
  request := CODECLASS_RequestOnCodes("equiv", [C, D], CODECLASS_EquivalenceOptions(opts));
  finished := CODECLASS_Ask(request, IdFunc).finished;
  if not finished.equivalent then
    return fail;
  fi;
  return CODECLASS_DecodeIsometry(finished.isometry, CODECLASS_FieldSize(C));
end);

CODECLASS_InstallWithOptions(LinearCodeClassRepresentatives, [IsList], function(codes, opts)
  local request;
  request := CODECLASS_RequestOnCodes("unique", codes, CODECLASS_EquivalenceOptions(opts));
  return codes{CODECLASS_Ask(request, record -> record.index).results};
end);
