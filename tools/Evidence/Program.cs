using System.Globalization;
using EulerGen.Evidence;

// Prints the tables of docs/accuracy.md, and fails if an error passes its documented bound.
double share = args switch
{
    [] => 1,
    [string text] when double.TryParse(text, CultureInfo.InvariantCulture, out double given) => given,
    _ => double.NaN,
};
if (share is not (>= 1e-4 and <= 1))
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
