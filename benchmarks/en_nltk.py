"""NLTK on the same WordNet. Run alone, it checks every sense key and synset name against NLTK's."""

import shutil
import warnings
from pathlib import Path
from typing import Any

import nltk
from nltk.corpus.reader import WordNetCorpusReader
from peers import FOLDER

from spacy_roleyner.bundled import bundled_state
from spacy_roleyner.io.storage import unnest
from spacy_roleyner.wsd.lexicon import Lexicon


def nltk_wordnet() -> Any:
    """NLTK seeks by byte offset, so it gets a copy with Unix line ends."""
    folder = FOLDER / "nltk" / "corpora" / "wordnet"
    if not folder.exists():
        shutil.copytree(Path("assets/wordnet"), folder)
        for path in folder.iterdir():
            path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n"))
    nltk.data.path.insert(0, str(folder.parent.parent.resolve()))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return WordNetCorpusReader(str(folder.resolve()), None)


def main() -> None:
    lexicon = Lexicon(unnest(bundled_state("en", "roleyner_wsd"), "wordnet"))
    synsets = enumerate(lexicon.synset_of.tolist())
    ours = {(lexicon.key(sense), lexicon.synset_name(synset)) for sense, synset in synsets}
    theirs = {
        (lemma.key(), synset.name())
        for synset in nltk_wordnet().all_synsets()
        for lemma in synset.lemmas()
    }
    print(f"{len(ours & theirs)} pairs of a key and a name agree with NLTK {nltk.__version__}.")
    print(f"Only ours: {sorted(ours - theirs)}\nOnly NLTK's: {sorted(theirs - ours)}")


if __name__ == "__main__":
    main()
