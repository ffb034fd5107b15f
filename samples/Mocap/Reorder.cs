namespace EulerGen.Samples;

/// <summary>Any of these is read; BVH tools expect the first six.</summary>
internal enum Order
{
    Xyz,
    Xzy,
    Yxz,
    Yzx,
    Zxy,
    Zyx,
    Xyx,
    Xzx,
    Yxy,
    Yzy,
    Zxz,
    Zyz,
}

/// <summary>Gives every joint that has three rotation channels a new order, and curves without flips.</summary>
internal static partial class Reorder
{
    public static Order? Named(string letters) =>
        letters.All(char.IsLetter) && Enum.TryParse(letters, ignoreCase: true, out Order order) ? order : null;

    public static Clip Apply(Clip clip, Order order)
    {
        string[][] frames = [.. clip.Frames.Select(frame => frame.ToArray())];
        Joint Convert(Joint joint)
        {
            var angles = new (double First, double Second, double Third)[frames.Length];
            Extract(Rotations(clip, joint), angles, order);
            string[] channels = [.. joint.Channels!];
            foreach ((int k, int channel) in joint.Turns.Index())
            {
                channels[channel] = order.ToString().ToUpperInvariant()[k] + "rotation";
                for (int i = 0; i < frames.Length; i++)
                {
                    double[] triple = [angles[i].First, angles[i].Second, angles[i].Third];
                    frames[i][joint.FirstColumn + channel] = $"{Math.Round(triple[k], 6) + 0.0:0.000000}";
                }
            }

            return joint with { Channels = channels };
        }

        return clip with
        {
            Joints = [.. clip.Joints.Select(joint => joint.Turns.Length == 3 ? Convert(joint) : joint)],
            Frames = frames,
        };
    }

    /// <summary>Compares the clips as they are written, so the error includes the rounding of the text.</summary>
    public static string Summary(Clip before, Clip after, Order order)
    {
        (Joint Old, Joint New)[] pairs =
            [.. before.Joints.Zip(after.Joints).Where(pair => pair.First.Turns.Length == 3)];
        double error = pairs.SelectMany(pair =>
            Rotations(before, pair.Old).Zip(Rotations(after, pair.New), (a, b) => a.DegreesTo(b)))
            .DefaultIfEmpty()
            .Max();
        int hinges = before.Joints.Count(joint => joint.Turns.Length is 1 or 2);
        return $"{pairs.Length} joints, {before.Frames.Length} frames, now {order.ToString().ToUpperInvariant()}. "
            + $"Worst rotation error: {error:0.0e+0} degrees.\n"
            + $"Largest jump between frames: {before.Joints.Max(before.LargestJump):0.0} degrees before, "
            + $"{after.Joints.Max(after.LargestJump):0.0} after."
            + (hinges > 0 ? $"\nJoints left as they were, having fewer than three rotation channels: {hinges}." : "");
    }

    private static Quat[] Rotations(Clip clip, Joint joint)
    {
        double[][] curves = clip.Curves(joint);
        var rotations = new Quat[clip.Frames.Length];
        Compose([.. curves[0].Zip(curves[1], curves[2])], rotations, Named(joint.Axes)!.Value);
        return rotations;
    }

    [EulerOrder(Unit = AngleUnit.Degrees)]
    private static partial void Compose(
        ReadOnlySpan<(double, double, double)> angles, Span<Quat> rotations, Order order);

    [EulerOrder(Unit = AngleUnit.Degrees, Continuous = true)]
    private static partial void Extract(
        ReadOnlySpan<Quat> rotations, Span<(double, double, double)> angles, Order order);
}
