namespace EulerGen.Tests.Properties;

/// <summary>
/// The shapes to draw from. Numbers are listed as x, y, z, w; row by row for column vectors; or in the
/// order in which the signature holds its angles.
/// </summary>
public static class Shapes
{
    private static readonly string[] Numbers = ["float", "double", "short", "ushort", "int"];
    private static readonly string[] Joints = ["First", "Second", "Third"];
    private static readonly (int Row, int Column)[] Entries = [.. Enumerable.Range(0, 9).Select(i => (i / 3, i % 3))];

    /// <summary>The user's own types, once for each type of number.</summary>
    public static string Types => string.Concat(Numbers.Select(number => $$"""
        public struct Quat_{{number}} { public {{number}} W, X, Y, Z; }
        public struct Ijk_{{number}} { public {{number}} Real, I, J, K; }
        public class Boxed_{{number}} { public {{number}} Qx { get; set; } public {{number}} Qy, Qz, Qw; }
        public struct Reading_{{number}} { public long Time; public Quat_{{number}} Attitude, Bias; }
        public struct Mat_{{number}} { public {{number}} M11, M12, M13, M21, M22, M23, M31, M32, M33; }
        public struct Vec_{{number}} { public {{number}} X, Y, Z; }
        public struct Joints2_{{number}} { public {{number}} First, Second; }
        public struct Joints3_{{number}} { public {{number}} First, Second, Third; }
        public struct Arm_{{number}} { public {{number}} Third, Load, First, Second; }

        """));

    public static IEnumerable<Shape> Quaternions(string number, Host host)
    {
        yield return Own("Quat", number, "X Y Z W");
        yield return Own("Boxed", number, "Qx Qy Qz Qw") with { Blank = $"new Boxed_{number}()" };
        yield return new Shape(null, number, "x", "y", "z", "w");
        yield return Own("Ijk", number, "I J K Real");
        yield return Own("Reading", number, "Attitude.X Attitude.Y Attitude.Z Attitude.W") with
        {
            Marker = "EulerMembers(\"Attitude\")",
        };
        yield return Shape.Flat(number, 4, "Xyzw", [0, 1, 2, 3]);
        yield return Shape.Flat(number, 4, "Wxyz", [1, 2, 3, 0]);
        if (host.IsModern && number == "float")
        {
            yield return new Shape("System.Numerics.Quaternion", number, ".X", ".Y", ".Z", ".W");
        }
    }

    public static IEnumerable<Shape> Matrices(string number, Host host)
    {
        string[] Members(Func<int, int, string> member) =>
            [.. Entries.Select(entry => member(entry.Row, entry.Column))];
        Shape Flat(string packing, int stride, int perRow, int perColumn) =>
            Shape.Flat(
                number, stride, packing, Entries.Select(entry => (entry.Row * perRow) + (entry.Column * perColumn)));

        (string[] asWritten, string[] transposed) =
            (Members((r, c) => $".M{r + 1}{c + 1}"), Members((r, c) => $".M{c + 1}{r + 1}"));
        yield return new Shape("Mat_" + number, number, asWritten) { Option = "Vectors = VectorConvention.Column" };
        yield return new Shape("Mat_" + number, number, transposed) { Option = "Vectors = VectorConvention.Row" };
        yield return new Shape(null, number, Members((r, c) => $"{r}{c}"));
        yield return Flat(null, 9, 3, 1);
        yield return Flat("RowMajor3x3", 9, 3, 1);
        yield return Flat("RowMajor3x4", 12, 4, 1);
        yield return Flat("RowMajor4x4", 16, 4, 1);
        yield return Flat("ColumnMajor3x3", 9, 1, 3);
        yield return Flat("ColumnMajor3x4", 12, 1, 3);
        yield return Flat("ColumnMajor4x4", 16, 1, 4);
        yield return new Shape(number + "[][]", number, Members((r, c) => $"[{r}][{c}]"))
        {
            Blank = $"new[] {{ new {number}[3], new {number}[3], new {number}[3] }}",
        };
        if (host.HasGenerics)
        {
            yield return new Shape(
                number + "[,]", number, Members((r, c) => $"[{r}, {c}]"))
            { Blank = $"new {number}[3, 3]" };
        }

        if (host.IsModern && number == "float")
        {
            yield return new Shape("System.Numerics.Matrix4x4", number, transposed);
        }
    }

    public static IEnumerable<Shape> Vectors(string number, Host host)
    {
        yield return Own("Vec", number, "X Y Z");
        if (host.IsModern && number == "float")
        {
            yield return new Shape("System.Numerics.Vector3", number, ".X", ".Y", ".Z");
        }
    }

    public static IEnumerable<Shape> Angles(string number, Host host, int count)
    {
        if (count == 1)
        {
            yield return Shape.Lone(number);
            yield break;
        }

        string[] joints = Joints[..count];
        yield return Own("Joints" + count, number, string.Join(' ', joints));
        yield return new Shape(null, number, joints);
        yield return Own("Arm", number, string.Join(' ', joints)) with
        {
            Marker = $"EulerMembers({string.Join(", ", joints.Select(joint => $"\"{joint}\""))})",
        };
        yield return Shape.Flat(number, count, "Angles", Enumerable.Range(0, count));
        if (host.HasGenerics)
        {
            string tuple = $"({string.Join(", ", joints.Select(_ => number))})";
            yield return new Shape(tuple, number, [.. joints.Select((_, i) => $".Item{i + 1}")]);
        }

        foreach (Shape vector in count == 3 ? Vectors(number, host) : [])
        {
            yield return vector;
        }
    }

    private static Shape Own(string name, string number, string members) =>
        new($"{name}_{number}", number, [.. members.Split(' ').Select(member => "." + member)]);
}
