FRAME_GROUPS: dict[tuple[int, ...], int]
WINDOWS: list[tuple[int, int]]
