# This file has the canonical forms, automorphism groups and equivalence tests for the user's own
# codes.

InstallMethod(CODECLASS_KnownResults, "for a code", [IsListOrCollection], C -> []);

BindGlobal("CODECLASS_EquivalenceSignature", {command, usage} ->
  rec(usage := usage, command := command, without := CODECLASS_FileOptionNames,
      with := ["progress"]));

BindGlobal("CODECLASS_IsTogether", opts -> IsBound(opts.together) and opts.together = true);

# Converts the user's options to those of a request to the C++ kernel for canonical forms,
# automorphism groups or equivalence. The option `colours` labels the coordinates with arbitrary GAP
# objects, so each label is replaced by its position in the sorted set of labels. The option q is
# left out, because the request states the field of each code.
BindGlobal("CODECLASS_EquivalenceOptions", function(opts)
  local labels;
  opts := ShallowCopy(opts);
  Unbind(opts.q);
  if CODECLASS_WantsProgress(opts) then
    opts.progress := true;
  fi;
  if IsBound(opts.colours) then
    if not IsDenseList(opts.colours) then
      CODECLASS_Error("colours must be a list with one label for each coordinate");
    fi;
    labels := Set(opts.colours);
    opts.colours := List(opts.colours, label -> PositionSorted(labels, label));
  fi;
  return CODECLASS_Options(opts, rec());
end);

BindGlobal("CODECLASS_KnownResult", function(C, command, options)
  local entry;
  if CODECLASS_IsCode(C) and HasCODECLASS_KnownResults(C) then
    for entry in CODECLASS_KnownResults(C) do
      if entry.command = command and entry.options = options then
        return entry.result;
      fi;
    od;
  fi;
  return fail;
end);

# Computes the canonical form (`command` is "canon") or the automorphism group ("aut") of the code
# `given`, or of each code if that is a list. decode(line) turns a line of the C++ kernel's reply
# into the result for one code, and part(result) is the value returned for that code. Results are
# cached in codes, though not in matrices, and the codes without a cached result go to the kernel in
# a single request. A group that may not be the whole automorphism group is never cached.
#
# Under the option `together`, one isometry must act on all codes of the list at once, and nothing
# is cached. `isCommon` says that part(result) is then the same for all codes, as their common
# isometry or automorphism group is. That value is then returned once, and not in a list.
BindGlobal("CODECLASS_CachedResults", function(command, given, opts, isCommon, decode, part)
  local options, codes, spans, results, unknown, i;
  options := Immutable(CODECLASS_EquivalenceOptions(opts));
  codes := CODECLASS_CodeList(given);
  spans := CODECLASS_Spans(codes, opts);
  if CODECLASS_IsTogether(opts) then
    results := CODECLASS_Ask(CODECLASS_RequestOnCodes(command, spans, options), decode).results;
    if isCommon then
      return part(results[1]);
    fi;
    return List(results, part);
  fi;
  results := List(codes, C -> CODECLASS_KnownResult(C, command, options));
  unknown := PositionsProperty(results, IsBool);
  if not IsEmpty(unknown) then
    results{unknown} :=
      CODECLASS_Ask(CODECLASS_RequestOnCodes(command, spans{unknown}, options), decode).results;
    for i in unknown do
      if CODECLASS_IsCode(codes[i]) and not IsTannerSubgroup(results[i]) then
        Add(CODECLASS_KnownResults(codes[i]),
            rec(command := command, options := options, result := results[i]));
      fi;
    od;
  fi;
  if CODECLASS_IsOneCode(given) then
    return part(results[1]);
  fi;
  return List(results, part);
end);

BindGlobal("CODECLASS_DecodeCanonical", function(line)
  local layout, C;
  layout := CODECLASS_Layout(line);
  C := CODECLASS_DecodeCode(line, layout, "canonical form");
  SetFilterObj(C, CODECLASS_IsCanonical);
  return rec(code := C, isometry :=
    CODECLASS_DecodeIsometry(CODECLASS_FurtherMembers(line, layout).isometry, layout));
end);

# Two codes in canonical form are equal if they have the same field, length and generator matrix.
# This method is needed because the default equality of codes takes zero codes of all lengths to be
# equal, and cannot compare codes over fields of different characteristics.
InstallMethod(\=, "for two canonical codes",
[IsCode and CODECLASS_IsCanonical, IsCode and CODECLASS_IsCanonical], SUM_FLAGS, {C, D} ->
  ForAll([LeftActingDomain, WordLength, GeneratorMat], part -> part(C) = part(D)));

CODECLASS_Install(CanonicalLinearCode, [IsListOrCollection],
rec(usage := "<C>", command := "canon", without := CODECLASS_FileOptionNames,
    with := ["matrices", "progress"]),
{codes, opts} -> CODECLASS_CachedResults("canon", codes, opts, false, CODECLASS_DecodeCanonical,
function(form)
  local span;
  if IsBound(opts.matrices) and opts.matrices then
    span := CODECLASS_Span(form.code, opts);
    return CODECLASS_Matrix(List(span.rows, ShallowCopy), span.n, span.q);
  fi;
  return form.code;
end));

