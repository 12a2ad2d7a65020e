import gzip

import pytest

from spacy_roleyner.io.reading import read_lines

SIMPLIFIED = [
    "记者在云溪县采访，参观了当地的一家钢铁公司。",
    "第二天，他们回到北京，开始写这篇报道。",
]
TRADITIONAL = [
    "記者在雲溪縣採訪，參觀了當地的一家鋼鐵公司。",
    "第二天，他們回到台北，開始寫這篇報導。",
]
KOREAN = ["기자는 어제 부산에 가서 새 공장을 둘러보았다.", "오늘은 서울로 돌아와 기사를 쓴다."]
ENGLISH = ["The café was closed, and they didn’t wait.", "It opens at nine."]
CASES = [
    *((KOREAN, one) for one in "utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 cp949".split()),
    (SIMPLIFIED, "gb18030"),
    (TRADITIONAL, "big5"),
    (["記者は昨日、新しい工場を見に行った。"], "cp932"),
    (ENGLISH, "cp1252"),
    (ENGLISH, "utf-16-le"),
]


def read(tmp_path, data, **settings):
    path = tmp_path / "新闻 기사.txt"
    path.write_bytes(data)
    return [line for _, line in read_lines(path, **settings)]


@pytest.mark.parametrize(("lines", "encoding"), CASES, ids=[one for _, one in CASES])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"], ids=ascii)
@pytest.mark.parametrize("pack", [bytes, gzip.compress], ids=["plain", "gzip"])
def test_a_file_as_it_was_saved(tmp_path, lines, encoding, end, pack):
    assert read(tmp_path, pack((end.join(lines * 2) + end).encode(encoding))) == lines * 2


@pytest.mark.parametrize("encoding", ["utf-8", "cp949"])
def test_the_first_sign_of_an_encoding_may_come_late(tmp_path, encoding):
    lines = ["plain"] * 30_001 + KOREAN * 5000
    assert read(tmp_path, "\r\n".join(lines).encode(encoding)) == lines


def test_doubt_is_said_or_settled(tmp_path):
    data = "ok\n기자는 갔다".encode("cp949")
    with pytest.raises(ValueError, match=r"line 2: .* in doubt: .*cp949.*--encoding"):
        read(tmp_path, data)
    assert read(tmp_path, data, lang="ko") == read(tmp_path, data, encoding="euc-kr")


def test_a_stray_byte_is_no_other_encoding(tmp_path):
    with pytest.raises(ValueError, match="line 2: this is not utf-8"):
        read(tmp_path, "café déjà\n".encode() + b"\xe9 \n")


def test_a_cut_off_gzip_file(tmp_path):
    with pytest.raises(ValueError, match="cut-off gzip file"):
        read(tmp_path, gzip.compress(b"line\n" * 99)[:-6])


def test_a_line_past_the_limit(tmp_path):
    assert read(tmp_path, b"12345\r\n", longest=5) == ["12345"]
    with pytest.raises(ValueError, match="line 2: it has more than 5 characters"):
        read(tmp_path, b"1\n123456", longest=5)


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(
    "line", [*SIMPLIFIED, *TRADITIONAL, *KOREAN, *ENGLISH, "张华平等着你", "他在上海", "Hi"]
)
def test_one_line_of_utf16_with_no_mark(tmp_path, line, encoding):
    assert read(tmp_path, line.encode(encoding)) == [line]


@pytest.mark.parametrize("line", ["test", "bush hid the facts", "`mo`", '{"a":[1]}', "да", "好\0"])
def test_a_short_line_is_not_taken_for_utf16(tmp_path, line):
    assert read(tmp_path, line.encode()) == [line]


def test_line_ends_can_be_kept_across_chunks(tmp_path):
    lines = ["a" * 65_535 + "\r\n", "b\r", "c\n", "d\x85\u2028e"]
    assert read(tmp_path, "".join(lines).encode(), keep_ends=True) == lines
