EulerGen.Benchmarks.Program.Main(args);
