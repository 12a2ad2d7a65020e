FRAME_GROUPS: dict[tuple[int, ...], int]
WINDOWS: dict[str, tuple[int, int]]
