using EulerGen.Released;

Jobs.Run();
Options.Run();
Presets.Run();
LibraryTypes.Run();
OwnTypes.Run();
Console.WriteLine($"{Check.Count} checks, {Check.Faults} faults");
return Check.Faults;
