namespace EulerGen.Samples;

internal static class BvhWriter
{
    public static string Write(Clip clip)
    {
        List<string> lines = ["HIERARCHY"];
        foreach ((int index, Joint joint) in clip.Joints.Index())
        {
            string indent = new('\t', joint.Depth);
            lines.AddRange(
                [
                    $"{indent}{joint.Keyword} {joint.Name}",
                    indent + "{",
                    $"{indent}\tOFFSET {string.Join(' ', joint.Offset)}",
                ]);
            if (joint.Channels is { } channels)
            {
                lines.Add($"{indent}\tCHANNELS {string.Join(' ', channels.Prepend($"{channels.Length}"))}");
            }

            for (int depth = joint.Depth; depth >= (clip.Joints.ElementAtOrDefault(index + 1)?.Depth ?? 0); depth--)
            {
                lines.Add(new string('\t', depth) + "}");
            }
        }

        lines.AddRange(
            [
                "MOTION",
                $"Frames: {clip.Frames.Length}",
                $"Frame Time: {clip.FrameTime}",
                .. clip.Frames.Select(frame => string.Join(' ', frame)),
                "",
            ]);
        return string.Join('\n', lines);
    }
}
