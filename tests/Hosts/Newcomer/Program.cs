using System.Numerics;

// .ci/hosts adds the README's first declaration beside this file.
static Quaternion Turn(Vector3 axis, float degrees) => Quaternion.CreateFromAxisAngle(axis, degrees * MathF.PI / 180);

var (yaw, pitch, roll) = Attitude.Angles(Turn(Vector3.UnitZ, 40) * Turn(Vector3.UnitY, 10) * Turn(Vector3.UnitX, -25));
Console.WriteLine($"the README's declaration gives {yaw:0.000}, {pitch:0.000}, {roll:0.000}");
return Vector3.Distance(new(yaw, pitch, roll), new(40, 10, -25)) < 1e-3 ? 0 : 1;
