"""The conditional random field that proposes spans, and its lexicon, for any language."""
