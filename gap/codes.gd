DeclareAttribute("MinimalCodewords", IsCode);
