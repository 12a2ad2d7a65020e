import pytest

from spacy_roleyner.text.wraps import find_wraps

WRAPPED = [
    "护士邝海棠昨天从杭州赶到了北京协\n和医院。奥列娜·维特科娃在联合国教\n科文组织发表了演讲。",
    "市政府昨天召开会议，研究明年的交通建设计划和资金\r\n安排。",
    "해일은 바다에서 생기는 큰 파도이다. 주로 바다 밑에서 일어나는 지진\n때문에 발생한다.",
    "A tsunami is a large wave. It is caused by an earthquake in the\nPacific Ocean near Japan.",
    "The committee met on Monday\nand agreed to wait.",
]
ENDED = [
    "张三\n李四\n王五",
    "北京青溪纺织品进出口有限责任公司\n上海白石钢铁材料销售有限责任公司\n广州柳湾食品加工有限责任公司",
    "姓名：邝岚舟\n地址：杭州市青溪区白石大街二十七号三单元五楼\n电话：13800005678",
    "市政府召开会议部署明年工作\n市政府昨天召开会议，研究明年的交通建设计划和资金安排，并听取了汇报。",
    "会议研究了明年的交通建设计划和资金安排情况\n\n会议还听取了汇报。",
    "关于做好明年全市交通建设和资金安排工作的通知\n　　各单位请按时报送材料。",
    "一、做好明年全市交通建设和资金安排的准备工作\n二、按时报送材料。",
    "김민수\n이지우\n박서준",
    "성명: 탁서온\n주소: 부산광역시 해운대구 청계로 27 하늘빌딩 5층\n전화: 010-1234-5678",
    "Getting Started\nInstall the package first.",
    "- two large eggs and some milk\n- a cup of flour",
]


@pytest.mark.parametrize("text", WRAPPED)
def test_running_text_is_wrapped(text):
    assert len(find_wraps(text)) == text.count("\n")
    assert all(text[start:end].isspace() for start, end, _ in find_wraps(text))


@pytest.mark.parametrize("text", ENDED)
def test_lists_forms_and_headings_really_end(text):
    assert find_wraps(text) == []


def test_a_hyphen_splits_a_word_only_before_a_small_letter():
    assert [one.hyphenated for one in find_wraps("An earth-\nquake hit.")] == [True]
    assert find_wraps("Plan B-\nThe end") == []
