# This file turns the user's arguments into the options of a JSON request to the kernel, the
# package's C++ program. The kernel validates the values, so this file checks only that they can be
# written as JSON.

# Returns the order of a field that is given either by its order or as a field.
BindGlobal("CODECLASS_FieldOrder", function(q)
  if IsField(q) and IsFFECollection(q) then
    q := Size(q);
  fi;
  if not (IsInt(q) and q in [2 .. 256] and IsPrimePowerInt(q)) then
    CODECLASS_UsageError("<q> must be a prime power up to 256, or such a field, not ",
                         ViewString(q));
  fi;
  return q;
end);

BindGlobal("CODECLASS_FileName", function(file)
  if not IsString(file) or IsEmpty(file) then
    CODECLASS_UsageError("a file name must be a non-empty string");
  elif file = "-" then
    # The C++ kernel would take the file name "-" for its standard input or output.
    return "./-";
  fi;
  return UserHomeExpand(file);
end);

# Returns the generators of a permutation group as one string in cycle notation, separated by
# semicolons. The group is the value of the option `name`, which prescribes automorphisms of the
# codes. It may also be given as one permutation or a list of them.
BindGlobal("CODECLASS_Generators", function(name, group)
  if IsPerm(group) then
    group := [group];
  elif IsPermGroup(group) then
    group := GeneratorsOfGroup(group);
  elif not (IsDenseList(group) and ForAll(group, IsPerm)) then
    CODECLASS_Error("the option ", name, " must be a permutation group, or a list of permutations");
  fi;
  return Concatenation("[", JoinStringsWithSeparator(List(group, String), ";"), "]");
end);

BindGlobal("CODECLASS_OptionValue", function(name, value)
  if name in ["checkpoint", "directory", "output", "report"] then
    return CODECLASS_FileName(value);
  elif name = "q" then
    return CODECLASS_FieldOrder(value);
  elif name in ["permutations", "automorphisms"] and not CODECLASS_IsText(value) then
    return CODECLASS_Generators(name, value);
  elif name in ["n", "k", "weights"] and IsRangeRep(value) and Length(value) > 2 and
       value[2] = value[1] + 1 then
    return Concatenation(String(value[1]), "..", String(Last(value)));
  elif IsRangeRep(value) and Length(value) > 10^5 then
    CODECLASS_Error(name, " has too many values");
  elif IsInt(value) or (IsBool(value) and value <> fail) or CODECLASS_IsText(value) then
    return value;
  elif IsRat(value) or IsFloat(value) then
    return String(Float(value));
  elif IsDenseList(value) and ForAll(value, x -> IsInt(x) or CODECLASS_IsText(x)) then
    return value;
  fi;
  CODECLASS_Error("the option ", name, " cannot be ", ViewString(value));
end);

# Returns whether an option is an upper limit with the value infinity, which means no limit.
BindGlobal("CODECLASS_IsNoLimit", {name, value} ->
  (IsInfinity(value) or (IsFloat(value) and IsPInfinity(value))) and
  (name in ["timeLimit", "limit"] or StartsWith(name, "max")));

# Returns the record of options to send to the C++ kernel. It combines `arguments`, which holds the
# positional arguments of the user's call, such as n and k, with the user's options `opts`. Options
# that GAP handles itself, and upper limits that are infinite, are left out. The function
# hereditaryFilter is kept as it is, for CODECLASS_Reply.
BindGlobal("CODECLASS_Options", function(opts, arguments)
  local options, given, name;
  options := rec();
  for given in [opts, arguments] do
    for name in RecNames(given) do
      if name = "hereditaryFilter" then
        options.(name) := given.(name);
      elif not (name in ["filter", "matrices", "sbatch"] or
                CODECLASS_IsNoLimit(name, given.(name))) then
        options.(name) := CODECLASS_OptionValue(name, given.(name));
      fi;
    od;
  od;
  return options;
end);

BindGlobal("CODECLASS_AsList", function(integers)
  if IsInt(integers) then
    return [integers];
  fi;
  return integers;
end);

# Warns if even the greatest of the requested lengths n is too short for every requested dimension k,
# or for the minimum distance d. The answer that there is no such code is then correct, but the
# user has probably given the arguments in the wrong order.
BindGlobal("CODECLASS_WarnIfImpossible", function(lengths, dimensions, d, q, family)
  local n, k;
  n := Maximum(lengths);
  k := Minimum(dimensions);
  if 0 < n and family.kind <> "additive" and n < k then
    CODECLASS_Warn("no code has k = ", k, " > n = ", n, "; ", CODECLASS_Usage());
  elif 0 < n and CODECLASS_GreatestDimension(family, n, q) < k then
    CODECLASS_Warn("no code of length n = ", n, " has k = ", k, "; ", CODECLASS_Usage());
  elif 0 < n and n < d and 0 < k then
    CODECLASS_Warn("no code has d = ", d, " > n = ", n, "; ", CODECLASS_Usage());
  fi;
end);

BindGlobal("CODECLASS_Parameters", function(n, k, d, q, opts)
  local isIntegers;
  isIntegers := x -> IsInt(x) or IsRangeRep(x) or (IsDenseList(x) and ForAll(x, IsInt));
  if not (isIntegers(n) and isIntegers(k)) then
    CODECLASS_UsageError("<n> and <k> must be integers or lists of integers");
  fi;
  q := CODECLASS_FieldOrder(q);
  if n <> [] and k <> [] then
    CODECLASS_WarnIfImpossible(CODECLASS_AsList(n), CODECLASS_AsList(k), d, q,
                               CODECLASS_FamilyOfOptions(opts));
  fi;
  return rec(n := n, k := k, d := d, q := q);
end);
