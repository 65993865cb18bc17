"""A case file: a penalty or a default bid told in the rules' own words, from published rows."""
