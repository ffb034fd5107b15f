namespace EulerGen;

/// <summary>The angles of an engine or a field: its order, unit, range and member order.</summary>
public enum EulerConvention
{
    /// <summary>
    /// Ry(yaw)·Rx(pitch)·Rz(roll) as (yaw, pitch, roll) in radians. Also MonoGame, Silk.NET and Stride.
    /// </summary>
    SystemNumerics,

    /// <summary>Ry·Rx·Rz as (x, y, z) in degrees from 0 to 360.</summary>
    Unity,

    /// <summary>Ry·Rx·Rz as (x, y, z) in radians.</summary>
    Godot,

    /// <summary>Rz·Ry·Rx as (x, y, z) in radians; of two solutions, the one with the least travel.</summary>
    Blender,

    /// <summary>Rx·Ry·Rz as (x, y, z) in radians.</summary>
    ThreeJs,

    /// <summary>Rz(yaw)·Ry(−pitch)·Rx(−roll) as (pitch, yaw, roll) in degrees.</summary>
    Unreal,

    /// <summary>Rz(yaw)·Ry(pitch)·Rx(roll) as (roll, pitch, yaw) in radians.</summary>
    Ros,

    /// <summary>Rz(yaw)·Ry(pitch)·Rx(roll) as (yaw, pitch, roll) in radians.</summary>
    Aerospace,

    /// <summary>Rz(A)·Ry(B)·Rx(C) as (A, B, C) in degrees.</summary>
    Kuka,

    /// <summary>Rz(R)·Ry(P)·Rx(W) as (W, P, R) in degrees.</summary>
    Fanuc,

    /// <summary>The transpose of Rz(rot)·Ry(tilt)·Rz(psi) as (rot, tilt, psi) in degrees.</summary>
    Relion,

    /// <summary>The transpose of Rz(φ1)·Rx(Φ)·Rz(φ2) as (φ1, Φ, φ2) in radians from 0 to 2π.</summary>
    Bunge,
}
