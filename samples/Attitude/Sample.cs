using System.Numerics;

namespace EulerGen.Samples;

/// <summary>A row of a log.</summary>
/// <param name="Time">Its time, as a CSV cell.</param>
/// <param name="Rotation">Its rotation.</param>
/// <param name="Pose">In a KITTI file, its twelve numbers: a 3×4 matrix, row by row.</param>
internal readonly record struct Sample(string Time, Quaternion Rotation, float[]? Pose = null);
