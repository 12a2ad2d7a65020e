"""Make a trained pipeline fit to hand out: `finish_pipeline.py TRAINED META OUTPUT [PIPE...]`.

The result has the same models under a config that names no file, so that it can be initialized
again on another machine.
"""

import json
import sys
from pathlib import Path

import spacy


def main(trained_path: Path, meta_path: Path, output: Path, names: list[str]) -> None:
    trained = spacy.load(trained_path)
    tokenizer = trained.config["nlp"]["tokenizer"]
    nlp = spacy.blank(trained.lang, config={"nlp": {"tokenizer": tokenizer}})
    models = {}
    for name in names or trained.pipe_names:
        pipe = trained.get_pipe(name)
        models[name] = trained.get_pipe_config(name)["model"]["@misc"]
        nlp.add_pipe(name, config={"model": {"@misc": models[name]}}).from_bytes(pipe.to_bytes())
    nlp.meta.update(json.loads(meta_path.read_text(encoding="utf-8")), models=models)
    output.parent.mkdir(parents=True, exist_ok=True)
    nlp.to_disk(output)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:4]), sys.argv[4:])
