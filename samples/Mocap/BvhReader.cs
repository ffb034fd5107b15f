namespace EulerGen.Samples;

/// <summary>Reads a BVH clip: its skeleton, and then its frames.</summary>
internal sealed class BvhReader(TextReader reader)
{
    private const int DeepestSkeleton = 1000;

    private static readonly string[] ChannelNames =
        [.. from kind in (string[])["position", "rotation", "scale"] from axis in "XYZ" select axis + kind];

    private readonly BvhWords words = new(reader);
    private readonly List<Joint> joints = [];
    private int columns;

    /// <summary>What was odd about the file, though it could be read.</summary>
    public string? Warning { get; private set; }

    public Clip Read()
    {
        words.Expect("HIERARCHY");
        words.Expect("ROOT");
        do
        {
            ReadJoint("ROOT", 0);
        }
        while (words.Accept("ROOT"));

        words.Expect("MOTION");
        words.ExpectLabel("Frames");
        int declared = words.Count("the number of frames");
        long declaredAt = words.Line;
        words.Expect("Frame");
        words.ExpectLabel("Time");
        string frameTime = words.Number("the frame time");
        List<string[]> frames = ReadFrames();

        // Some exporters miscount, which loses nothing. Too few frames may be a file that was cut short.
        if (frames.Count < declared)
        {
            throw words.Fault($"the file ends after {frames.Count} of its {declared} frames.");
        }

        if (frames.Count > declared)
        {
            string mismatch = $"the file has {frames.Count} frames, but declares {declared}";
            Warning = $"line {declaredAt}: warning: {mismatch}. All are kept.";
        }

        return new Clip([.. joints], frameTime, [.. frames]);
    }

    private List<string[]> ReadFrames()
    {
        List<string[]> frames = [];
        while (words.HasMore())
        {
            if (words.LeftOnLine != columns)
            {
                string found = $"frame {frames.Count + 1} has {words.LeftOnLine} values";
                throw words.Fault($"{found}, but the joints have {columns} channels.");
            }

            frames.Add(words.Numbers(columns, "a channel's value"));
        }

        return frames;
    }

    private void ReadJoint(string keyword, int depth)
    {
        if (depth > DeepestSkeleton)
        {
            throw words.Fault($"the joints are nested more than {DeepestSkeleton} deep.");
        }

        bool isEnd = keyword == "End";
        string name = words.Name();
        words.Expect("{");
        words.Expect("OFFSET");
        string[] offset = words.Numbers(3, "an offset");
        string[]? channels = !isEnd && words.Accept("CHANNELS") ? ReadChannels() : null;
        var joint = new Joint(keyword, isEnd ? "Site" : name, depth, offset, channels, columns);
        if (joint.Turns.Length > 3 || (joint.Turns.Length == 3 && Reorder.Named(joint.Axes) is null))
        {
            throw words.Fault($"the rotation channels {joint.Axes} are not an order of three axes.");
        }

        joints.Add(joint);
        columns += channels?.Length ?? 0;
        if (isEnd)
        {
            words.Expect("}");
            return;
        }

        while (!words.Accept("}"))
        {
            string child =
                Array.Find(["JOINT", "End"], words.Accept) ?? throw words.Unexpected("JOINT, End Site or '}'");
            ReadJoint(child, depth + 1);
        }
    }

    private string[] ReadChannels()
    {
        int count = words.Count("the number of channels", most: ChannelNames.Length);
        return [.. Enumerable.Range(0, count).Select(_ => ReadChannel())];
    }

    private string ReadChannel() =>
        Array.Find(ChannelNames, words.Accept) ?? throw words.Unexpected("a channel such as Xposition or Zrotation");
}
