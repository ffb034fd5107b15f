using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace EulerGen.Tests.Support;

/// <summary>
/// Many generated methods in one compilation, made when the first is called. In a signature, M is the
/// name, T the precision, T2 and T3 are tuples, and QUAT and MAT are scalar parameters.
/// </summary>
public sealed partial class Suite(string precision, Framework target = Framework.Net10, string types = "")
{
    private readonly List<string> members = [];
    private Type built;

    public Precision Precision { get; } = Precision.Of(precision);

    public static string Frame(bool extrinsic) => $"Frame = EulerFrame.{(extrinsic ? "Extrinsic" : "Intrinsic")}";

    public static string Order(string order, params string[] options) =>
        $"[EulerOrder({string.Join(", ", options.Prepend($"\"{order}\"").Where(part => part != ""))})]";

    public static string Axes(Gimbal gimbal, params string[] options) =>
        $"[EulerAxes({string.Join(", ", gimbal.Axes.Select(axis => $"[{List(axis)}]").Append(Frame(gimbal.Extrinsic)).Concat(options.Where(option => option != "")))})]";

    public static string List(IEnumerable<double> numbers) =>
        string.Join(", ", numbers.Select(number => number.ToString("R", CultureInfo.InvariantCulture)));

    public Method Add(string attributes, string signature)
    {
        string name = "M" + members.Count;
        members.Add(
            $"{attributes} public static partial "
            + $"{Placeholder().Replace(signature, match => Expand(match.Value, name))};");
        return new Method(attributes + " " + signature, new Lazy<MethodInfo>(() => Built().GetMethod(name)));
    }

    [GeneratedRegex(@"\b(M|T|T2|T3|QUAT|MAT)\b")]
    private static partial Regex Placeholder();

    private string Expand(string word, string name) => word switch
    {
        "M" => name,
        "T" => precision,
        "T2" => $"({precision}, {precision})",
        "T3" => $"({precision}, {precision}, {precision})",
        "QUAT" => string.Join(", ", "xyzw".Select(letter => $"{precision} q{letter}")),
        _ => string.Join(", ", Enumerable.Range(0, 9).Select(i => $"{precision} e{i}")),
    };

    private Type Built() =>
        built ??= new Build(Build.InClass(string.Join("\n", members) + types), target).Load().GetType("C");
}
