namespace EulerGen.Tests.Properties;

/// <summary>Rotations and angles as the numbers that a port holds, and back.</summary>
public static class PortNumbers
{
    /// <summary>The numbers, rounded to the port's type. Those of 16 bits wrap.</summary>
    public static double[] Stored(this Port port, IEnumerable<double> numbers) => port.Shape.Number switch
    {
        "float" or "double" => Precision.Of(port.Shape.Number).Round(numbers),
        "ushort" => [.. numbers.Select(number => (double)unchecked((ushort)(long)Math.Round(number)))],
        "short" => [.. numbers.Select(number => (double)unchecked((short)(long)Math.Round(number)))],
        _ => [.. numbers.Select(number => Math.Round(Math.Clamp(number, -2e9, 2e9)))],
    };

    public static double[] StoredAngles(
        this Declaration declaration, string name, Convention convention, double[] angles)
    {
        Port port = declaration.Port(name);
        return port.Stored(
            Vectors.Scaled(convention.Held(angles), port.Shape.IsInteger ? 1 / declaration.Step.Size : 1));
    }

    /// <summary>The angles that a port holds, in the order of the sequence.</summary>
    public static double[] AnglesIn(this Declaration declaration, string name, Row row, Convention convention)
    {
        bool areCounts = declaration.Port(name).Shape.IsInteger;
        return convention.InSequence(areCounts ? [.. row[name].Select(declaration.Step.Times)] : row[name]);
    }

    /// <summary>The rotation, or its transpose under <c>Passive</c>.</summary>
    public static Rotation Transposed(this Declaration declaration, Rotation rotation) =>
        declaration.Says("Passive") ? rotation.Inverse : rotation;

    /// <summary>An active rotation in a port's form, at any scale and sign that the form allows.</summary>
    public static double[] StoredRotation(this Declaration declaration, string name, Rotation active, Draws draws)
    {
        Port port = declaration.Port(name);
        Rotation given = declaration.Transposed(active).Normalized();
        double[] q = given.Quaternion;

        // The norms of a parent, a rotation and a mount multiply.
        double size =
            Math.Pow(10, declaration.HasReferences ? draws.Between(-1, 1) : draws.Between(-3, 5)) * draws.Sign();
        double[] scales =
        [
            .. Enumerable.Range(0, 3).Select(_ => declaration.Says("Scale", "None") ? 1 : size * draws.Between(0.2, 5)),
        ];
        return port.Stored(port.Form switch
        {
            Form.Quaternion =>
                Vectors.Scaled(q, port.Shape.Number switch { "short" => 32767, "int" => -2e9, _ => size }),
            Form.Matrix => given.Matrix.Select((entry, k) => entry * scales[k % 3]),
            Form.HalfTurn =>
                Vectors.Scaled(draws.OneIn(4) ? [draws.Below(2), 1, draws.Below(3) - 1] : draws.Direction(), size),
            Form.Gibbs => Vectors.Scaled(q[..3], 1 / Math.CopySign(Math.Max(Math.Abs(q[3]), 1e-30), q[3])),
            _ => given.RotationVector,
        });
    }

    /// <summary>Requires a result to be an active rotation, and of unit size, to within an angle.</summary>
    public static void ExpectRotation(this Declaration declaration, string name, Row row, Rotation active, double bound)
    {
        (Rotation expected, double[] found) = (declaration.Transposed(active).Normalized(), row[name]);
        switch (declaration.Port(name).Form)
        {
            case Form.Matrix:
                Expect.Close(expected.Matrix, found, bound, name);
                break;
            case Form.Quaternion:
                Expect.Close(
                    [0, 1], [Rotation.Of(found).AngleTo(expected), found.Sum(part => part * part)], bound, name);
                break;
            case Form.RotationVector:
                Expect.Close([0], [Rotation.OfVector(found).AngleTo(expected)], bound, name);
                break;
            case Form.Gibbs when Math.Abs(expected.W.High) > bound:
                // A half turn has no Gibbs vector.
                Expect.Close([0], [Rotation.Of([.. found, 1]).AngleTo(expected)], bound, name);
                break;
        }
    }
}
