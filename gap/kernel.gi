# This file starts and stops the processes of the kernel, the package's C++ program. Each runs
# `codeclass serve` (doc/protocol.xml) and answers one request at a time. One idle process is kept
# between calls, to be reused. An open iterator or an interrupted call keeps a process to itself.
#
# A process of the kernel is described by a record with these components:
#   pid               is its process id, which is unbound once GAP has stopped or forgotten it;
#   input, output     are GAP's ends of the pipes to its standard input and output;
#   parent            is the process id of the GAP that started it;
#   setting           is CODECLASS_Setting(), chiefly GAP's directory, as it was when it started;
#   reply             is, while it is busy, a weak pointer to the record that reads its reply;
#   isPaused          says whether its search is paused.

BindGlobal("CODECLASS_Kernels", []);

BindGlobal("CODECLASS_Seconds", {} -> NanosecondsSinceEpoch() / 10^9);

BindGlobal("CODECLASS_KernelPath", function()
  local path;
  if IsBound(CODECLASS_Overrides.kernel) then
    path := CODECLASS_Overrides.kernel;
  else
    path := Filename(DirectoriesPackagePrograms("codeclass"), "codeclass");
  fi;
  if path = fail or IsExecutableFile(path) <> true then
    CODECLASS_Error("the kernel is missing: run ./configure && make\n",
                    "in the directory of the package");
  fi;
  return path;
end);

# Returns a list with GAP's current directory, and with the path of the C++ kernel if a test has
# replaced it. A running kernel process is reused only if this list is the same as when it started,
# because it must resolve relative file names as GAP would.
BindGlobal("CODECLASS_Setting", function()
  if IsBound(CODECLASS_Overrides.kernel) then
    return [IO_getcwd(), CODECLASS_Overrides.kernel];
  fi;
  return [IO_getcwd()];
end);

BindGlobal("CODECLASS_Disown", function(kernel)
  Unbind(kernel.pid);
  Remove(CODECLASS_Kernels,
         PositionProperty(CODECLASS_Kernels, other -> IsIdenticalObj(other, kernel)));
end);

# Waits for the process `pid` to exit, and returns its exit status, or false if it still runs after
# this many seconds. Whatever it writes to `pipe` meanwhile is read and discarded, so that a full
# pipe cannot block it.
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

# Ends a process of the C++ kernel, and returns its exit status, or false if that is unknown. Its
# input is closed, and it has `patience` seconds to exit by itself. Then it gets SIGTERM and 10
# seconds to save the state of its search in a checkpoint file, and then SIGKILL. If this GAP is a
# fork of the one that started the process, it only closes its own ends of the pipes.
BindGlobal("CODECLASS_Stop", function(kernel, patience)
  local pid, status;
  if not IsBound(kernel.pid) then
    return false;
  fi;
  pid := kernel.pid;
  CODECLASS_Disown(kernel);
  IO_close(kernel.input);
  status := false;
  if kernel.parent = IO_getpid() then
    status := CODECLASS_AwaitExit(pid, kernel.output, patience);
    if status = false then
      IO_kill(pid, IO.SIGTERM);
      status := CODECLASS_AwaitExit(pid, kernel.output, 10);
    fi;
    if status = false then
      IO_kill(pid, IO.SIGKILL);
      status := CODECLASS_AwaitExit(pid, kernel.output, 1);
    fi;
  fi;
  IO_close(kernel.output);
  return status;
end);

BindGlobal("CODECLASS_StopKernels", function(test)
  local kernel;
  for kernel in Filtered(CODECLASS_Kernels, test) do
    CODECLASS_Stop(kernel, 0);
  od;
end);

BindGlobal("CODECLASS_CloseAll", function()
  CODECLASS_StopKernels(ReturnTrue);
end);

# This stops all processes of the C++ kernel when GAP exits. If GAP dies without running this exit
# handler, each of them notices that its parent process has gone, and ends by itself.
InstallAtExit(CODECLASS_CloseAll);

# When a saved GAP workspace is restored, this forgets the processes of the C++ kernel that were
# running when it was saved, without signalling them. They are gone, and their process ids and file
# descriptors may now belong to something else.
InstallAndCallPostRestore(function()
  Perform(ShallowCopy(CODECLASS_Kernels), CODECLASS_Disown);
end);

