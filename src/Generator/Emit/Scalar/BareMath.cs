namespace EulerGen.Generator.Emit;

/// <summary>What nanoFramework lacks: a Math that works in double, and a division that accepts zero.</summary>
internal static class BareMath
{
    /// <summary>Abs, Floor or Sqrt, each with the result that IEEE 754 asks for.</summary>
    public static string Function(MethodContext context, string function) => context.Helper(function, (writer, name) =>
    {
        string header = $"static double {name}(double x)";
        if (function == "Abs")
        {
            writer.Line($"{header} => x < 0 ? -x : x + 0d;");
        }
        else if (function == "Floor")
        {
            writer.Block(
                header,
                "if (!(x > -5e15 && x < 5e15)) return x; // Beyond 2⁵² there is no fraction.",
                "double whole = (long)x;",
                "return whole > x ? whole - 1 : whole;");
        }
        else
        {
            WriteSqrt(writer, header);
        }
    });

    /// <summary>Every division by a variable goes through this, so no solver need think of it.</summary>
    public static string Divide(MethodContext context, string type) => context.Helper("Divide", (writer, name) =>
    {
        writer.Line("// nanoFramework throws on a division by zero. This gives infinity or NaN, as other runtimes do.");
        writer.Line($"static {type} {name}({type} a, {type} b) => b == 0 ? a * {type}.PositiveInfinity : a / b;");
    });

    private static void WriteSqrt(CodeWriter writer, string header) => writer.Block(
        header,
        "if (!(x > 0 && x <= double.MaxValue)) return x < 0 ? double.NaN : x;",
        "",
        "// Newton's method on x scaled into [1, 4).",
        "double scale = 1;",
        "for (; x >= 4; x *= 0.25) scale *= 2;",
        "for (; x < 1; x *= 4) scale *= 0.5;",
        "double root = 0.7 + 0.34 * x;",
        "for (int step = 0; step < 4; step++) root = 0.5 * (root + x / root);",
        "",
        "// Settle the last bit in integers. The squares overflow, but their difference is small and so is exact.",
        "const double unit = 1L << 52;",
        "long digits = (long)(root * unit);",
        "long excess = unchecked(((long)(x * unit) << 52) - digits * digits);",
        "for (; excess > digits; digits++) excess -= 2 * digits + 1;",
        "for (; excess <= -digits; digits--) excess += 2 * digits - 1;",
        "return digits / unit * scale;");
}
