using EulerGen;

namespace Nano
{
    public enum Order
    {
        Zyx,
        Zxz,
    }

    /// <summary>Scalar signatures, on a core library with no Math, generics, tuples or spans.</summary>
    public static partial class Firmware
    {
        [EulerOrder("ZYX")]
        public static partial void Extract(
            float x, float y, float z, float w, out float yaw, out float pitch, out float roll);

        [EulerOrder("ZYX")]
        public static partial void Compose(
            double yaw, double pitch, double roll, out double x, out double y, out double z, out double w);

        [EulerAxes(new double[] { 0, 0, 1 }, new double[] { 0, 2, 1 }, new double[] { 1, 0, 3 })]
        public static partial bool Wrist(
            double x, double y, double z, double w, out double a, out double b, out double c);

        [EulerOrder(Unit = AngleUnit.Degrees)]
        public static partial bool FromMatrix(
            float[] matrix,
            Order order,
            [Near] float lastA,
            [Near] float lastB,
            [Near] float lastC,
            out float a,
            out float b,
            out float c);
    }
}
