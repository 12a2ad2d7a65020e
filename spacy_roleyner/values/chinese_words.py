"""The words with which Chinese writes numbers, dates, times and amounts."""

from .words import (
    CURRENCY_SIGNS,
    LATIN_DAY_PARTS,
    AmountWords,
    DateWords,
    NumberWords,
    TimeWords,
    Words,
    by_word,
)

# Each traditional or variant character of the words below, and then its simplified form
_PAIRS = (
    "○〇 羅罗 昇升 捲卷 茲兹 麥麦 臘腊 爾尔 崙仑 晝昼 賓宾 兩两 貳贰 弍贰 參叁 叄叁 陸陆 萬万 億亿 "
    "點点 負负 號号 個个 週周 禮礼 後后 這这 國国 當当 時时 鐘钟 裡里 裏里 間间 圓圆 圜圆 塊块 "
    "錢钱 幣币 鎊镑 歐欧 韓韩 臺台 盧卢 銖铢 門门 亞亚 蘭兰 紐纽 馬马 來来 約约 將将 過过 餘余 "
    "幾几 數数 於于 達达 僅仅 為为 計计 總总 續续 連连 歷历 曆历 農农 陰阴 舊旧 內内 長长 遊游 "
    "線线 許许 噸吨 畝亩 頃顷 釐厘 納纳 攝摄 華华 貝贝 侖仑 歲岁 隻只 條条 張张 輛辆 頭头 棟栋 "
    "層层 項项 種种 場场 雙双 對对 冊册 頁页 戶户 顆颗 節节 盞盏 屆届 級级 紀纪 經经 較较 類类 "
    "樓楼 減减 處处 攝摄 聲声 發发 則则 車车 漲涨 調调 閏闰 黃黄 碼码 筆笔 縣县 組组 頓顿 槍枪 "
    "開开 兒儿 該该 寬宽 遠远"
)
_SIMPLIFIED = {ord(pair[0]): pair[1] for pair in _PAIRS.split()}

_NUMBERS = NumberWords(
    digits=by_word({"〇 零": 0, "一 壹": 1, "二 两 贰": 2, "三 叁": 3, "四 肆": 4})
    | by_word({"五 伍": 5, "六 陆": 6, "七 柒": 7, "八 捌": 8, "九 玖": 9}),
    multipliers=by_word(
        {"十 拾": 10, "百 佰": 100, "千 仟": 1000, "万": 10**4, "亿": 10**8, "兆": 10**12}
    ),
    spellings={"廿": "二十", "卅": "三十"},
    point="点",
    bare_first="十拾百千万亿",
    bare_later="十拾",
    has_short_endings=True,
)

_DAY_NUMBERS = by_word(
    {"一 1": 0, "二 2": 1, "三 3": 2, "四 4": 3, "五 5": 4, "六 6": 5, "日 天": 6}
)
_WEEKS = by_word(
    {"上上 上上个": -2, "上 上个": -1, "本 这 这个": 0, "下 下个": 1, "下下 下下个": 2}
)
_WEEK_NOUNS = "周", "星期", "礼拜"

