using System.Numerics;

namespace EulerGen.Explorer;

/// <summary>One SVG path.</summary>
/// <param name="Path">Its outline.</param>
/// <param name="Colour">The colour of its line, and of its inside if it is closed.</param>
/// <param name="Width">The width of its line.</param>
/// <param name="Nearness">How far it is towards the viewer.</param>
internal sealed record Shape(string Path, string Colour, float Width, float Nearness)
{
    public string Fill => Path.EndsWith('Z') ? Colour : "none";
}

/// <summary>Projects lines and faces, with z up, onto a square from −100 to 100.</summary>
internal sealed class Canvas
{
    private const float Zoom = 76;
    private const float ViewerDistance = 7;

    private static readonly Vector3 ToViewer = Vector3.Normalize(new Vector3(0.9f, -0.62f, 0.46f));
    private static readonly Vector3 Right = Vector3.Normalize(Vector3.Cross(Vector3.UnitZ, ToViewer));
    private static readonly Vector3 Up = Vector3.Cross(ToViewer, Right);
    private static readonly Vector3 ToLight = Vector3.Normalize(ToViewer + Up - (0.4f * Right));
    private static readonly Vector3 Backdrop = new(17, 26, 46);

    private readonly List<Shape> shapes = [];

    /// <summary>The shapes from back to front, as they are painted.</summary>
    public IEnumerable<Shape> Shapes => shapes.OrderBy(shape => shape.Nearness);

    public static Vector2 Project(Vector3 point)
    {
        float scale = Zoom * Perspective(Vector3.Dot(point, ToViewer));
        return scale * new Vector2(Vector3.Dot(point, Right), -Vector3.Dot(point, Up));
    }

    /// <summary>A short line, which is dimmer and thinner the further away it is.</summary>
    public void Line(Vector3 from, Vector3 to, Vector3 colour, float width)
    {
        float nearness = Vector3.Dot((from + to) / 2, ToViewer);
        string shade = Shade(colour, 0.74f + (0.28f * nearness));
        shapes.Add(new Shape(Outline([from, to]), shade, width * Perspective(nearness), nearness));
    }

    /// <summary>A triangle, lit on whichever side shows.</summary>
    public void Face(Vector3 a, Vector3 b, Vector3 c, Vector3 colour)
    {
        Vector3 normal = Vector3.Normalize(Vector3.Cross(b - a, c - a));
        float light = Vector3.Dot(Vector3.Dot(normal, ToViewer) < 0 ? -normal : normal, ToLight);
        string shade = Shade(colour, 0.6f + (0.4f * light));
        shapes.Add(new Shape(Outline([a, b, c]) + "Z", shade, 0.3f, Vector3.Dot((a + b + c) / 3, ToViewer)));
    }

    private static float Perspective(float nearness) => ViewerDistance / (ViewerDistance - nearness);

    private static string Outline(Vector3[] points) =>
        "M" + string.Join('L', points.Select(Project).Select(point => $"{point.X:0.##} {point.Y:0.##}"));

    private static string Shade(Vector3 colour, float brightness)
    {
        Vector3 mixed = Vector3.Lerp(Backdrop, colour, Math.Clamp(brightness, 0, 1));
        return $"#{(int)mixed.X:x2}{(int)mixed.Y:x2}{(int)mixed.Z:x2}";
    }
}
