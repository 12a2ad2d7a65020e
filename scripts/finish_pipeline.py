"""Make a trained pipeline fit to hand out: `finish_pipeline.py TRAINED META OUTPUT [PIPE...]`.

The result has the same models under a config that names no file, so that it can be initialized
again on another machine. A Chinese or Korean one ends with the sentence splitter.
"""

import json
import sys
from pathlib import Path

import spacy

# Their defaults stand for what the bundled model holds.
NAMING_FILES = {"clusters", "word_lists", "wordnet"}
SENTENCES = "roleyner_sentences"


def main(trained_path: Path, meta_path: Path, output: Path, names: list[str]) -> None:
    trained = spacy.load(trained_path)
    tokenizer = trained.config["nlp"]["tokenizer"]
    nlp = spacy.blank(trained.lang, config={"nlp": {"tokenizer": tokenizer}})
    models = {}
    for name in names or [name for name in trained.pipe_names if name != SENTENCES]:
        pipe = trained.get_pipe(name)
        settings = trained.config.interpolate()["components"][name]["model"]
        models[name] = settings["@misc"]
        kept = {key: value for key, value in settings.items() if key not in NAMING_FILES}
        nlp.add_pipe(name, config={"model": kept}).from_bytes(pipe.to_bytes())
    # The English tagger sets sentence starts itself.
    if nlp.lang != "en":
        nlp.add_pipe(SENTENCES)
    nlp.meta.update(json.loads(meta_path.read_text(encoding="utf-8")), models=models)
    output.parent.mkdir(parents=True, exist_ok=True)
    nlp.to_disk(output)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:4]), sys.argv[4:])
