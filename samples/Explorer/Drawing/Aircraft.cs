using System.Numerics;

namespace EulerGen.Explorer;

/// <summary>The object in the rings: its nose is along x, its left wing along y, and its fin along z.</summary>
internal static class Aircraft
{
    private static readonly Vector3 Hull = new(240, 244, 252);
    private static readonly Vector3 Wing = new(198, 210, 232);
    private static readonly Vector3 Fin = new(255, 176, 70);

    public static void Draw(Canvas canvas, Quaternion rotation)
    {
        Vector3 Turned(Vector3 point) => Vector3.Transform(point, rotation);
        void Face(Vector3 a, Vector3 b, Vector3 c, Vector3 colour) =>
            canvas.Face(Turned(a), Turned(b), Turned(c), colour);

        Vector3 nose = new(0.62f, 0, 0);
        Vector3 tail = new(-0.52f, 0, 0);
        Vector3 back = new(0.16f, 0, 0.09f);
        Vector3 belly = new(0.16f, 0, -0.06f);
        foreach (float side in (float[])[1, -1])
        {
            Vector3 shoulder = new(0.16f, 0.08f * side, 0);
            Vector3 hip = Vector3.Lerp(shoulder, tail, 0.5f);
            Face(nose, back, shoulder, Hull);
            Face(nose, belly, shoulder, Hull);
            Face(tail, back, shoulder, Hull);
            Face(tail, belly, shoulder, Hull);
            Face(shoulder, hip, new Vector3(-0.24f, 0.54f * side, 0), Wing);
            Face(Vector3.Lerp(shoulder, tail, 0.74f), tail, new Vector3(-0.57f, 0.21f * side, 0), Wing);
        }

        Face(Vector3.Lerp(back, tail, 0.62f), tail, new Vector3(-0.56f, 0, 0.26f), Fin);
    }
}
