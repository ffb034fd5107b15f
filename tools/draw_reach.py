"""Draws a section through the sphere of directions for three mechanisms.

Usage: python3 tools/draw_reach.py > docs/images/reach.svg
"""

import math

RADIUS = 100
MECHANISMS = [("Kinova wrist", 60, 60), ("Kappa goniometer", 50, 50), ("Unequal angles", 75, 40)]


def point(degrees: float, scale: float = 1) -> tuple[float, float]:
    """The point at an angle from the outer axis, which is up."""
    angle = math.radians(degrees)
    return round(RADIUS * scale * math.sin(angle), 1), round(-RADIUS * scale * math.cos(angle), 1)


def text(at: tuple[float, float], words: str, style: str = "") -> str:
    return f'<text x="{at[0]}" y="{at[1] + 4:.1f}" {style}>{words}</text>'


def axis(degrees: float, colour: str, label: str, style: str = "") -> str:
    x, y = point(degrees, 1.12)
    line = f'<path d="M0 0L{x} {y}" stroke="{colour}" stroke-width="2.5" {style}/>'
    return line + text(point(degrees, 1.22 if degrees == 0 else 1.16), label, f'fill="{colour}" text-anchor="{"start" if degrees else "middle"}"')


def panel(index: int, name: str, alpha: int, beta: int) -> str:
    least, greatest = abs(alpha - beta), alpha + beta
    (top_x, top_y), (bottom_x, bottom_y) = point(least), point(greatest)
    arc = f"A{RADIUS} {RADIUS} 0 0 1"
    return "\n".join(
        [
            f'<g transform="translate({125 + 300 * index} 150)">',
            f'<circle r="{RADIUS}" fill="#eee" stroke="#888"/>',
            f'<path d="M{top_x} {top_y}{arc} {bottom_x} {bottom_y}H{-bottom_x}{arc} {-top_x} {top_y}Z" fill="#bfe0f7" stroke="#888"/>',
            f'<path d="M{top_x} {top_y}L{bottom_x} {bottom_y}" stroke="#c62828" stroke-dasharray="4 3"/>',
            axis(0, "#000", "outer"),
            axis(alpha, "#2e7d32", "middle"),
            axis(greatest, "#c62828", "inner"),
            text((0, 125), name, 'text-anchor="middle" font-weight="bold"'),
            text((0, 145), f"α = {alpha}°, β = {beta}°: {least}° to {greatest}°", 'text-anchor="middle"'),
            "</g>",
        ]
    )


print('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 345" font-family="sans-serif" font-size="14">')
print('<rect width="900" height="345" fill="#fff"/>')
print("\n".join(panel(i, *mechanism) for i, mechanism in enumerate(MECHANISMS)))
print(text((450, 325), "Blue: where the inner axis can point. Dashed: its circle about the middle axis, seen edge on.", 'text-anchor="middle"'))
print("</svg>")
