using System.Globalization;

namespace EulerGen.Samples;

/// <summary>A node of the skeleton.</summary>
/// <param name="Keyword">ROOT, JOINT or End.</param>
/// <param name="Name">Its name; "Site" for an end.</param>
/// <param name="Depth">The number of its ancestors.</param>
/// <param name="Offset">Its three numbers, as written.</param>
/// <param name="Channels">Names such as Xposition and Zrotation; null where there is no such line.</param>
/// <param name="FirstColumn">Where its channels start in a frame.</param>
internal sealed record Joint(
    string Keyword, string Name, int Depth, string[] Offset, string[]? Channels, int FirstColumn)
{
    /// <summary>The indices of its rotation channels, which multiply from left to right.</summary>
    public int[] Turns =>
    [
        .. (Channels ?? [])
            .Index()
            .Where(channel => channel.Item.EndsWith("rotation", StringComparison.Ordinal))
            .Select(channel => channel.Index),
    ];

    public string Axes => string.Concat(Turns.Select(index => Channels![index][0]));
}

/// <summary>A BVH clip. Numbers stay as text, so that those which are not converted keep every digit.</summary>
internal sealed record Clip(Joint[] Joints, string FrameTime, string[][] Frames)
{
    /// <summary>The values of each rotation channel of a joint, frame by frame.</summary>
    public double[][] Curves(Joint joint) =>
    [
        .. joint.Turns.Select(index =>
            Frames.Select(frame => double.Parse(frame[joint.FirstColumn + index], CultureInfo.InvariantCulture))
                .ToArray()),
    ];

    /// <summary>The most that one of a joint's angles changes from a frame to the next.</summary>
    public double LargestJump(Joint joint) =>
        Curves(joint).SelectMany(curve => curve.Zip(curve.Skip(1), (a, b) => Math.Abs(a - b))).DefaultIfEmpty().Max();
}
