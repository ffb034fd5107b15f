using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using EulerGen.Benchmarks;

Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithMaxIterationCount(20).AsDefault();
BenchmarkRunner.Run<Rotations>(DefaultConfig.Instance.AddJob(job), args);
