namespace EulerGen.Tests.Properties;

public enum Passing
{
    ByValue,
    In,
    Out,
    Returned,

    /// <summary>One value for all the elements of a batch.</summary>
    Shared,
    Span,
    Array,
}

/// <summary>
/// One value of a signature, and the C# that moves it between the method and a table of numbers. The
/// caller keeps every port in arrays, with one item for each row i.
/// </summary>
public sealed record Port(string Name, Shape Shape, Passing Passing, bool IsResult = false, string Marker = null)
{
    public bool IsInBatch { get; init; }

    /// <summary>For a rotation, its form.</summary>
    public Form? Form { get; init; }

    public string Attributes(string target = "") =>
        string.Concat(
            new[] { Marker, Shape.Marker }.Where(marker => marker is not null)
                .Select(marker => $"[{target}{marker}] "));

    /// <summary>The type of the whole port, or of each of its scalars.</summary>
    public string Type => Passing switch
    {
        Passing.Span => $"System.{(IsResult ? "Span" : "ReadOnlySpan")}<{ItemType}>",
        _ => IsInBatch && Passing != Passing.Shared ? ItemType + "[]" : ItemType,
    };

    public IEnumerable<string> Parameters => Arrays.Select(array => $"{Attributes()}{Modifier}{Type} {array}");

    public IEnumerable<string> Arguments => Arrays.Select(array => Passing switch
    {
        Passing.Shared => array + "[0]",
        _ => IsInBatch ? array : $"{Modifier}{array}[i]",
    });

    private bool IsEndToEnd => IsInBatch && Passing != Passing.Shared && Shape.Stride > 0;

    private string ItemType => Shape.IsScalars || IsEndToEnd ? Shape.Number : Shape.Type;

    private string Modifier => Passing switch { Passing.In => "in ", Passing.Out => "out ", _ => "" };

    private IEnumerable<string> Arrays => Shape.IsScalars ? Shape.Members.Select(member => Name + member) : [Name];

    public string Allocate()
    {
        // The length of an array of arrays goes before the brackets of its items.
        int brackets = ItemType.Contains('[') ? ItemType.IndexOf('[') : ItemType.Length;
        string creation = ItemType.Insert(brackets, IsEndToEnd ? $"[n * {Shape.Stride}]" : "[n]");
        return string.Concat(Arrays.Select(array => $"var {array} = new {creation}; "));
    }

    public string Fill(string row)
    {
        string blank = Shape.IsReference && !IsEndToEnd ? $"{Name}[i] = {Shape.Blank}; " : "";
        return blank + string.Concat(Shape.Members.Select((_, k) => $"{Place(k)} = ({Shape.Number}){row}[{k}]; "));
    }

    public string Read(string row) => string.Concat(Shape.Members.Select((_, k) =>
        $"{row}[{k}] = {(Shape.Number == "bool" ? $"{Place(k)} ? 1 : 0" : $"(double){Place(k)}")}; "));

    private string Place(int k)
    {
        string member = Shape.Members[k];
        if (IsEndToEnd)
        {
            return $"{Name}[i * {Shape.Stride} + {member[1..]}";
        }

        return Shape.IsScalars ? $"{Name}{member}[i]" : $"{Name}[i]{member}";
    }
}