_DATES = DateWords(
    year="年度?",
    month="月份?",
    day="[日号]",
    eras=by_word({"公元 西元": 0, "民国 中华民国": 1911}),
    first_year="元",
    month_numeral="十[一二]?|[一二三四五六七八九]",
    month_names={"元月": 1, "元月份": 1},
    relative_years=by_word(
        {"大前年": -3, "前年": -2, "去年": -1, "今年 本年 本年度 今年度": 0, "明年": 1, "后年": 2}
    ),
    relative_months={f"{word}月": months for word, months in _WEEKS.items()},
    relative_weeks=_WEEKS | {word + noun: _WEEKS[word] for word in _WEEKS for noun in _WEEK_NOUNS},
    relative_days=by_word(
        {"大前天": -3, "前天": -2, "昨天 昨日 昨儿 昨": -1, "今天 今日 今儿 本日 今": 0}
        | {"明天 明日 明儿": 1, "后天": 2, "大后天": 3}
    ),
    weekdays={noun + word: day for noun in _WEEK_NOUNS for word, day in _DAY_NUMBERS.items()},
    short_weekdays={word: day for word, day in _DAY_NUMBERS.items() if not word.isdigit()},
    nearest={},
    steps={"年": "year", "个月": "month", "天": "day"},
    directions=by_word({"前 以前 之前": -1, "后 以后 之后": 1}),
    day_counts={},
    other_year="[同当次翌该是那隔]年|第二年|[〇一二三四五六七八九十元]年(?=[(,]|.{1,2}月)",
    other_month="[同当次翌该是]月|[正腊]月",
    compared="同期|同月|相比|底?[增下减]",
    unplaced_before=(
        "[农阴旧夏藏回]历.{0,6}|闰|[甲乙丙丁戊己庚辛壬癸][子丑寅卯辰巳午未申酉戌亥]年?|"
        "公元前|西元前|(?<![^\\W年])前|每个?[年月周]?的?|逢|第"
    ),
    duration_before="连续|持续|为期|长达|历时|历经|[近约共]|过去|未来|最近|超过|不到|不足|拘留",
    duration_after="(?:行政)?拘留|之?内|以内|之久|多|游|均线|[之以]?后|的?(?:时间|历史)",
    age_after="[之以]?前|多|的?(?:历史|时间)|之久|来",
)

_TIMES = TimeWords(
    hour="点钟?|时",
    minute="分钟?",
    second="秒",
    day_parts=LATIN_DAY_PARTS
    | by_word(
        {
            "凌晨": (0, 7),
            "清晨 早晨 早上 早 晨 清早 一早 早间 今早 明早 昨早 今晨 明晨 昨晨": (1, 11),
            "上午": (0, 12),
            "中午 正午": (10, 14),
            "下午 午后": (12, 23),
            "傍晚 黄昏": (15, 21),
            "晚上 晚间 晚 夜晚 今晚 明晚 昨晚 当晚 每晚 前晚": (17, 28),
            "夜里 夜间 夜 深夜 半夜 午夜 今夜 昨夜 当夜": (18, 29),
        }
    ),
    earlier_day_part="(?<![最提较太很至]){part}(?: ?(?:快|大?约|大概|的|将?近|差不多))?",
    named_times={"正午": "12:00"},
    named_minutes={"半": 30, "一刻": 15, "三刻": 45},
    to_the_hour=("{hour}差{minutes}", "差{minutes}{hour}"),
    onwards="[起开始]{1,2}[至到]",
    unfinished_after="半|多(?!钟?[个名人家次])|[一三]刻|[0-9]+分",
)