CODECLASS_Install(IsometryToCanonicalLinearCode, [IsListOrCollection],
  CODECLASS_EquivalenceSignature("canon", "<C>"), {codes, opts} ->
  CODECLASS_CachedResults("canon", codes, opts, true, CODECLASS_DecodeCanonical,
                          form -> form.isometry));

# Returns the automorphism group of a code, from the line of the C++ kernel's reply that has the code
# with the group's generators and order. decode(g, layout) must turn the record g of one generator
# into a permutation. If the kernel has found only a subgroup, the result is marked and named so.
BindGlobal("CODECLASS_DecodeGroup", function(line, decode)
  local layout, record, group;
  layout := CODECLASS_Layout(line);
  record := CODECLASS_FurtherMembers(line, layout);
  group := Group(List(record.generators, g -> decode(g, layout)), ());
  if IsBound(record.order) then
    SetSize(group, Int(record.order));
  else
    SetSize(group, Int(record.subgroupOrder));
    SetFilterObj(group, IsTannerSubgroup);
    SetName(group, StringFormatted("<subgroup of order {} of the automorphism group>", Size(group)));
  fi;
  return group;
end);

BindGlobal("CODECLASS_DecodeIsometryGroup", function(line)
  local group, layout;
  group := CODECLASS_DecodeGroup(line, CODECLASS_DecodeIsometry);
  layout := CODECLASS_Layout(line);
  if layout.family.kind = "linear" then
    SetCODECLASS_LengthAndField(group, [layout.n, layout.q]);
  else
    SetCODECLASS_CodeOfGroup(group, CODECLASS_CodeOfLine(line));
  fi;
  return group;
end);

BindGlobal("CODECLASS_AutomorphismGroups", {codes, opts} ->
CODECLASS_CachedResults("aut", codes, opts, true, CODECLASS_DecodeIsometryGroup, function(group)
  if IsTannerSubgroup(group) and not (IsBound(opts.tanner) and opts.tanner = true) then
    CODECLASS_Warn("the group of the ", ViewString(CODECLASS_CodeOfGroup(group)),
                   " is out of reach, so this is only a subgroup");
  fi;
  return group;
end));

CODECLASS_Install(LinearCodeAutomorphismGroup, [IsListOrCollection],
  CODECLASS_EquivalenceSignature("aut", "<C>"), CODECLASS_AutomorphismGroups);

BindGlobal("CODECLASS_Isometry", function(C, D, opts)
  local spans, request, last;
  if not CODECLASS_IsTogether(opts) then
    spans := CODECLASS_Spans([C, D], opts);
  elif Length(CODECLASS_CodeList(C)) = Length(CODECLASS_CodeList(D)) then
    spans := CODECLASS_Spans(Concatenation(CODECLASS_CodeList(C), CODECLASS_CodeList(D)), opts);
  else
    return fail;
  fi;
  request := CODECLASS_RequestOnCodes("equiv", spans, CODECLASS_EquivalenceOptions(opts));
  last := CODECLASS_Ask(request, ReturnFail).last;
  if not last.equivalent then
    return fail;
  fi;
  return CODECLASS_DecodeIsometry(last.isometry, spans[1]);
end);

CODECLASS_Install(LinearCodeIsometry, [IsListOrCollection, IsListOrCollection],
  CODECLASS_EquivalenceSignature("equiv", "<C>, <D>"), CODECLASS_Isometry);

CODECLASS_Install(IsEquivalentLinearCode, [IsListOrCollection, IsListOrCollection],
  CODECLASS_EquivalenceSignature("equiv", "<C>, <D>"),
  {C, D, opts} -> CODECLASS_Isometry(C, D, opts) <> fail);

CODECLASS_Install(LinearCodeClassRepresentatives, [IsList],
rec(usage := "<codes>", command := "unique", without := CODECLASS_FileOptionNames,
    with := ["progress", "together"]),
function(codes, opts)
  local forms, request;
  if CODECLASS_IsTogether(opts) then
    forms := List(codes, object -> CODECLASS_CachedResults("canon", object, opts, false,
      CODECLASS_DecodeCanonical, form -> [Size(LeftActingDomain(form.code)), WordLength(form.code),
                                          GeneratorMat(form.code)]));
    return codes{Set(forms, form -> Position(forms, form))};
  fi;
  opts := ShallowCopy(opts);
  Unbind(opts.together);
  codes := CODECLASS_CodeList(codes);
  request := CODECLASS_RequestOnCodes("unique", CODECLASS_Spans(codes, opts),
                                      CODECLASS_EquivalenceOptions(opts));
  return codes{CODECLASS_Ask(request,
                 line -> CODECLASS_FurtherMembers(line, CODECLASS_Layout(line)).index).results};
end);
