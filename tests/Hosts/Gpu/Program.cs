using Gpu;
using ILGPU;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.Cuda;

(Attitude Given, Attitude Expected)[] cases =
[
    (new(40, 10, -25), new(40, 10, -25)),
    (new(350, -60, 170), new(-10, -60, 170)),
    (new(10, 120, 20), new(-170, 60, -160)),
    (new(25, 90, 75), new(-50, 90, 0)),
];

using var context = Context.Create(builder => builder.CPU().EnableAlgorithms());
using Accelerator accelerator = context.CreateCPUAccelerator(0);
using var angles = accelerator.Allocate1D(cases.Select(each => each.Given).ToArray());
accelerator.LoadAutoGroupedStreamKernel<Index1D, ArrayView<Attitude>>(Kernels.RoundTrip)(cases.Length, angles.View);
int faults = angles.GetAsArray1D().Zip(cases).Count(pair => !Close(pair.First, pair.Second.Expected));

// There is no GPU here, but its code can be compiled.
using var cuda = new PTXBackend(context, CudaArchitecture.SM_70, CudaInstructionSet.ISA_70, nvvmAPI: null!);
var entry = EntryPointDescription.FromImplicitlyGroupedKernel(typeof(Kernels).GetMethod(nameof(Kernels.RoundTrip))!);
var compiled = (PTXCompiledKernel)cuda.Compile(entry, KernelSpecialization.Empty);

Console.WriteLine($"CPU accelerator: {faults} faults; {compiled.PTXAssembly.Count(c => c == '\n')} lines of PTX");
return faults;

static bool Close(Attitude a, Attitude b) =>
    Math.Abs(a.Yaw - b.Yaw) + Math.Abs(a.Pitch - b.Pitch) + Math.Abs(a.Roll - b.Roll) < 1e-3;
