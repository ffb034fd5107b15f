using System;
using System.Runtime.CompilerServices;
using EulerGen;

namespace Consumer
{
    internal enum Order
    {
        Xyz,
        Zxz,
    }

    internal struct Quat
    {
        public float X, Y, Z, W;
    }

    /// <summary>Kept apart so that its native code can be measured.</summary>
    internal static partial class OneExtraction
    {
        [EulerOrder("ZYX"), MethodImpl(MethodImplOptions.NoInlining)]
        public static partial (float, float, float) Run(Quat q);
    }

    /// <summary>A little of every job, in C# 9. The exit code is the number of wrong results.</summary>
    internal static partial class Program
    {
        private static int faults;

        public static int Main()
        {
            Quat q = Compose(0.3f, -0.4f, 2.5f);
            Check("compose", (0.928986, 0.077046, 0.232599), (q.X, q.Y, q.Z));
            Check("extract", (0.3, -0.4, 2.5), OneExtraction.Run(q));
            Check("lock", (-0.5, Math.PI / 2, 0), OneExtraction.Run(Compose(0.25f, (float)(Math.PI / 2), 0.75f)));
            Check("huge angle", (-0.357564, 0, 0), OneExtraction.Run(Compose(1e6f, 0, 0)));
            Check("matrix", (-90, 90, 0), FromMatrix(new double[,] { { 0, 2, 0 }, { 0, 0, -3 }, { -1, 0, 0 } }));
            Check("near", (360, 100, 0), Near(Compose(0, (float)(100 * Math.PI / 180), 0), (350, 95, 5)));
            Check("enum", (0, 0.5, 0), Convert(0.5, Order.Zxz));
            Check(
                "axes",
                (-125.264390, 109.471221, 54.735610),
                Wrist(Compose(0, 0, (float)(Math.PI / 2)), out var joints) ? joints : default);
#if SPANS
            var (poses, angles) = (new System.Numerics.Quaternion[77], new System.Numerics.Vector3[77]);
            poses.AsSpan().Fill(new System.Numerics.Quaternion(q.X, q.Y, q.Z, q.W));
            Batch(poses, angles);
            faults += Array.FindAll(angles, a => (a.Z, a.Y, a.X) != OneExtraction.Run(q)).Length;
#endif
            Console.WriteLine($"runtime {Environment.Version}: {faults} faults");
            return faults;
        }

        private static void Check(string name, (double, double, double) expected, (double, double, double) actual)
        {
            if (!(
                Math.Abs(expected.Item1 - actual.Item1) + Math.Abs(expected.Item2 - actual.Item2)
                + Math.Abs(expected.Item3 - actual.Item3) < 1e-4))
            {
                Console.WriteLine($"{name}: expected {expected}, found {actual}");
                faults++;
            }
        }

        [EulerOrder("ZYX")]
        private static partial Quat Compose(float yaw, float pitch, float roll);

        [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
        private static partial (double, double, double) FromMatrix(double[,] matrix);

        [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Trig = TrigSource.System)]
        private static partial (float, float, float) Near(Quat q, [Near] (float, float, float) previous);

        [EulerOrder(From = "X")]
        private static partial (double, double, double) Convert(double angle, Order order);

        [EulerAxes(
            new double[] { 0, 0, 1 },
            new[] { 0, 0.8660254037844386, 0.5 },
            new double[] { 0, 0, 1 },
            Unit = AngleUnit.Degrees)]
        private static partial bool Wrist(Quat q, out (float, float, float) joints);
#if SPANS

        [EulerOrder("ZYX")]
        private static partial void Batch(
            ReadOnlySpan<System.Numerics.Quaternion> poses, Span<System.Numerics.Vector3> angles);
#endif
    }
}
