using System.Globalization;
using EulerGen.Evidence;

// Prints the tables of docs/accuracy.md, and fails if an error passes its documented bound.
double share = 1;
if (args.Length > 1 || (args is [string text] && !(double.TryParse(text, CultureInfo.InvariantCulture, out share) && share is >= 1e-4 and <= 1)))
{
    Console.Error.WriteLine("Usage: Evidence [share]. The share, from 0.0001 to 1, is how much of the full run to do.");
    return 2;
}

Console.WriteLine(KernelErrors.Table(share));
Finding[] findings = [.. Subjects.All.SelectMany(family => new Search(family, share).Run())];
Console.WriteLine(Finding.Table(findings));
foreach (Finding finding in findings.Where(finding => finding.BreaksBound))
{
    Console.Error.WriteLine($"Beyond its bound: {finding}");
}

return findings.Any(finding => finding.BreaksBound) ? 1 : 0;
