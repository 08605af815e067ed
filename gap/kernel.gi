# The only file that reaches the kernel: one process for each request, as in doc/protocol.xml.
#
# A reply is a record for one such process. It has
#   pid, pipe       while the process is open;
#   lines, next     the lines received, and the first of them not yet read;
#   fragment        the start of the line after those;
#   parse           the JSON reader for them;
#   started         when, and in `quietUntil` how much later progress may next be shown;
#   status          how the process ended, once it is closed;
#   finished        the kernel's last record, once it has finished;
#   failure         why the reply is worthless, once it is;
#   owner           a weak pointer to the iterator that reads it, if there is one.

BindGlobal("CODECLASS_OpenReplies", []);

BindGlobal("CODECLASS_Seconds", {} -> NanosecondsSinceEpoch() / 10^9);

BindGlobal("CODECLASS_KernelPath", function()
  local path;
  if IsBound(CODECLASS_Overrides.kernel) then
    path := CODECLASS_Overrides.kernel;
  else
    path := Filename(DirectoriesPackagePrograms("codeclass"), "codeclass");
  fi;
  if path = fail or IsExecutableFile(path) <> true then
    ErrorNoReturn("CodeClass: the kernel is missing: run ./configure && make\n",
                  "in the directory of the package");
  fi;
  return path;
end);

# The status of the process, or false if it still runs after this many seconds. What it writes
# meanwhile is discarded, so that a full pipe cannot hold it.
BindGlobal("CODECLASS_AwaitExit", function(pid, pipe, seconds)
  local deadline, result;
  deadline := CODECLASS_Seconds() + seconds;
  repeat
    if IO_select([pipe], [], [], 0, 1000) = 1 and IO_read(pipe, EmptyString(0), 0, 65536) = 0 then
      MicroSleep(100);
    fi;
    result := IO_WaitPid(pid, false);
  until result <> false or CODECLASS_Seconds() >= deadline;
  if IsRecord(result) then
    return result.status;
  fi;
  return false;
end);

# Ends the process, leaving it time to save a checkpoint, and returns its status.
BindGlobal("CODECLASS_EndProcess", function(pid, pipe, patience)
  local status;
  status := CODECLASS_AwaitExit(pid, pipe, patience);
  if status = false then
    IO_kill(pid, IO.SIGTERM);
    status := CODECLASS_AwaitExit(pid, pipe, 10);
  fi;
  if status = false then
    IO_kill(pid, IO.SIGKILL);
    status := CODECLASS_AwaitExit(pid, pipe, 1);
  fi;
  IO_close(pipe);
  return status;
end);

# Drops the reply from the open ones. Unless it has finished, reading it again is an error.
BindGlobal("CODECLASS_Forget", function(reply)
  Remove(CODECLASS_OpenReplies,
         PositionProperty(CODECLASS_OpenReplies, other -> IsIdenticalObj(other, reply)));
  Unbind(reply.pid);
  Unbind(reply.pipe);
  if not (IsBound(reply.finished) or IsBound(reply.failure)) then
    reply.failure := "the run was interrupted";
  fi;
end);

# A kernel that has said its last word is given `patience` seconds to leave by itself.
BindGlobal("CODECLASS_Close", function(reply, patience)
  local pid, pipe;
  if IsBound(reply.pid) then
    pid := reply.pid;
    pipe := reply.pipe;
    CODECLASS_Forget(reply);
    reply.status := CODECLASS_EndProcess(pid, pipe, patience);
  fi;
end);

BindGlobal("CODECLASS_CloseAll", function()
  while not IsEmpty(CODECLASS_OpenReplies) do
    CODECLASS_Close(CODECLASS_OpenReplies[1], 0);
  od;
end);

# Where GAP ends without this, a kernel sees its pipe close and ends by itself.
InstallAtExit(CODECLASS_CloseAll);

# The processes of a saved workspace are gone, and their numbers may belong to others.
InstallAndCallPostRestore(function()
  Perform(ShallowCopy(CODECLASS_OpenReplies), CODECLASS_Forget);
end);

# Closes the replies whose iterators have become garbage.
BindGlobal("CODECLASS_CloseAbandoned", function()
  local reply;
  if Length(CODECLASS_OpenReplies) >= 16 then
    CollectGarbage(true);
  fi;
  for reply in ShallowCopy(CODECLASS_OpenReplies) do
    if IsBound(reply.owner) and not IsBoundElmWPObj(reply.owner, 1) then
      CODECLASS_Close(reply, 0);
    fi;
  od;
end);

