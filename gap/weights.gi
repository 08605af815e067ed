# This file has the minimum distance, the weight distribution and the words of low weight of the
# user's own codes. The C++ kernel computes them by its commands "distance" and "weights".

# Stores the minimum distance, weight distribution and covering radius of the code C where GUAVA
# looks for them, as far as the record `values` has them. The distance of the zero code is not
# stored, because GUAVA takes it to be the length n and the C++ kernel takes it to be 0.
BindGlobal("CODECLASS_TellGuava", function(C, values)
  if IsBound(values.distance) and values.distance > 0 then
    SetMinimumDistance(C, values.distance);
    C!.lowerBoundMinimumDistance := values.distance;
    C!.upperBoundMinimumDistance := values.distance;
  fi;
  if IsBound(values.weightDistribution) then
    SetWeightDistribution(C, values.weightDistribution);
  fi;
  if IsBound(values.coveringRadius) then
    SetCoveringRadius(C, values.coveringRadius);
    C!.boundsCoveringRadius := [values.coveringRadius];
  fi;
end);

BindGlobal("CODECLASS_WeightSignature", {command, usage, without} ->
  rec(usage := usage, command := command, with := ["progress"],
      without := Concatenation(CODECLASS_FileOptionNames, without)));

# Runs `command` of the C++ kernel on the code `given`, or on each code if that is a list, with the
# user's options `opts` and the further options `fixed`. Returns value(C, record), or the list of
# these values, where `record` is the kernel's answer for the code C. A time limit does not raise an
# error here, so the record may lack the result.
BindGlobal("CODECLASS_ForEachCode", function(command, given, opts, fixed, value)
  local codes, options, reply, values;
  codes := CODECLASS_CodeList(given);
  options := CODECLASS_Options(opts, fixed);
  Unbind(options.q);
  if CODECLASS_WantsProgress(opts) then
    options.progress := true;
  fi;
  reply := CODECLASS_Reply(
    CODECLASS_RequestOnCodes(command, CODECLASS_Spans(codes, opts), options), true);
  reply.accepts := record -> record.type = "stopped" and record.reason = "timeLimit";
  values := ListN(codes, CODECLASS_Answer(reply, CODECLASS_Parse).results, value);
  if CODECLASS_IsOneCode(given) then
    return values[1];
  fi;
  return values;
end);

# Converts a list of integers to a word of the code that the C++ kernel's `record` describes. For a
# stabilizer code that is a vector X|Z, since GUAVA would give a codeword the wrong weight.
BindGlobal("CODECLASS_DecodeWord", function(word, record)
  word := CODECLASS_DecodeVector(word, record.q);
  if CODECLASS_FamilyOfRecord(record).isQuantum then
    return word;
  fi;
  return Codeword(word, record.n, GF(record.q));
end);

BindGlobal("CODECLASS_ParametersOfRecord", record ->
  CODECLASS_ParametersText(CODECLASS_FamilyOfRecord(record), record.n, record.k, record.q));

# Returns the minimum distance of the code or matrix C from the C++ kernel's `record`, and stores it
# in C if that is a code.
BindGlobal("CODECLASS_DecidedDistance", function(C, record)
  if not IsBound(record.distance) then
    CODECLASS_Error("undecided at the time limit: the minimum distance of a ",
      CODECLASS_ParametersOfRecord(record), " code is from ", record.lower, " to ", record.upper,
      ". ", CODECLASS_NameFor("LinearCodeMinimumDistanceBounds", CODECLASS_FamilyOfRecord(record)),
      " returns these bounds");
  elif CODECLASS_IsCode(C) then
    CODECLASS_TellGuava(C, rec(distance := record.distance));
  fi;
  return record.distance;
end);

BindGlobal("CODECLASS_LightestWord", function(record)
  if record.k = 0 and not CODECLASS_FamilyOfRecord(record).isQuantum then
    return fail;
  fi;
  return CODECLASS_DecodeWord(record.word, record);
end);