_AMOUNTS = AmountWords(
    minus=("零下", "负"),
    half="半",
    currencies=CURRENCY_SIGNS
    | by_word(
        {
            "人民币": "CNY",
            "美元 美金 美圆 美刀": "USD",
            "欧元 欧": "EUR",
            "日元 日圆 日币 円": "JPY",
            "韩元 韩圆 韩币": "KRW",
            "港元 港币 港圆": "HKD",
            "新台币 台币": "TWD",
            "澳门元 澳门币": "MOP",
            "英镑 镑": "GBP",
            "澳元 澳币 澳大利亚元": "AUD",
            "加元 加币 加拿大元": "CAD",
            "新加坡元 新元 新币": "SGD",
            "新西兰元 纽元 纽币": "NZD",
            "瑞士法郎 瑞郎": "CHF",
            "法国法郎": "FRF",
            "德国马克": "DEM",
            "卢布 俄罗斯卢布": "RUB",
            "泰铢 铢": "THB",
            "越南盾": "VND",
            "印尼盾 印尼卢比": "IDR",
            "印度卢比": "INR",
            "林吉特 令吉 马币": "MYR",
            "雷亚尔 巴西雷亚尔": "BRL",
            "兰特 南非兰特": "ZAR",
            "土耳其里拉": "TRY",
            "瑞典克朗": "SEK",
            "挪威克朗": "NOK",
            "丹麦克朗": "DKK",
            "菲律宾比索": "PHP",
            "墨西哥比索": "MXN",
        }
    ),
    generic_currencies=by_word({"元 圆 块 块钱 元钱 ¥": "CNY", "$": "USD"}),
    coins=by_word(
        {"角 毛 角钱 毛钱": (10, "CNY"), "分 分钱": (100, "CNY"), "美分": (100, "USD")}
        | {"欧分": (100, "EUR"), "便士": (100, "GBP"), "港仙": (100, "HKD")}
    ),
    shares={
        "(?P<number>.+)%": (1, "%"),
        "百分之?(?P<number>.+)": (1, "%"),
        "(?P<number>[1-9一二两三四五六七八九十])成": (10, "%"),
        "(?P<number>.+)‰": (1, "‰"),
        "千分之(?P<number>.+)": (1, "‰"),
    },
    points="个?百分点|个?基点|pct|bps?",
    decimal_units=("米", "度"),
    units=frozenset(
        [
            power + length
            for power in ("", "平方", "立方")
            for length in "公里 千米 米 分米 厘米 毫米 微米 纳米 公尺 公分 英里 英尺 英寸".split()
        ]
        + (
            "海里 华里 里 尺 平方尺 寸 丈 码 光年 公顷 亩 英亩 平米 平方 立方 坪 吨 公吨 公斤 斤 "
            "千克 克 毫克 微克 两 磅 盎司 克拉 升 公升 毫升 加仑 桶 瓦 千瓦 兆瓦 千瓦时 兆瓦时 伏 "
            "千伏 安 毫安 赫兹 千赫 兆赫 兆 帕 百帕 千帕 兆帕 卡 千卡 大卡 千焦 兆焦 马力 度 "
            "摄氏度 华氏度 分贝 倍 岁 周岁 个 位 名 人 人次 次 件 只 条 张 本 辆 台 架 艘 家 所 座 "
            "栋 间 套 层 项 种 类 场 部 首 篇 份 双 对 头 匹 棵 株 颗 粒 枚 块 片 瓶 杯 碗 盒 箱 "
            "包 袋 支 根 把 册 页 户 口 例 起 票 股 笔 批 门 节 道 处 款 集 遍 趟 盏 幅 封 句 字 "
            "步 圈 球 分 枪 顿 国 省 城 市 县 村 组 副 朵 卷 段 行 代 声 列 班 席 宗 发 则 章 堂 "
            "扇 面 架次 场次 车次 台次"
        ).split()
    ),
    not_units=(
        "[多余几来半至到第]|以[上下内]|左右|上下|[出开]头|^之|^分之|^比|^[折成号届楼期版线]|年级|"
        "^个?(?:[年月日天周秒时]|小时|钟头|分钟|星期|礼拜|世纪|季度|[昼]?夜)(?![岁元])"
    ),
    vague_before="第|[几数好]|分之|[0-9][十百千万亿]+",
    vague_after="多(?:[高长宽深远重厚的一钱]|(?!\\w))|半(?!\\w)|出头",
    change="(?:[涨跌升降增减]|增[加长]|减少|提高|降低|[上下]调)了?",
)

WORDS = Words(
    _NUMBERS,
    _DATES,
    _TIMES,
    _AMOUNTS,
    fold=lambda text: text.translate(_SIMPLIFIED),
    opening=(
        "大约|大概|将近|接近|超过|不到|不足|至少|最多|高达|[共合总]计|截至|(?:北京|当地)时间|摄氏|"
        "[当次翌每][天日]|[约近逾超达共仅于在]"
    ),
    closing=(
        "左右|上下|前后|以[上下内来]|为止|[整正许止]|(?<=[年月日号天点时分元])起|(?<=元)/\\D{1,3}"
    ),
    range_mark="[-~至到]|—{1,2}",
    idioms="一[点时]|一点一[点刻]|十分|万分|[一两]日|千万",
    idiom_breaker="[午晨晚夜上里间月]",
)
