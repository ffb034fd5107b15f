"""Fits the coefficients of the arctangent, sine and cosine kernels.

Usage: python3 tools/fit_polynomials.py > src/Generator/Kernels/Coefficients.cs
Needs mpmath (Debian: python3-mpmath).

Each kernel is lead(x) + x^k P(x^2), and P minimises the greatest relative error (Remez).
The coefficients are rounded one at a time, lowest first, and the rest are fitted again so
that they absorb the rounding.
"""

import struct

import mpmath as mp

mp.mp.dps = 50
GRID = 2000


def to_single(value: mp.mpf) -> float:
    return struct.unpack("f", struct.pack("f", float(value)))[0]


def alternating_extremes(errors: list, count: int) -> list:
    """The index of the largest error in each run of one sign, trimmed from the weaker end."""
    peaks = [0]
    for i, error in enumerate(errors):
        if (error > 0) != (errors[peaks[-1]] > 0):
            peaks.append(i)
        elif abs(error) > abs(errors[peaks[-1]]):
            peaks[-1] = i
    while len(peaks) > count:
        peaks.pop(0 if abs(errors[peaks[0]]) < abs(errors[peaks[-1]]) else -1)
    return peaks


def remez(xs: list, targets: list, scales: list, powers: list) -> tuple:
    """Minimises max |(sum c_i x^powers_i - target) / scale| over the grid."""
    count = len(powers) + 1
    nodes = [round((i + 1) * (GRID - 1) / count) for i in range(count)]
    basis = [[x**p for p in powers] for x in xs]
    for _ in range(12):
        rows = [basis[i] + [(-1) ** k * scales[i]] for k, i in enumerate(nodes)]
        fit = list(mp.lu_solve(mp.matrix(rows), mp.matrix([targets[i] for i in nodes])))[:-1]
        errors = [(mp.fdot(fit, b) - t) / s for b, t, s in zip(basis, targets, scales)]
        peaks = alternating_extremes(errors, count)
        if peaks == nodes or len(peaks) < count:
            break
        nodes = peaks
    return fit, max(map(abs, errors))


def fit_rounded(function, lead, first_power: int, terms: int, end: mp.mpf, rounding) -> tuple:
    xs = [end * mp.sin(mp.pi / 2 * (i + 1) / GRID) for i in range(GRID)]
    scales = [function(x) for x in xs]
    targets = [s - lead(x) for x, s in zip(xs, scales)]
    powers = [first_power + 2 * i for i in range(terms)]
    coefficients = []
    for i, power in enumerate(powers):
        coefficients.append(rounding(remez(xs, targets, scales, powers[i:])[0][0]))
        targets = [t - coefficients[-1] * x**power for x, t in zip(xs, targets)]
    return coefficients, max(abs(t / s) for t, s in zip(targets, scales))


def main() -> None:
    # The reduced angle can pass pi/4 by the rounding of the quadrant.
    octant = mp.pi / 4 * mp.mpf("1.002")
    atan = ("atan t = t + t³·P(t²)", mp.atan, lambda x: x, 3)
    sin = ("sin r = r + r³·P(r²)", mp.sin, lambda x: x, 3)
    cos = ("cos r = 1 + r²·P(r²)", mp.cos, lambda x: 1, 2)
    kernels = [
        ("AtanSingle", atan, "|t| ≤ 1", mp.mpf(1), 8),
        ("AtanDouble", atan, "|t| ≤ tan(π/8)", mp.mpf("0.41422"), 10),
        ("SinSingle", sin, "|r| ≤ π/4", octant, 3),
        ("SinDouble", sin, "|r| ≤ π/4", octant, 6),
        ("CosSingle", cos, "|r| ≤ π/4", octant, 4),
        ("CosDouble", cos, "|r| ≤ π/4", octant, 7),
    ]
    blocks = []
    for name, (form, function, lead, power), interval, end, terms in kernels:
        rounding = to_single if name.endswith("Single") else float
        values, error = fit_rounded(function, lead, power, terms, end, rounding)
        blocks.append(
            f"    // {form} for {interval}; relative error {float(error):.1e}.\n"
            f"    public static readonly double[] {name} =\n    [\n"
            + "".join(f"        {value!r},\n" for value in values)
            + "    ];\n"
        )
    print("namespace EulerGen.Generator.Kernels;\n")
    print("/// <summary>Minimax coefficients, lowest power first, as tools/fit_polynomials.py prints them.</summary>")
    print("internal static class Coefficients\n{\n" + "\n".join(blocks) + "}")


if __name__ == "__main__":
    main()
