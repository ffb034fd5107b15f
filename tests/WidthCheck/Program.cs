using System.Numerics;
using System.Runtime.Intrinsics;
using EulerGen.WidthCheck;

var check = new BatchCheck();
check.Compare(
    "Quaternions",
    Inputs.Quaternions,
    input => Jobs.Quaternions(input),
    (inputs, results, _) => Jobs.Quaternions(inputs, results));
check.CompareChecked(
    "Inspector",
    Inputs.Quaternions,
    input => (Jobs.Inspector(input, out (float, float, float) result), result),
    (inputs, results, solved) => Jobs.Inspector(inputs, results, solved));
check.CompareChecked(
    "Doubles",
    Inputs.Doubles,
    input => (Jobs.Doubles(input, out Triple result), result),
    (inputs, results, solved) => Jobs.Doubles(inputs, results, solved));
check.Compare(
    "Narrowed", Inputs.Doubles, input => Jobs.Narrowed(input), (inputs, results, _) => Jobs.Narrowed(inputs, results));
check.CompareChecked(
    "Matrices",
    Inputs.Matrices,
    input => (Jobs.Matrices(input, out Vector3 result), result),
    (inputs, results, solved) => Jobs.Matrices(inputs, results, solved));
check.CompareChecked(
    "Polar",
    Inputs.Matrices,
    input => (Jobs.Polar(input, out Vector3 result), result),
    (inputs, results, solved) => Jobs.Polar(inputs, results, solved));
check.CompareChecked(
    "DoubleMatrices",
    Inputs.Grids,
    input => (Jobs.DoubleMatrices(input, out (double, double, double) result), result),
    (inputs, results, solved) => Jobs.DoubleMatrices(inputs, results, solved));
check.Compare(
    "Legacy", Inputs.Matrices, input => Jobs.Legacy(input), (inputs, results, _) => Jobs.Legacy(inputs, results));
check.Compare(
    "Stamped", Inputs.Samples, input => Jobs.Stamped(input), (inputs, results, _) => Jobs.Stamped(inputs, results));
check.Compare(
    "ByMember", Inputs.Samples, input => Jobs.ByMember(input), (inputs, results, _) => Jobs.ByMember(inputs, results));
check.CompareChecked(
    "Wrist",
    Inputs.Quaternions,
    input => (Jobs.Wrist(input, out Vector3 result), result),
    (inputs, results, solved) => Jobs.Wrist(inputs, results, solved));
check.CompareChecked(
    "Stops",
    Inputs.Quaternions,
    input => (Jobs.Stops(input, out Vector3 result, new Vector3(1, -2, 6)), result),
    (inputs, results, solved) => Jobs.Stops(inputs, results, solved, new Vector3(1, -2, 6)));
(Vector3 outer, Vector3 middle, Vector3 inner) = (new(0, 0.1f, 1), new(0, 2, 1), new(1, 0, -1));
check.CompareChecked(
    "Calibrated",
    Inputs.Quaternions,
    input => (Jobs.Calibrated(input, out Vector3 result, outer, middle, inner), result),
    (inputs, results, solved) => Jobs.Calibrated(inputs, results, solved, outer, middle, inner));
check.CompareChecked(
    "Pair",
    Inputs.Quaternions,
    input => (Jobs.Pair(input, out Vector2 result), result),
    (inputs, results, solved) => Jobs.Pair(inputs, results, solved));
check.CompareChecked(
    "Hinge",
    Inputs.Quaternions,
    input => (Jobs.Hinge(input, out float result), result),
    (inputs, results, solved) => Jobs.Hinge(inputs, results, solved));
check.Compare(
    "Switched",
    Inputs.Quaternions,
    input => Jobs.Switched(input, Order.Zxz),
    (inputs, results, _) => Jobs.Switched(inputs, results, Order.Zxz));
check.Compare(
    "ToQuaternions",
    Inputs.Vectors,
    input => Jobs.ToQuaternions(input),
    (inputs, results, _) => Jobs.ToQuaternions(inputs, results));
check.CompareChecked(
    "ToMatrices",
    Inputs.Vectors,
    input => (Jobs.ToMatrices(input, out Matrix4x4 result), result),
    (inputs, results, solved) => Jobs.ToMatrices(inputs, results, solved));
check.Compare(
    "ToDoubles",
    Inputs.Triples,
    input => Jobs.ToDoubles(input),
    (inputs, results, _) => Jobs.ToDoubles(inputs, results));
check.Compare(
    "ToDoubleMatrices",
    Inputs.Triples,
    input => Jobs.ToDoubleMatrices(input),
    (inputs, results, _) => Jobs.ToDoubleMatrices(inputs, results));
check.Compare(
    "FromPairs", Inputs.Pairs, input => Jobs.FromPairs(input), (inputs, results, _) => Jobs.FromPairs(inputs, results));
check.Compare(
    "Reordered",
    Inputs.Vectors,
    input => Jobs.Reordered(input),
    (inputs, results, _) => Jobs.Reordered(inputs, results));
check.Compare(
    "Wrapped", Inputs.Triples, input => Jobs.Wrapped(input), (inputs, results, _) => Jobs.Wrapped(inputs, results));
check.Compare(
    "RotationVectors",
    Inputs.Vectors,
    input => Jobs.RotationVectors(input),
    (inputs, results, _) => Jobs.RotationVectors(inputs, results));
StreamJobs.Check(check);
BufferJobs.Check(check);
NumberJobs.Check(check);

int bits = Vector512.IsHardwareAccelerated
    ? 512
    : Vector256.IsHardwareAccelerated ? 256 : Vector128.IsHardwareAccelerated ? 128 : 0;
Console.WriteLine($"{bits} bits: {check.Batches} batches, {check.Faults.Count} faults");
check.Faults.Take(20).ToList().ForEach(Console.WriteLine);
return check.Faults.Count == 0 ? 0 : 1;
