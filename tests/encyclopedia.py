"""Invented articles, for the tests of question answering."""

ENGLISH = [
    {
        "id": "tsunami",
        "title": "Tsunami",
        "synonyms": ["harbour wave"],
        "text": "A tsunami is a large wave in the sea. Many coasts have warning sirens. "
        "It is usually caused by an earthquake. The word tsunami comes from Japanese. "
        "The worst one on record struck in 2004.",
    },
    {
        "id": "cold",
        "title": "Cold (illness)",
        "text": "A cold is a mild infection of the nose. It is caused by viruses. "
        "Colds can be prevented by washing your hands. Colds are treated with rest.",
    },
    {
        "id": 3,
        "title": "Bicycle",
        "broader": ["Vehicle"],
        "text": "A bicycle is a light vehicle with pedals.\n\nHistory\nIt became popular quickly. "
        "It consists of a frame, two wheels and a chain. It is used for travel and sport. "
        "Bicycles are divided into road, mountain and folding models.",
    },
    {"id": "cart", "title": "Cart", "broader": "Vehicle", "text": "A cart is a vehicle for loads."},
    {"id": "vehicle", "title": "Vehicle", "text": "A vehicle is a machine that carries people."},
    {
        "id": "blood",
        "title": "Blood",
        "text": "Blood is a fluid of the body. It clots because it holds platelets. "
        "It is red because it holds iron. Its function is to carry oxygen.",
    },
]

KOREAN = [
    {
        "id": "해일",
        "title": "해일",
        "synonyms": ["쓰나미"],
        "text": "해일은 바다에서 생기는 큰 파도이다. 여러 해안에 경보 장치가 있다. "
        "주로 지진 때문에 발생한다. 폭풍 해일과 지진 해일로 나뉜다.",
    },
    {
        "id": "자전거",
        "title": "자전거",
        "text": "자전거는 발로 바퀴를 돌려 가는 탈것이다. 1817년에 처음 나왔다. "
        "차체와 바퀴와 사슬로 구성된다. 주로 운동에 쓰인다.",
    },
    {
        "id": "감기",
        "title": "감기",
        "text": "감기는 코와 목에 생기는 질병이다. 겨울에 흔하다. "
        "감기를 예방하려면 손을 자주 씻어야 한다.",
    },
    {
        "id": "탁",
        "title": "탁서온",
        "text": "탁서온은 한국의 화가이다. 1950년에 부산에서 태어났다.",
    },
]

_ASPECTS = {
    "price": "{0} costs about {1} dollars a kilo, and more in winter.",
    "storage": "Keep {0} in a cool dry cupboard for {1} weeks.",
    "cooking": "Boil {0} in salted water for {1} minutes, and then fry it.",
}
_FOODS = "Quorbel Zandrip Melvash Torquine Habrel Vintosh Plemmot".split()
# The rows of the last food have no attribute.
FOODS = [
    {
        "id": f"{food} {attribute}",
        "title": food,
        "broader": ["Grain"],
        "text": text.format(food, number + 2),
        "attribute": attribute if food != _FOODS[-1] else None,
    }
    for number, food in enumerate(_FOODS)
    for attribute, text in _ASPECTS.items()
] + [{"id": "grain", "title": "Grain", "attribute": "history", "text": "Farming began long ago."}]
