# This file has the functions that find the greatest minimum distance of an [n, k] code over GF(q).

BindGlobal("CODECLASS_OptimalSignature", MakeImmutable(
  rec(usage := "<n>, <k>, <q>", command := "optimal", with := ["matrices", "progress"],
      without := ["n", "k", "q", "output", "format"])));

BindGlobal("CODECLASS_DistanceBounds", function(n, k, q, opts)
  local reply, decode, results, bounds;
  if not (1 <= k and k <= n) then
    CODECLASS_UsageError("<k> must be from 1 to <n>");
  fi;
  reply := CODECLASS_Reply(CODECLASS_SearchRequest("optimal", rec(n := n, k := k, q := q), opts),
                           true);
  reply.accepts := record -> record.type = "stopped" and record.reason <> "signal";
  decode := CODECLASS_Decoder("code", 1, opts);
  results := CODECLASS_Answer(reply, function(line)
    if CODECLASS_IsCodeLine(line) then
      return decode(line);
    fi;
    return CODECLASS_Parse(line);
  end).results;
  # The C++ kernel sends no bounds on the greatest minimum distance if the option selfDual is given
  # and n <> 2k, since there is then no self-dual [n, k] code.
  if IsEmpty(results) then
    return rec(lower := 0, upper := 0, code := fail,
               reason := "a self-dual code has n = 2k");
  fi;
  bounds := Last(results);
  bounds := rec(lower := bounds.lower, upper := bounds.upper, code := fail,
                reason := bounds.reason);
  if bounds.lower > 0 then
    bounds.code := results[1];
    if IsCode(bounds.code) then
      CODECLASS_SetAttributes(bounds.code, rec(distance := bounds.lower));
    fi;
  fi;
  return bounds;
end);

CODECLASS_Install(LinearCodeDistanceBounds, [IsInt, IsInt, IsObject], CODECLASS_OptimalSignature,
                  CODECLASS_DistanceBounds);

CODECLASS_Install(OptimalLinearCode, [IsInt, IsInt, IsObject], CODECLASS_OptimalSignature,
function(n, k, q, opts)
  local bounds;
  bounds := CODECLASS_DistanceBounds(n, k, q, opts);
  if bounds.lower < bounds.upper then
    CODECLASS_Error("undecided within the limits: the greatest distance is from ", bounds.lower,
                    " to ", bounds.upper, ". LinearCodeDistanceBounds gives the best code found");
  fi;
  return bounds.code;
end);