BindGlobal("CODECLASS_DecidedWeights", function(record)
  if not IsBound(record.weightDistribution) then
    CODECLASS_Error("the time limit has passed before the words of a ",
                    CODECLASS_ParametersOfRecord(record), " code were counted");
  fi;
  return List(record.weightDistribution, Int);
end);

CODECLASS_Install(LinearCodeMinimumDistance, [IsListOrCollection],
  CODECLASS_WeightSignature("distance", "<C>", ["atLeast"]),
  {codes, opts} -> CODECLASS_ForEachCode("distance", codes, opts, rec(), CODECLASS_DecidedDistance));

CODECLASS_Install(LinearCodeMinimumWord, [IsListOrCollection],
CODECLASS_WeightSignature("distance", "<C>", ["atLeast"]),
{codes, opts} -> CODECLASS_ForEachCode("distance", codes, opts, rec(), function(C, record)
  CODECLASS_DecidedDistance(C, record);
  return CODECLASS_LightestWord(record);
end));

CODECLASS_Install(LinearCodeMinimumDistanceBounds, [IsListOrCollection],
CODECLASS_WeightSignature("distance", "<C>", []),
{codes, opts} -> CODECLASS_ForEachCode("distance", codes, opts, rec(), function(C, record)
  local bounds;
  bounds := rec(lower := record.lower, upper := record.upper,
                word := CODECLASS_LightestWord(record));
  if IsBound(record.atLeast) then
    bounds.atLeast := record.atLeast;
  fi;
  return bounds;
end));

CODECLASS_Install(LinearCodeWeightDistribution, [IsListOrCollection],
CODECLASS_WeightSignature("weights", "<C>", ["words"]),
{codes, opts} -> CODECLASS_ForEachCode("weights", codes, opts, rec(), function(C, record)
  local distribution;
  distribution := CODECLASS_DecidedWeights(record);
  if CODECLASS_IsCode(C) and Length(distribution) = record.n + 1 then
    CODECLASS_TellGuava(C, rec(weightDistribution := Immutable(distribution)));
  fi;
  return distribution;
end));

CODECLASS_Install(NormalizerWeightDistribution, [IsListOrCollection],
CODECLASS_WeightSignature("weights", "<C>", Concatenation(["words"], CODECLASS_FamilyOptions)),
{codes, opts} -> CODECLASS_ForEachCode("weights", codes,
CODECLASS_WithFamily(opts, CODECLASS_Families.stabilizer), rec(), function(C, record)
  CODECLASS_DecidedWeights(record);
  return List(record.normalizerWeightDistribution, Int);
end));

# Installs a method for one of GUAVA's attributes, for stabilizer and additive codes. It returns
# value(C, record), where `record` is the answer of the C++ kernel's `command` for the code C.
BindGlobal("CODECLASS_InstallWeightAttribute", function(attribute, command, value)
  InstallOtherMethod(attribute, "for an additive or stabilizer code", [IsAdditiveOrStabilizerCode],
    C -> CODECLASS_OnBehalfOf(rec(name := NameFunction(attribute)), {} ->
      CODECLASS_ForEachCode(command, C, CODECLASS_WithFamily(rec(), C!.family), rec(), value))[1]);
end);

CODECLASS_InstallWeightAttribute(MinimumDistance, "distance", CODECLASS_DecidedDistance);
CODECLASS_InstallWeightAttribute(WeightDistribution, "weights",
                                 {C, record} -> CODECLASS_DecidedWeights(record));

CODECLASS_Install(LinearCodeLowWeightWords, [IsListOrCollection, IsInt],
CODECLASS_WeightSignature("weights", "<C>, <w>", ["words", "maxWeight"]),
function(codes, w, opts)
  if w < 0 then
    CODECLASS_UsageError("<w> must not be negative");
  fi;
  return CODECLASS_ForEachCode("weights", codes, opts, rec(words := true, maxWeight := w),
  function(C, record)
    CODECLASS_DecidedWeights(record);
    return List(record.words, word -> CODECLASS_DecodeWord(word, record));
  end);
end);
