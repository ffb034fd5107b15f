namespace EulerGen.Generator.Emit;

/// <summary>The three library functions that the kernels need, for a host without System.Math (nanoFramework's core library).</summary>
internal static class BareMath
{
    public static string Function(MethodContext context, string function) => context.Function(function, (writer, name) =>
    {
        string header = $"static double {name}(double x)";
        if (function == "Abs")
        {
            writer.Line($"{header} => x < 0 ? -x : x;");
        }
        else if (function == "Floor")
        {
            writer.Block(
                header,
                "if (!(x > -4e15 && x < 4e15)) return x;",
                "double whole = (long)x;",
                "return whole > x ? whole - 1 : whole;");
        }
        else
        {
            writer.Line("// Newton's method on x scaled into [1/4, 1).");
            writer.Block(
                header,
                "if (!(x > 0 && x < 1e308)) return x < 0 ? double.NaN : x;",
                "double scale = 1;",
                "for (; x >= 1; x *= 0.25) scale *= 2;",
                "for (; x < 0.25; x *= 4) scale *= 0.5;",
                "double root = 0.41 + 0.6 * x;",
                "for (int step = 0; step < 4; step++) root = 0.5 * (root + x / root);",
                "return root * scale;");
        }
    });
}
