"""How each corpus that is not downloaded ready to use is unpacked or converted."""

from collections.abc import Callable
from dataclasses import dataclass
from fnmatch import fnmatchcase
from xml.etree.ElementTree import ParseError

from . import ellipsis_ja, ellipsis_ko, questions
from .sources import ASSETS, AssetError, Download, Files, Package


@dataclass(frozen=True)
class Recipe:
    """Read the files of `source` that match the regular expression `members`, and convert them.

    `makes` is a wildcard pattern for the results, under the assets folder.
    """

    makes: str
    source: Download | Package
    members: str
    convert: Callable[[Files], Files] = dict

    def run(self) -> None:
        """Write each result that is absent. A file that exists is never touched."""
        files = self.source.read(self.members)
        if not files:
            raise AssetError(f"{self.source} holds nothing for {self.makes}.", self.source.remedy)
        try:
            results = self.convert(files)
        except (LookupError, TypeError, ValueError, ParseError) as error:
            problem = f"{self.source} is not in the expected format: {error!r}."
            raise AssetError(problem, self.source.remedy) from error
        for name, content in results.items():
            path = (ASSETS / self.makes).parent / name
            if content and not path.exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                # An interrupted run must not leave half a file under the real name.
                partial = path.with_name(f".{path.name}.part")
                partial.write_bytes(content)
                partial.replace(path)


# Without a converter, a file is written under the name in its group, which must not admit "..".
RECIPES = [
    Recipe("peoples-daily/199801.txt", Download("peoples-daily/199801.zip"), r"(199801\.txt)"),
    Recipe("msra/*", Download("msra/MSRA.zip"), r"(msra_(?:train|test)_bio)"),
    Recipe("gazetteers-ko/kiwi/multi.dict", Package("kiwipiepy_model"), r"(multi\.dict)"),
    Recipe(
        "ud-korean/ko-gsd-ud-train.conllu",
        Download("ud-korean/ud-korean.zip"),
        r"(ko-gsd-ud-train\.conllu)",
    ),
    Recipe("kmou-ner/*", Download("kmou-ner/NER.zip"), r"말뭉치 - 형태소_개체명/(\w+\.txt)"),
    Recipe("wordnet/*", Package("wn"), r"wordnet-3\.0/(\w[\w.]*)"),
    Recipe(
        "semcor/*",
        Download("semcor/semcor.zip"),
        r"data/semcor3\.0/(LICENSE|\w+/tagfiles/br-\w+)",
    ),
    Recipe(
        "ellipsis-ko/dev.jsonl",
        Download("ellipsis-ko/okbqa-7-task4.zip"),
        r"benchmark/((?:task3_ZA|prev_paragraph)(?:\.zip|/.+\.json))",
        ellipsis_ko.convert,
    ),
    Recipe(
        "ellipsis-ja/*",
        Download("ellipsis-ja/WikipediaAnnotatedCorpus.zip"),
        r"(?:id|knp/\w+)/(train\.id|dev\.id|\w+\.knp)",
        ellipsis_ja.convert,
    ),
    Recipe(
        "wikiqa/*", Download("wikiqa/WikiQA.zip"), r"(WikiQA-dev\.tsv)", questions.convert_wikiqa
    ),
    Recipe("selqa/*", Download("selqa/selqa-ass-dev.json"), "(.+)", questions.convert_selqa),
    Recipe(
        "medquad/documents.jsonl",
        Download("medquad/MedQuAD.zip"),
        r"(\d+_\w+/[^/]+)\.xml",
        questions.convert_medquad,
    ),
    Recipe(
        "medquad/liveqa-questions.jsonl",
        Download("medquad/liveqa.xml"),
        "(.+)",
        questions.convert_liveqa,
    ),
    Recipe(
        "definitions/wcl/*",
        Download("definitions/wcl/wcl_datasets_v1.2.tar.gz"),
        r"wikipedia/(wiki_(?:good|bad)\.txt)",
    ),
]


def find_recipe(name: str) -> Recipe | None:
    """Return the recipe that makes a file of the assets folder, or None if it is a download."""
    return next((recipe for recipe in RECIPES if fnmatchcase(name, recipe.makes)), None)
