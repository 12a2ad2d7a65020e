"""`--reranker`. Most of these need the extra `neural`, which `dev` leaves out for its size."""

import subprocess
import sys
from pathlib import Path

import pytest

from spacy_roleyner.qa import AnswerIndex

INDEX = Path(__file__).parent.parent / "formats" / "index-1.db"
QUESTION = "쓰나미는 왜 생기나요"


def test_without_the_extra_the_error_gives_the_command():
    program = (
        "import sys; sys.modules['sentence_transformers'] = None;"
        "from spacy_roleyner.cli import main; main()"
    )
    command = [sys.executable, "-c", program, "ask", INDEX, "x", "--reranker", "any"]
    done = subprocess.run(command, capture_output=True, check=False)
    assert b'pip install "spacy-roleyner[neural]"' in done.stderr


@pytest.fixture
def encoder(tmp_path):
    """A cross-encoder of one small layer, whose random weights are large enough to matter."""
    pytest.importorskip("sentence_transformers")
    import transformers

    transformers.set_seed(0)
    words = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", ":", "."]
    (tmp_path / "vocab.txt").write_text("\n".join(words))
    sizes = {"hidden_size": 8, "num_hidden_layers": 1, "num_attention_heads": 1}
    config = transformers.BertConfig(
        vocab_size=len(words), num_labels=1, initializer_range=1.0, **sizes
    )
    transformers.BertForSequenceClassification(config).save_pretrained(tmp_path)
    transformers.BertTokenizer.from_pretrained(tmp_path).save_pretrained(tmp_path)
    return str(tmp_path)


def test_an_encoder_scores_the_same_candidates_again(encoder):
    with AnswerIndex(INDEX) as plain, AnswerIndex(INDEX, reranker=encoder) as reranked:
        before, after = (
            {one.sentence: one.score for one in index.ask(QUESTION, top=30)}
            for index in (plain, reranked)
        )
    assert len(before) > 1
    assert before.keys() == after.keys()
    assert all(0 < score < 1 and score != before[one] for one, score in after.items())
    assert list(after.values()) == sorted(after.values(), reverse=True)


def test_a_folder_that_holds_no_encoder_is_named(encoder):
    Path(encoder, "config.json").write_text("{}")
    with pytest.raises(ValueError, match="cannot be loaded"):
        AnswerIndex(INDEX, reranker=encoder)
