# What the kernel's lines mean: progress, the last record, and the results before it.

# The pauses between lines grow with the run, so that a long one does not flood the screen.
BindGlobal("CODECLASS_ShowProgress", function(reply, message)
  local elapsed;
  elapsed := CODECLASS_Seconds() - reply.started;
  if elapsed >= reply.quietUntil then
    Info(InfoCodeClass, 1, message);
    reply.quietUntil := elapsed + Minimum(1 + elapsed / 5, 600);
  fi;
end);

# Acts on a record about the run itself. Returns false for any other.
BindGlobal("CODECLASS_Absorbs", function(reply, record)
  if record.type = "info" then
    Info(InfoCodeClass, record.level, record.message);
  elif record.type = "progress" then
    CODECLASS_ShowProgress(reply, record.message);
  elif record.type = "finished" then
    reply.finished := record;
    CODECLASS_Close(reply, 10);
  elif record.type = "stopped" or record.type = "error" then
    CODECLASS_Fail(reply, record.message);
  else
    return false;
  fi;
  return true;
end);

BindGlobal("CODECLASS_IsCodeLine", line -> StartsWith(line, "{\"q\":"));

# The next line that holds a result, not yet parsed, or fail once the kernel has finished.
BindGlobal("CODECLASS_NextLine", function(reply)
  local line;
  while not IsBound(reply.finished) do
    if IsBound(reply.failure) then
      CODECLASS_Fail(reply, reply.failure);
    elif reply.next > Length(reply.lines) then
      CODECLASS_Receive(reply);
      continue;
    fi;
    line := reply.lines[reply.next];
    reply.next := reply.next + 1;
    if InfoLevel(InfoCodeClass) >= 2 then
      CODECLASS_ShowTraffic("<-", line);
    fi;
    if CODECLASS_IsCodeLine(line) then
      return line;
    elif not StartsWith(line, "{\"type\":") then
      CODECLASS_Fail(reply, Concatenation("the kernel's reply is garbled: ", line));
    elif not CODECLASS_Absorbs(reply, reply.parse(line)) then
      return line;
    fi;
  od;
  return fail;
end);

# Half of the bytes by which the workspace may still grow: the garbage collector needs the rest.
BindGlobal("CODECLASS_MemoryBudget", function()
  local limits, statistics, kilobytes;
  if IsBound(CODECLASS_Overrides.memory) then
    return CODECLASS_Overrides.memory;
  elif GAPInfo.KernelInfo.GC <> "GASMAN" then
    return infinity;
  fi;
  limits := GasmanLimits();
  kilobytes := Minimum(Concatenation(Filtered([limits.max, limits.kill], IsPosInt), [2^50]));
  statistics := GasmanStatistics();
  if IsBound(statistics.full) then
    kilobytes := kilobytes - statistics.full.livekb;
  fi;
  return 512 * kilobytes;
end);

# About what a result takes once it is a GAP object: a GUAVA code holds each row several times.
BindGlobal("CODECLASS_Footprint", line -> 800 + 3 * Length(line));

BindGlobal("CODECLASS_AllLines", function(reply)
  local budget, lines, line;
  budget := CODECLASS_MemoryBudget();
  lines := [];
  line := CODECLASS_NextLine(reply);
  while line <> fail do
    budget := budget - CODECLASS_Footprint(line);
    if budget < 0 then
      CODECLASS_Fail(reply, Concatenation("the result is too large for GAP's memory:\n",
        "use IteratorOfLinearCodes or NrLinearCodes, or start GAP with a larger -o"));
    fi;
    Add(lines, line);
    line := CODECLASS_NextLine(reply);
  od;
  return lines;
end);

# The whole answer to a request: its last record, and its other records passed through `convert`.
# Lines are small and quick to gather, so none is converted before all are known to fit.
BindGlobal("CODECLASS_Ask", function(request, convert)
  local reply, results;
  reply := CODECLASS_Start(request);
  results := CODECLASS_Guarded(reply, CODECLASS_AllLines);
  Apply(results, line -> convert(reply.parse(line)));
  return rec(results := results, finished := reply.finished);
end);
