using System.Collections.Specialized;
using System.Web;

namespace EulerGen.Explorer;

/// <summary>All that the page shows. It is kept after the # of the address, which no server sees.</summary>
internal sealed class PageState
{
    public event Action? Changed;

    public Pose Pose { get; private set; } = new();

    public Pair Pair { get; set; } = Pair.Sample;

    public void Change(Action change)
    {
        change();
        Changed?.Invoke();
    }

    public string ToFragment()
    {
        List<(string Key, string Value)> entries =
        [
            ("convention", Pose.Scheme.Name),
            ("unit", Pose.InDegrees ? "degrees" : "radians"),
            (KeyOf(Pose.Source), Pose.Typed),
        ];
        if (Pair != Pair.Sample)
        {
            entries.AddRange([("find-rotation", Pair.RotationText), ("find-angles", Pair.AnglesText)]);
        }

        return "#" + string.Join('&', entries.Select(entry => $"{entry.Key}={Encode(entry.Value)}"));
    }

    /// <summary>Takes what an address holds. Whatever it lacks is as on a new page.</summary>
    public void Load(string fragment)
    {
        NameValueCollection entries = HttpUtility.ParseQueryString(fragment.TrimStart('#'));
        Pose = new Pose();
        Pose.Show(Catalogue.Named(entries["convention"]) ?? Catalogue.Default, entries["unit"] != "radians");
        foreach (Source source in Enum.GetValues<Source>())
        {
            if (entries[KeyOf(source)] is { } text)
            {
                Pose.Type(source, text);
            }
        }

        // The sliders have no field to show a fault beside.
        if (Pose is { Source: Source.Sliders, Fault: not null })
        {
            Pose.Type(Source.Angles, Pose.Typed);
        }

        Pair = new Pair(
            entries["find-rotation"] ?? Pair.Sample.RotationText,
            entries["find-angles"] ?? Pair.Sample.AnglesText);
    }

    private static string KeyOf(Source source) => source.ToString().ToLowerInvariant();

    private static string Encode(string text)
    {
        // Text over the limit is refused whatever the rest of it is, and would make the address unwieldy.
        string kept = text[..Math.Min(text.Length, PastedText.LongestText + 1)];
        return HttpUtility.UrlEncode(kept).Replace("%2c", ",", StringComparison.Ordinal);
    }
}
