using EulerGen.Samples;

// A 1 kHz loop follows a simulated climbing turn with a steady roll for ten seconds.
const int Steps = 10_000;
const float Tick = 0.001f;
const float YawRate = 72, PitchRate = 6, RollRate = -45;

var attitude = new Attitude(0, 0, 0);
(float yaw, float pitch, float roll) = (0, 0, 0);
long allocated = GC.GetAllocatedBytesForCurrentThread();
for (int step = 0; step < Steps; step++)
{
    float time = (step + 0.5f) * Tick;
    Attitude.Gyroscope(
        YawRate * time,
        PitchRate * time,
        RollRate * time,
        YawRate,
        PitchRate,
        RollRate,
        out float x,
        out float y,
        out float z);
    attitude.Advance(x, y, z, Tick);
    attitude.Follow(ref yaw, ref pitch, ref roll);
}

allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
Console.WriteLine(
    $"After {Steps} steps: yaw {yaw:F1}, pitch {pitch:F1}, roll {roll:F1} degrees; {allocated} bytes allocated.");
return allocated == 0 ? 0 : 1;