BindGlobal("CODECLASS_IsIdle", kernel -> not IsBound(kernel.reply));

# Returns whether this GAP session has no further use for a process of the C++ kernel. That is so if
# another GAP process started it, if it is idle and was started in another directory, or if it is
# busy with a reply whose record has been collected as garbage. In the last case it was serving an
# iterator that the user has dropped.
BindGlobal("CODECLASS_IsUseless", function(kernel)
  if kernel.parent <> IO_getpid() then
    return true;
  elif CODECLASS_IsIdle(kernel) then
    return kernel.setting <> CODECLASS_Setting();
  fi;
  return not IsBoundElmWPObj(kernel.reply, 1);
end);

# Returns the idle process of the C++ kernel that is kept for reuse, or fail if there is none.
BindGlobal("CODECLASS_IdleKernel", function()
  CODECLASS_StopKernels(CODECLASS_IsUseless);
  return First(CODECLASS_Kernels, CODECLASS_IsIdle);
end);

BindGlobal("CODECLASS_StartKernel", function()
  local path, input, output, pid, kernel;
  path := CODECLASS_KernelPath();
  # Before another process of the C++ kernel starts, those that serve iterators which the user no
  # longer refers to are stopped. Only a garbage collection reveals such iterators. A full one can
  # take seconds, so a partial one is used unless at least 4 processes are running.
  if not IsEmpty(CODECLASS_Kernels) then
    CollectGarbage(Length(CODECLASS_Kernels) >= 4);
    CODECLASS_StopKernels(CODECLASS_IsUseless);
  fi;

  input := IO_pipe();
  output := IO_pipe();
  if fail in [input, output] then
    CODECLASS_Error("cannot start the kernel: ", LastSystemError().message);
  fi;
  # GAP's ends of the pipes to the C++ kernel are closed on exec, so that no other program that GAP
  # starts can keep them open.
  IO_fcntl(input.towrite, IO.F_SETFD, IO.FD_CLOEXEC);
  IO_fcntl(output.toread, IO.F_SETFD, IO.FD_CLOEXEC);
  pid := IO_ForkExecWithFDs(path, ["serve", "--subprocess"], input.toread, output.towrite, 2);
  Perform([input.toread, output.towrite], IO_close);
  if pid = fail then
    Perform([input.towrite, output.toread], IO_close);
    CODECLASS_Error("cannot start the kernel: the system refuses another process");
  fi;
  kernel := rec(pid := pid, input := input.towrite, output := output.toread, parent := IO_getpid(),
                setting := CODECLASS_Setting(), isPaused := false);
  Add(CODECLASS_Kernels, kernel);
  return kernel;
end);

# Keeps a process of the C++ kernel that has finished its reply, so that the next request can reuse
# it. If an idle process is being kept already, this one is stopped instead.
BindGlobal("CODECLASS_Keep", function(kernel)
  if ForAny(CODECLASS_Kernels, CODECLASS_IsIdle) then
    CODECLASS_Stop(kernel, 0);
  else
    Unbind(kernel.reply);
  fi;
end);

BindGlobal("CODECLASS_SetPaused", function(kernel, isPaused)
  if kernel.isPaused <> isPaused and IsBound(kernel.pid) and kernel.parent = IO_getpid() then
    if isPaused then
      kernel.isPaused := true;
      IO_kill(kernel.pid, IO.SIGUSR1);
    else
      IO_kill(kernel.pid, IO.SIGCONT);
      kernel.isPaused := false;
    fi;
  fi;
end);

# Writes the text to the standard input of a process of the C++ kernel. If a write fails, it returns
# without an error: the process has then exited, and that is reported when GAP reads its output.
BindGlobal("CODECLASS_Send", function(kernel, text)
  local sent, bytes;
  sent := 0;
  repeat
    bytes := IO_write(kernel.input, text, sent, Length(text) - sent);
    if bytes <> fail then
      sent := sent + bytes;
    fi;
  until bytes = fail or sent = Length(text);
end);
