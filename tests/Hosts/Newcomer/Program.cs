using System.Numerics;

// .ci/hosts adds the README's first declaration beside this file. System.Numerics multiplies from the left.
Matrix4x4 m = Matrix4x4.CreateRotationZ(0.7f) * Matrix4x4.CreateRotationX(0.5f) * Matrix4x4.CreateRotationZ(0.3f);
var (phi, theta, psi) = Attitude.Extract(m);
Console.WriteLine($"the README's declaration gives {phi:0.000}, {theta:0.000}, {psi:0.000}");
return Vector3.Distance(new(phi, theta, psi), new(0.3f, 0.5f, 0.7f)) < 1e-5 ? 0 : 1;
