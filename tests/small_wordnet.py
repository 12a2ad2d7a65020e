"""A WordNet of a few made-up synsets, and texts in which their words keep to two topics."""

import random

# Name: its type and lexicographer's file, words, links and gloss
SYNSETS = {
    "animal": ("n05", "animal", "~bird", "a living thing"),
    "bird": ("n05", "bird", "@animal ~crane_bird ~stork", "an animal that lays an egg"),
    "stork": ("n05", "stork", "@bird", 'a tall bird; "the stork left its nest"'),
    "machine": ("n06", "machine", "~crane_hoist ~derrick", "a thing of steel"),
    "crane_hoist": ("n06", "crane", "@machine", 'a machine to lift a beam; "a crane lifts steel"'),
    "crane_bird": ("n05", "crane", "@bird", 'a bird of the marsh; "the crane laid an egg"'),
    "derrick": ("n06", "derrick hoist", "@machine", "a machine on a ship"),
    "crane_fly": ("n05", "crane_fly", "", "a thin fly"),
    **{word: ("n17", word, "", "a thing") for word in "egg nest marsh steel beam ship".split()},
    "lift": ("v38", "lift raise", "", "move up"),
    "lay": ("v29", "lay", "", "make an egg"),
    "tall": ("a00", "tall", "&lofty", "of great height"),
    "lofty": ("s00", "lofty(a) tall", "&tall", "very high"),
    "soon": ("r02", "soon", "", "in a while"),
}
_FILES = {"n": "noun", "v": "verb", "a": "adj", "s": "adj", "r": "adv"}
BIRD, HOIST = "crane%1:05:00::", "crane%1:06:00::"


def write_wordnet(folder):
    folder.mkdir()
    offsets = {name: f"{100 * number + 100:08}" for number, name in enumerate(SYNSETS)}
    files = {f"data.{name}": ["  1 A licence line"] for name in _FILES.values()}
    files |= {f"{name}.exc": [] for name in _FILES.values()} | {"verb.exc": ["laid lay"]}
    senses, numbers = [], {}
    for name, (kind, words, links, gloss) in SYNSETS.items():
        pointers = [f"{s[0]} {offsets[s[1:]]} {SYNSETS[s[1:]][0][0]} 0000" for s in links.split()]
        fields = [offsets[name], kind[1:], kind[0], f"{len(words.split()):02x}"]
        fields += [*(f"{word} 0" for word in words.split()), f"{len(pointers):03}", *pointers]
        fields += ["01 + 08 00"] * (kind[0] == "v")
        files[f"data.{_FILES[kind[0]]}"].append(" ".join([*fields, "|", gloss]))
        for word in words.replace("(a)", "").split():
            number = numbers[word] = numbers.get(word, 0) + 1
            head = "tall:00" if kind[0] == "s" else ":"
            key = f"{word}%{'nvars'.index(kind[0]) + 1}:{kind[1:]}:00:{head}"
            senses.append(f"{key} {offsets[name]} {number} {3 - number}")
    for name, lines in (files | {"index.sense": sorted(senses)}).items():
        (folder / name).write_bytes("".join(line + "\r\n" for line in lines).encode())
    return folder


def topical_texts(count=300):
    rng = random.Random(0)
    birds = ["stork", "bird"], ["egg", "nest", "marsh"], "laid"
    machines = ["derrick", "machine", "hoist"], ["steel", "beam", "ship"], "lifted"
    for subjects, things, verb in [birds, machines] * count:
        first, second = rng.sample(things, 2)
        yield f"The {rng.choice(subjects)} {verb} the {first} near the {second}."
