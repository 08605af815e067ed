# This file has the functions that find the greatest minimum distance of an [n, k] code over GF(q).

# Returns the usage text and the accepted options (a signature, see calls.gi) of a public function
# that takes n, k and q. It takes the options of the C++ kernel's command optimal, except those in
# `without`.
BindGlobal("CODECLASS_OptimalSignature", without ->
  rec(usage := "<n>, <k>, <q>", command := "optimal", with := ["matrices", "progress"],
      without := Concatenation(["n", "k", "q", "output", "format"], without)));

# Runs the C++ kernel's command optimal for the lengths n, the dimensions k and the field q in
# `arguments`, and returns a record. Its list `rows` has a record for each pair (n, k), with the
# bounds on the greatest minimum distance and the best code. Its component `last` is the JSON record
# that ended the reply.
BindGlobal("CODECLASS_AskOptimal", function(arguments, opts)
  local reply, decode, code, answer;
  reply := CODECLASS_Reply(CODECLASS_SearchRequest("optimal", arguments, opts), true);
  reply.accepts := record -> record.type = "stopped" and record.reason <> "signal";
  decode := CODECLASS_Decoder("code", 1, opts);
  code := fail;
  # If the C++ kernel has found an [n, k] code, it sends it before the bounds on the greatest
  # minimum distance for that n and k.
  answer := CODECLASS_Answer(reply, function(line)
    local bounds, row;
    if CODECLASS_IsCodeLine(line) then
      code := decode(line);
      return fail;
    fi;
    bounds := CODECLASS_Parse(line);
    row := rec(n := bounds.n, k := bounds.k, lower := bounds.lower, upper := bounds.upper,
               code := code, reason := bounds.reason);
    if CODECLASS_IsCode(code) then
      CODECLASS_SetAttributes(code, rec(distance := bounds.lower));
    fi;
    if IsBound(bounds.classes) then
      row.classes := Int(bounds.classes);
    elif IsBound(bounds.decided) then
      row.classes := fail;
    fi;
    code := fail;
    return row;
  end);
  return rec(rows := answer.results, last := answer.last);
end);

# Returns a new record with the bounds on the greatest minimum distance of an [n, k] code, taken
# from the result `answer` of CODECLASS_AskOptimal, which must cover that length and dimension.
BindGlobal("CODECLASS_BoundsIn", function(answer, n, k)
  local bounds;
  bounds := ShallowCopy(First(answer.rows, row -> row.n = n and row.k = k));
  if bounds <> fail then
    Unbind(bounds.n);
    Unbind(bounds.k);
    return bounds;
  fi;
  # The C++ kernel sends no bounds if the option selfDual is given and n <> 2k. Its reply names the
  # group of isometries only if it has counted classes.
  bounds := rec(lower := 0, upper := 0, code := fail, reason := "a self-dual code has n = 2k");
  if IsBound(answer.last.group) then
    bounds.classes := 0;
  fi;
  return bounds;
end);

BindGlobal("CODECLASS_DistanceBounds", function(n, k, q, opts)
  local family, most;
  family := CODECLASS_FamilyOfOptions(opts);
  most := CODECLASS_GreatestDimension(family, n, CODECLASS_FieldOrder(q));
  if family.isQuantum and not (0 <= k and k <= n) then
    CODECLASS_UsageError("<k> must be from 0 to <n>");
  elif family.kind = "additive" and not (1 <= k and k <= most) then
    CODECLASS_UsageError("<k> must be from 1 to ", most);
  elif family.kind = "linear" and not (1 <= k and k <= n) then
    CODECLASS_UsageError("<k> must be from 1 to <n>");
  fi;
  return CODECLASS_BoundsIn(CODECLASS_AskOptimal(rec(n := n, k := k, q := q), opts), n, k);
end);

CODECLASS_Install(LinearCodeDistanceBounds, [IsInt, IsInt, IsObject],
                  CODECLASS_OptimalSignature([]), CODECLASS_DistanceBounds);

CODECLASS_Install(OptimalLinearCode, [IsInt, IsInt, IsObject],
CODECLASS_OptimalSignature(["classes"]), function(n, k, q, opts)
  local bounds;
  bounds := CODECLASS_DistanceBounds(n, k, q, opts);
  if bounds.lower < bounds.upper then
    CODECLASS_Error("undecided within the limits: the greatest distance is from ", bounds.lower,
                    " to ", bounds.upper, ". ",
                    CODECLASS_NameFor("LinearCodeDistanceBounds", CODECLASS_FamilyOfOptions(opts)),
                    " gives the best code found");
  fi;
  return bounds.code;
end);
