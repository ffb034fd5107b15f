return EulerGen.HostCheck.Program.Main(args);
