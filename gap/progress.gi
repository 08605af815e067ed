# This file shows the progress of a search for codes on the screen. Its state is a "display", a
# record with these components:
#   started       is the time at which the run began;
#   quietUntil    is the number of seconds after `started` before which no new line is printed;
#   mayRedraw     says whether a progress message may overwrite the last. It is false if the user's
#                 own code runs between messages, since that code might print;
#   isDrawn       says whether the terminal shows a message that must be erased;
#   idle          is the wall-clock time minus GAP's processor time, as it was when GAP last read
#                 from the C++ kernel.

# Returns whether GAP is at the prompt of a terminal, and not in a file that is being read or
# tested.
BindGlobal("CODECLASS_IsInteractive", {} -> IS_INPUT_TTY() and IS_OUTPUT_TTY());

BindGlobal("CODECLASS_WantsProgress", function(opts)
  if IsBound(opts.progress) then
    return opts.progress;
  fi;
  return InfoLevel(InfoCodeClass) >= 1 or CODECLASS_IsInteractive();
end);

BindGlobal("CODECLASS_Display", mayRedraw ->
  rec(started := CODECLASS_Seconds(), quietUntil := 0, mayRedraw := mayRedraw, isDrawn := false));

# Overwrites the current line of the terminal with `text`, cut to the width of the screen. It writes
# directly to the standard output, so that GAP neither wraps the line nor copies it to a log file.
BindGlobal("CODECLASS_DrawLine", function(text)
  text := Concatenation("\r", text{[1 .. Minimum(Length(text), SizeScreen()[1] - 1)]}, "\033[K");
  IO_write(1, CopyToStringRep(text), 0, Length(text));
end);

BindGlobal("CODECLASS_EraseProgress", function(display)
  if display.isDrawn then
    display.isDrawn := false;
    CODECLASS_DrawLine("");
  fi;
end);

# Suppresses progress messages for the next 2 seconds if GAP has been idle for more than 2 seconds
# since this function was last called. It is called when GAP reads from the C++ kernel. Such a gap
# arises when an iterator over codes is left waiting at the prompt, and then the time elapsed does
# not mean that the search is slow.
BindGlobal("CODECLASS_NoteReading", function(display)
  local idle;
  idle := CODECLASS_Seconds() - Runtime() / 1000;
  if IsBound(display.idle) and idle - display.idle > 2 then
    display.quietUntil := CODECLASS_Seconds() - display.started + 2;
  fi;
  display.idle := idle;
end);

# Shows a message on the progress of a run. On an interactive terminal it overwrites the previous
# one. Otherwise it is printed on a new line, or dropped if the last such line was printed too
# recently. The least gap between lines grows with the time elapsed, so that a long run does not
# flood the screen.
BindGlobal("CODECLASS_ShowProgress", function(display, message)
  local elapsed;
  elapsed := CODECLASS_Seconds() - display.started;
  if display.mayRedraw and InfoLevel(InfoCodeClass) = 0 and CODECLASS_IsInteractive() and
     not IO_getenv("TERM") in [fail, "dumb"] then
    display.isDrawn := true;
    CODECLASS_DrawLine(message);
  elif elapsed >= display.quietUntil then
    display.quietUntil := elapsed + Minimum(1 + elapsed / 5, 600);
    if InfoLevel(InfoCodeClass) >= 1 then
      Info(InfoCodeClass, 1, message);
    else
      Print("#I  ", message, "\n");
    fi;
  fi;
end);