# The kernel is closed before the error, so that nothing runs on during a break loop.
BindGlobal("CODECLASS_Fail", function(reply, message)
  reply.failure := message;
  CODECLASS_Close(reply, 0);
  ErrorNoReturn("CodeClass: ", message);
end);

# Returns action(reply), and closes the kernel at an error or an interrupt. OnBreak sees those that
# open a break loop, and CALL_WITH_CATCH the others.
BindGlobal("CODECLASS_Guarded", function(reply, action)
  local usual, outcome;
  usual := OnBreak;
  OnBreak := function()
    OnBreak := usual;
    CODECLASS_Close(reply, 0);
    usual();
  end;
  outcome := CALL_WITH_CATCH(action, [reply]);
  OnBreak := usual;
  if not outcome[1] then
    CODECLASS_Close(reply, 0);
    JUMP_TO_CATCH(outcome[2]);
  fi;
  return outcome[2];
end);

BindGlobal("CODECLASS_ShowTraffic", function(direction, line)
  if Length(line) > 200 then
    line := Concatenation(line{[1 .. 200]}, "...");
  fi;
  Info(InfoCodeClass, 2, direction, " ", line);
end);

# Stops at a failed write: then the kernel has gone, and its reply will say why.
BindGlobal("CODECLASS_Send", function(pipe, text)
  local sent, bytes;
  sent := 0;
  repeat
    bytes := IO_write(pipe, text, sent, Length(text) - sent);
    if bytes <> fail then
      sent := sent + bytes;
    fi;
  until bytes = fail or sent = Length(text);
  IO_close(pipe);
end);

BindGlobal("CODECLASS_Start", function(request)
  local path, text, input, output, pid, reply;
  path := CODECLASS_KernelPath();
  request.protocol := 1;
  text := CODECLASS_Json().write(request);
  CODECLASS_ShowTraffic("->", text);
  CODECLASS_CloseAbandoned();

  input := IO_pipe();
  output := IO_pipe();
  if fail in [input, output] then
    ErrorNoReturn("CodeClass: cannot start the kernel: ", LastSystemError().message);
  fi;
  pid := IO_ForkExecWithFDs(path, ["request"], input.toread, output.towrite, 2);
  Perform([input.toread, output.towrite], IO_close);
  if pid = fail then
    Perform([input.towrite, output.toread], IO_close);
    ErrorNoReturn("CodeClass: cannot start the kernel: no new process is to be had");
  fi;

  reply := rec(pid := pid, pipe := output.toread, lines := [], next := 1, fragment := "",
               parse := CODECLASS_Json().read, started := CODECLASS_Seconds(), quietUntil := 0);
  Add(CODECLASS_OpenReplies, reply);
  CODECLASS_Send(input.towrite, text);
  return reply;
end);

BindGlobal("CODECLASS_ReportDeath", function(reply)
  local how;
  CODECLASS_Close(reply, 1);
  if reply.status = false then
    how := "fell silent";
  elif reply.status mod 128 <> 0 then
    how := Concatenation("was killed by signal ", String(reply.status mod 128));
  else
    how := Concatenation("exited with status ", String(QuoInt(reply.status, 256)));
  fi;
  CODECLASS_Fail(reply, Concatenation("the kernel ", how, " before it finished"));
end);

# Waits only briefly, so that GAP notices an interrupt. That closes the reply, and the user may
# still return to here.
BindGlobal("CODECLASS_Receive", function(reply)
  local ready, bytes;
  ready := IO_select([reply.pipe], [], [], 0, 100000) <> 0;
  if not (ready and IsBound(reply.pipe)) then
    return;
  fi;
  bytes := IO_read(reply.pipe, reply.fragment, Length(reply.fragment), 65536);
  if bytes = 0 or bytes = fail then
    CODECLASS_ReportDeath(reply);
  elif Position(reply.fragment, '\n', Length(reply.fragment) - bytes) <> fail then
    reply.lines := SplitString(reply.fragment, "\n");
    reply.next := 1;
    if Last(reply.fragment) = '\n' then
      reply.fragment := "";
    else
      reply.fragment := Remove(reply.lines);
    fi;
  fi;
end);
