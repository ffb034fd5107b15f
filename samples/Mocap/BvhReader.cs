using System.Text.RegularExpressions;

namespace EulerGen.Samples;

/// <summary>Reads BVH in any letter case and spacing.</summary>
internal sealed partial class BvhReader(TextReader reader)
{
    private const int DeepestSkeleton = 1000;

    private static readonly string[] ChannelNames = [.. from kind in (string[])["position", "rotation", "scale"] from axis in "XYZ" select axis + kind];

    private readonly List<Joint> joints = [];
    private Queue<string> words = new();
    private long line;
    private int columns;

    public Clip Read()
    {
        Expect("HIERARCHY");
        Expect("ROOT");
        do
        {
            ReadJoint("ROOT", 0);
        }
        while (Accept("ROOT"));

        Expect("MOTION");
        ExpectLabel("Frames");
        int count = Count("the number of frames");
        ExpectLabel("Frame", "Time");
        string frameTime = Number("the frame time");
        List<string[]> frames = [];
        while (HasWord())
        {
            frames.Add(frames.Count == count ? throw Fault($"there are more frames than the {count} that the file declares.")
                : words.Count != columns ? throw Fault($"frame {frames.Count + 1} has {words.Count} values, but the joints have {columns} channels.")
                : [.. Enumerable.Range(0, columns).Select(_ => Number("a channel's value"))]);
        }

        return frames.Count == count ? new Clip([.. joints], frameTime, [.. frames]) : throw Fault($"the file ends after {frames.Count} of its {count} frames.");
    }

    // A colon is part of a name, as in rig:Hips, but parts "Frames:" from its number.
    [GeneratedRegex(@"[{}]|(?<=^|\s)(frames|time):|[^\s{}]+", RegexOptions.IgnoreCase)]
    private static partial Regex Word();

    private void ReadJoint(string keyword, int depth)
    {
        if (depth > DeepestSkeleton)
        {
            throw Fault($"the joints are nested more than {DeepestSkeleton} deep.");
        }

        List<string> name = [];
        while (words.TryPeek(out string? word) && word != "{")
        {
            name.Add(words.Dequeue());
        }

        Expect("{");
        Expect("OFFSET");
        string[] offset = [Number("an offset"), Number("an offset"), Number("an offset")];
        string[]? channels = keyword != "End" && Accept("CHANNELS") ? [.. Enumerable.Range(0, Count("the number of channels", most: 9)).Select(_ => Channel())] : null;
        var joint = new Joint(keyword, keyword == "End" ? "Site" : string.Join(' ', name), depth, offset, channels, columns);
        if (joint.Turns.Length > 3 || (joint.Turns.Length == 3 && Reorder.Named(joint.Axes) is null))
        {
            throw Fault($"the rotation channels {joint.Axes} are not an order of three axes.");
        }

        joints.Add(joint);
        columns += channels?.Length ?? 0;
        while (!Accept("}"))
        {
            ReadJoint(keyword == "End" ? throw Unexpected("'}'") : Accept("JOINT") ? "JOINT" : Accept("End") ? "End" : throw Unexpected("JOINT, End Site or '}'"), depth + 1);
        }
    }

    private string Channel() => ChannelNames.FirstOrDefault(Accept) ?? throw Unexpected("a channel such as Xposition or Zrotation");

    private int Count(string what, int most = int.MaxValue)
    {
        int count = HasWord() && int.TryParse(words.Peek(), out int value) && value >= 0 && value <= most ? value : throw Unexpected(what);
        words.Dequeue();
        return count;
    }

    private string Number(string what) => HasWord() && Text.TryNumber(words.Peek(), out _) ? Text.Normalize(words.Dequeue()) : throw Unexpected(what);

    private void ExpectLabel(params string[] label)
    {
        Array.ForEach(label[..^1], Expect);
        if (!Accept(label[^1] + ":"))
        {
            Expect(label[^1]);
            Accept(":");
        }
    }

    private void Expect(string word)
    {
        if (!Accept(word))
        {
            throw Unexpected($"'{word}'");
        }
    }

    private bool Accept(string word) => HasWord() && words.Peek().Equals(word, StringComparison.OrdinalIgnoreCase) && words.TryDequeue(out _);

    private bool HasWord()
    {
        while (words.Count == 0 && reader.ReadLine() is { } text)
        {
            line++;
            words = new Queue<string>(Word().Matches(Text.Trim(text)).Select(match => match.Value));
        }

        return words.Count > 0;
    }

    private InputException Unexpected(string wanted) => Fault($"expected {wanted}, but {(HasWord() ? "found " + InputException.Quote(words.Peek()) : "the file ends")}.");

    private InputException Fault(string message) => new(Math.Max(line, 1), message);
}
