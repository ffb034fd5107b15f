using EulerGen.Oracle;

namespace EulerGen.HostJudge;

/// <summary>A sweep for each of HostCheck's SweptJobs: random poses, both locks, and bad input among them.</summary>
internal static class Trials
{
    private const int Count = 4000;

    // Odd, so that bad input falls in every lane of a batch.
    private const int BadSpacing = 101;

    private static readonly Draws Draws = new(1775);
    private static readonly Convention Zyx = new(Gimbal.Of("ZYX"), [2, 1, 0]);
    private static readonly Convention Zxz = new(Gimbal.Of("ZXZ"), [0, 1, 2]);
    private static readonly Convention ZxzDegrees = new(Gimbal.Of("ZXZ", degrees: true), [0, 1, 2]);
    private static readonly Convention Unity = new(Gimbal.Of("YXZ", degrees: true), [1, 0, 2]);
    private static readonly Convention Wrist =
        new(new Gimbal([[0, 0, 1], [0, 0.8660254037844386, 0.5], [0, 0, 1]]), [0, 1, 2]);

    public static Trial[] All { get; } =
    [
        FromQuaternion("float quaternion", Zyx, Precision.Floats, 8),
        FromQuaternion("double quaternion", Zyx, Precision.Doubles, 8),
        FromMatrix("float matrix", Zxz, Precision.Floats, 8),
        FromMatrix("double matrix", Zxz, Precision.Doubles, 8),
        ToQuaternion("float compose", Zyx, Precision.Floats, 8),
        ToQuaternion("double compose", Zyx, Precision.Doubles, 8),
        ToMatrix("degrees to matrix", ZxzDegrees, Precision.Floats, 16),
        FromQuaternion("Unity", Unity, Precision.Floats, 16),
        FromQuaternion("system trigonometry", Zyx, Precision.Floats, 16),
        FromQuaternion("float deterministic", Zyx, Precision.Floats, 8),
        FromQuaternion("double deterministic", Zyx, Precision.Doubles, 8),
        FromQuaternion("float Precise", Zyx, Precision.Floats, 2),
        FromQuaternion("double Precise", Zyx, Precision.Doubles, 2.5),
        FromMatrix("float Precise matrix", Zxz, Precision.Floats, 2),
        FromQuaternion("checked wrist", Wrist, Precision.Floats, 64) with
        {
            IsRefusal = angles => angles[0] == float.MaxValue,
        },
    ];

    private static Trial FromQuaternion(string name, Convention convention, Precision precision, double bound)
    {
        Case Draw()
        {
            double norm = Math.Pow(2, Draws.Between(-13, 29));
            double[] q = precision.Round(Vectors.Scaled(Pose(convention, precision).Quaternion, norm));
            return new Case(q, angles => convention.Compose(angles).AngleTo(Rotation.Of(q)));
        }

        return new Trial(name, precision, bound, 3, Cases(Draw, zeroIsBad: true));
    }

    private static Trial FromMatrix(string name, Convention convention, Precision precision, double bound)
    {
        Case Draw()
        {
            double[] m = precision.Round(Pose(convention, precision).Matrix);
            double scale = Math.ScaleB(1, Draws.Below(56) - 26);
            return new Case(Vectors.Scaled(m, scale), angles => convention.Compose(angles).AngleToMatrix(m));
        }

        return new Trial(name, precision, bound, 3, Cases(Draw, zeroIsBad: true));
    }

    private static Trial ToQuaternion(string name, Convention convention, Precision precision, double bound)
    {
        Case Draw()
        {
            double[] angles = precision.Round(Angles(convention));
            return new Case(angles, q => convention.Compose(angles).AngleTo(Rotation.Of(q)));
        }

        return new Trial(name, precision, bound, 4, Cases(Draw, zeroIsBad: false));
    }

    private static Trial ToMatrix(string name, Convention convention, Precision precision, double bound)
    {
        Case Draw()
        {
            double[] angles = precision.Round(Angles(convention));
            return new Case(angles, m => convention.Compose(angles).AngleToMatrix(m));
        }

        // Some entries do not depend on every angle.
        return new Trial(
            name, precision, bound, 9, Cases(Draw, zeroIsBad: false))
        { IsRefusal = m => m.Any(double.IsNaN) };
    }

    private static Rotation Pose(Convention convention, Precision precision)
    {
        Gimbal gimbal = convention.Gimbal;
        double distance = Draws.Below(20) == 0 ? 0 : Math.Pow(precision.Epsilon / 8, Draws.Between(0, 1));
        return gimbal.Compose(
            Draws.Below(2) == 0 ? Draws.Angles(3, gimbal.HalfTurn) : Draws.NearLock(gimbal, distance));
    }

    /// <summary>Mostly within a turn; the rest reach the slower path for huge angles.</summary>
    private static double[] Angles(Convention convention)
    {
        double halfTurns = Draws.Below(8) == 0 ? Math.Pow(10, Draws.Between(0, 7)) : 1;
        return Draws.Angles(3, halfTurns * convention.Gimbal.HalfTurn);
    }

    private static Case[] Cases(Func<Case> draw, bool zeroIsBad) =>
        [.. Enumerable.Range(1, Count).Select(i => i % BadSpacing == 0 ? Spoil(draw().Input, zeroIsBad) : draw())];

    private static Case Spoil(double[] input, bool zeroIsBad)
    {
        double[] spoilers = [double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        input[Draws.Below(input.Length)] = spoilers[Draws.Below(spoilers.Length)];
        return new Case(zeroIsBad && Draws.Below(4) == 0 ? new double[input.Length] : input, Error: null);
    }

    /// <summary>Axes, and where among three members each of their angles is held.</summary>
    private sealed record Convention(Gimbal Gimbal, int[] Places)
    {
        public Rotation Compose(double[] members) => Gimbal.Compose([.. Places.Select(place => members[place])]);
    }
}
