# GUAVA's codes to and from the records of the protocol, and their minimal codewords.

# elements[i + 1] is the element that the protocol calls i, and numbers[j + 1] its name for Z(q)^j.
BindGlobal("CODECLASS_Numbering", MemoizePosIntFunction(function(q)
  local p, powers, elements;
  p := SmallestRootInt(q);
  powers := List([LogInt(q, p) - 1, LogInt(q, p) - 2 .. 0], j -> Z(q)^j);
  elements := List(Cartesian(List(powers, x -> [0 .. p - 1])), digits -> digits * powers);
  return rec(elements := elements,
             numbers := List([0 .. q - 2], j -> Position(elements, Z(q)^j) - 1));
end));

BindGlobal("CODECLASS_DecodeVector", function(numbers, q)
  local vector;
  vector := CODECLASS_Numbering(q).elements{numbers + 1};
  ConvertToVectorRepNC(vector, q);
  return vector;
end);

BindGlobal("CODECLASS_EncodeVector", function(vector, q)
  local numbers, root;
  if IsPrimeInt(q) then
    return IntVecFFE(vector);
  fi;
  numbers := CODECLASS_Numbering(q).numbers;
  root := Z(q);
  return List(vector, function(x)
    if IsZero(x) then
      return 0;
    fi;
    return numbers[LogFFE(x, root) + 1];
  end);
end);

# GeneratorMatCode cannot make the zero code.
BindGlobal("CODECLASS_Code", function(rows, n, q, name)
  if IsEmpty(rows) then
    return NullCode(n, GF(q));
  fi;
  return GeneratorMatCode(rows, name, GF(q));
end);

BindGlobal("CODECLASS_DecodeCode", function(record, name)
  return CODECLASS_Code(List(record.generator, row -> CODECLASS_DecodeVector(row, record.q)),
                        record.n, record.q, name);
end);

# The field comes from the code: its entries may all lie in a subfield.
BindGlobal("CODECLASS_FieldSize", function(C)
  if not IsLinearCode(C) then
    ErrorNoReturn("CodeClass: each code must be a linear code of GUAVA");
  fi;
  return Size(CODECLASS_Field(LeftActingDomain(C)));
end);

BindGlobal("CODECLASS_EncodeCode", function(C)
  local q;
  q := CODECLASS_FieldSize(C);
  return rec(q := q, n := WordLength(C),
             generator := List(GeneratorMat(C), row -> CODECLASS_EncodeVector(row, q)));
end);

# One code stands for the list of itself.
BindGlobal("CODECLASS_CodeList", function(codes)
  if IsCode(codes) then
    codes := [codes];
  elif not IsDenseList(codes) then
    ErrorNoReturn("CodeClass: expected a code, or a list of codes without holes");
  fi;
  Perform(codes, CODECLASS_FieldSize);
  return codes;
end);

BindGlobal("CODECLASS_RequestOnCodes", {command, codes, options} ->
  rec(command := command, options := options,
      codes := List(CODECLASS_CodeList(codes), CODECLASS_EncodeCode)));

InstallMethod(MinimalCodewords, "for a linear code", [IsCode], function(C)
  local q, answer;
  q := CODECLASS_FieldSize(C);
  answer := CODECLASS_Ask(CODECLASS_RequestOnCodes("minimal", [C], rec()), record -> record.words);
  return Set(answer.results[1], word -> Codeword(CODECLASS_DecodeVector(word, q), C));
end);
