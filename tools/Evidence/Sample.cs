namespace EulerGen.Evidence;

/// <summary>A rotation, by its angles in wide arithmetic, and the norm that its quaternion is given.</summary>
internal sealed record Sample(int Group, Gimbal Gimbal, Wide[] Angles, double Norm)
{
    /// <summary>
    /// A third lie anywhere; a third from 1 rad down to ε/4 from a lock, evenly by logarithm; and a third
    /// within 24ε of one, or on it. One outer angle in eight lies within 4ε of a half turn.
    /// </summary>
    public static Sample Draw(int group, Gimbal gimbal, double epsilon, Draws draws)
    {
        Wide Outer() => draws.OneIn(8) ? Wide.Pi + (draws.Between(-4, 4) * epsilon) : draws.Between(-Math.PI, Math.PI);
        double distance = draws.Below(3) switch
        {
            0 => draws.Between(0, Math.PI / 2),
            1 => Math.Pow(epsilon / 4, draws.Between(0, 1)),
            _ => Math.Max(draws.Between(-3, draws.OneIn(2) ? 8 : 24), 0) * epsilon,
        };

        // The locks of coordinate axes are whole quarter turns, which a double would miss.
        double extreme = gimbal.Extremes[draws.Below(2)];
        Wide middle = gimbal.IsCoordinate ? Wide.Pi * (Math.Round(extreme / Math.PI * 2) / 2) : extreme;
        Wide[] angles = [Outer(), middle + (draws.Sign() * distance), Outer()];
        return new Sample(group, gimbal, angles, draws.OneIn(2) ? 1 : draws.Between(1, 2));
    }

    /// <summary>One angle, or the norm, moved by anything from ε/16 to 1.</summary>
    public Sample Nudged(double epsilon, Draws draws)
    {
        double nudge = draws.Sign() * Math.Pow(epsilon / 16, draws.Between(0, 1));
        int which = draws.Below(4);
        return which == 3
            ? this with { Norm = Math.Clamp(Norm + nudge, 0.5, 2) }
            : this with { Angles = [.. Angles.Select((angle, joint) => joint == which ? angle + nudge : angle)] };
    }

    public Input ToInput(bool isSingle)
    {
        Rotation Turn(int joint) => Rotation.About(Gimbal.Axes[joint], Angles[joint]);
        Rotation pose = Turn(0) * Turn(1) * Turn(2);
        Rotation scaled = new(pose.X * Norm, pose.Y * Norm, pose.Z * Norm, pose.W * Norm);
        return new Input(Input.Rounded(scaled.Quaternion, isSingle), Input.Rounded(pose.Matrix, isSingle));
    }
}

/// <summary>A rotation in both forms, each rounded once.</summary>
internal sealed record Input(double[] Quaternion, double[] Matrix)
{
    public static double[] Rounded(double[] numbers, bool isSingle) =>
        isSingle ? Array.ConvertAll(numbers, number => (double)(float)number) : numbers;
}
