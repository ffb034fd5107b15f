"""Draws where x, y and z point in the common coordinate systems, all seen from one place.

Usage: python3 tools/draw_axes.py > docs/images/axes.svg
"""

SYSTEMS = [
    ("RUF", "Unity, Direct3D"),
    ("FRU", "Unreal"),
    ("RUB", "Godot, OpenGL, three.js"),
    ("LUF", "glTF and Maya models"),
    ("RFU", "Blender; the world of ROS"),
    ("FLU", "A body in ROS"),
    ("RDF", "OpenCV"),
    ("FRD", "Aircraft, world and body"),
]
COLOURS = ["#c0392b", "#1e8449", "#1f5fbf"]
COLUMNS, WIDTH, HEIGHT = 4, 220, 235

# The viewer stands behind the body, a little above it and to its right.
ON_PAGE = {"R": (62, 0), "U": (0, -62), "F": (38, -32)}
ON_PAGE |= {opposite: (-ON_PAGE[letter][0], -ON_PAGE[letter][1]) for letter, opposite in zip("RUF", "LDB")}
IN_SPACE = {"F": (1, 0, 0), "B": (-1, 0, 0), "L": (0, 1, 0), "R": (0, -1, 0), "U": (0, 0, 1), "D": (0, 0, -1)}
WORDS = {"F": "forward", "B": "back", "L": "left", "R": "right", "U": "up", "D": "down"}


def is_right_handed(letters: str) -> bool:
    x, y, z = (IN_SPACE[letter] for letter in letters)
    cross = (x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0])
    return cross == z


def on_floor(forward: float, right: float) -> str:
    x, y = (forward * ahead + right * aside for ahead, aside in zip(ON_PAGE["F"], ON_PAGE["R"]))
    return f"{x:.0f},{y:.0f}"


def arrow(axis: int, letter: str) -> str:
    x, y = ON_PAGE[letter]
    label_x, label_y = (x + 22, y - 9) if letter == "F" else (x, y - 9 if letter == "U" else y + 20)
    return (
        f'<line x2="{x}" y2="{y}" stroke="{COLOURS[axis]}" stroke-width="3" marker-end="url(#tip{axis})"/>'
        f'<text x="{label_x}" y="{label_y}" fill="{COLOURS[axis]}">{"xyz"[axis]} {WORDS[letter]}</text>'
    )


def panel(place: int, letters: str, users: str) -> str:
    x, y = (place % COLUMNS + 0.5) * WIDTH, place // COLUMNS * HEIGHT + 135
    floor = " ".join(on_floor(*corner) for corner in [(0.8, 0), (-0.6, 0.55), (-0.3, 0), (-0.6, -0.55)])
    hand = "right" if is_right_handed(letters) else "left"
    return (
        f'<g transform="translate({x:.0f} {y})">'
        f'<text y="-112" font-weight="bold">{letters}, {hand}-handed</text><text y="-94">{users}</text>'
        f'<polygon points="{floor}" fill="#e3e7ee"/>'
        + "".join(arrow(axis, letter) for axis, letter in enumerate(letters))
        + "</g>"
    )


def main() -> None:
    size = f"0 0 {COLUMNS * WIDTH} {len(SYSTEMS) // COLUMNS * HEIGHT}"
    style = 'font-family="DejaVu Sans, sans-serif" font-size="13" text-anchor="middle"'
    print(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{size}" {style}>')
    print('<rect width="100%" height="100%" fill="white"/>')
    for axis, colour in enumerate(COLOURS):
        print(
            f'<marker id="tip{axis}" viewBox="0 -2 4 4" refX="3" markerWidth="4" markerHeight="4" orient="auto">'
            f'<path d="M0,-2 L4,0 L0,2z" fill="{colour}"/></marker>'
        )
    for place, (letters, users) in enumerate(SYSTEMS):
        print(panel(place, letters, users))
    print("</svg>")


if __name__ == "__main__":
    main()
