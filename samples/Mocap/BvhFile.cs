using System.Text;

namespace EulerGen.Samples;

/// <summary>A clip as it was read.</summary>
/// <param name="Clip">The clip.</param>
/// <param name="Encoding">The encoding to write it back in.</param>
/// <param name="Warning">What was odd about the file, if anything.</param>
internal sealed record BvhFile(Clip Clip, Encoding Encoding, string? Warning)
{
    private static readonly UTF8Encoding StrictUtf8 =
        new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static BvhFile BuiltIn() => Read(new StringReader(BuiltInClip.Text()), Encoding.UTF8);

    public static BvhFile Read(string path)
    {
        using Stream stream = OpenRewindable(path);
        try
        {
            return Read(Text.Open(stream, StrictUtf8), Encoding.UTF8);
        }
        catch (DecoderFallbackException)
        {
            // Latin-1 carries the bytes of any other code page through unchanged.
            return Read(Text.Open(stream, Encoding.Latin1), Encoding.Latin1);
        }
    }

    private static BvhFile Read(TextReader text, Encoding encoding)
    {
        var reader = new BvhReader(text);
        Clip clip = reader.Read();
        return new BvhFile(clip, encoding, reader.Warning);
    }

    private static Stream OpenRewindable(string path)
    {
        FileStream file = File.OpenRead(path);
        if (file.CanSeek)
        {
            return file;
        }

        using (file)
        {
            var copy = new MemoryStream();
            file.CopyTo(copy);
            return copy;
        }
    }
}
