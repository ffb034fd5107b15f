using System.Numerics;
using EulerGen.Generator.Model;

namespace EulerGen.Explorer;

/// <summary>Three nested rings at a convention's angles. Each turns on pins in the one outside it.</summary>
internal sealed class Gimbal
{
    private const int Segments = 48;
    private const float PinLength = 0.15f;

    private static readonly Vector3[] AxisColours = [new(255, 107, 107), new(81, 207, 122), new(92, 164, 255)];
    private static readonly Vector3 Warning = new(255, 212, 59);

    private readonly Axis[] axes;

    /// <summary>The rotation of each ring, from the outer one in.</summary>
    private readonly Quaternion[] rings = new Quaternion[3];

    public Gimbal(Convention convention, Angles angles)
    {
        // The transpose of a product is the product backwards, with each turn the other way.
        int[] factors = convention.Passive ? [2, 1, 0] : [0, 1, 2];
        axes = [.. factors.Select(factor => convention.Axes[factor])];
        Versor turned = Versor.Identity;
        foreach ((int ring, int factor) in factors.Index())
        {
            double radians = double.DegreesToRadians(angles.ToArray()[convention.Places[factor]]);
            turned *= Versor.About(axes[ring], convention.Passive ? -radians : radians);
            rings[ring] = new Quaternion((float)turned.X, (float)turned.Y, (float)turned.Z, (float)turned.W);
        }
    }

    /// <summary>The rotation of the inner ring, and of the object in it.</summary>
    public Quaternion Held => rings[2];

    /// <summary>The angle between the outer and inner pins, which line up at lock.</summary>
    public double DegreesFromLock
    {
        get
        {
            (Vector3 outer, Vector3 inner) = (Pin(0), Pin(2));
            float radians = MathF.Atan2(Vector3.Cross(outer, inner).Length(), Math.Abs(Vector3.Dot(outer, inner)));
            return double.RadiansToDegrees(radians);
        }
    }

    public IEnumerable<Shape> Draw(bool isLocked)
    {
        var canvas = new Canvas();
        Vector3 innerAcross = Vector3.Transform(Vector3.Cross(ToVector(axes[1]), ToVector(axes[2])), Held);
        DrawRing(canvas, 0, across: Pin(1));
        DrawRing(canvas, 1, across: Pin(2));
        DrawRing(canvas, 2, innerAcross);
        Aircraft.Draw(canvas, Held);
        if (isLocked)
        {
            DrawSharedAxis(canvas);
        }

        return canvas.Shapes;
    }

    private static Vector3 ToVector(Axis axis) => new((float)axis.X, (float)axis.Y, (float)axis.Z);

    private Vector3 Pin(int ring) => Vector3.Transform(ToVector(axes[ring]), rings[ring]);

    private void DrawRing(Canvas canvas, int ring, Vector3 across)
    {
        Vector3 pin = Pin(ring);
        Vector3 colour = AxisColours[axes[ring].Coordinate];
        float radius = 1 - (ring * PinLength);
        Vector3 Point(int step)
        {
            (float sine, float cosine) = MathF.SinCos(step * MathF.Tau / Segments);
            return radius * ((cosine * pin) + (sine * across));
        }

        for (int step = 0; step < Segments; step++)
        {
            canvas.Line(Point(step), Point(step + 1), colour, width: 3.4f);
        }

        foreach (Vector3 end in (Vector3[])[pin, -pin])
        {
            canvas.Line(radius * end, (radius + PinLength) * end, colour, width: 2.2f);
        }
    }

    private void DrawSharedAxis(Canvas canvas)
    {
        const float Dash = 0.05f;
        for (int step = -12; step <= 12; step++)
        {
            canvas.Line(((2 * step) - 0.5f) * Dash * Pin(0), ((2 * step) + 0.5f) * Dash * Pin(0), Warning, width: 1.3f);
        }
    }
}
