using System.Globalization;
using System.Text;

namespace EulerGen.Samples;

/// <summary>Text as people save it.</summary>
internal static class Text
{
    /// <summary>
    /// Reads by the byte-order mark. Without one, zero bytes give UTF-16 away, or the fallback is used.
    /// </summary>
    public static StreamReader Open(Stream stream, Encoding fallback)
    {
        Span<byte> start = [1, 1];
        if (stream.CanSeek)
        {
            stream.Position = 0;
            stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            stream.Position = 0;
        }

        Encoding encoding = start switch
        {
            [not 0, 0] => Encoding.Unicode,
            [0, not 0] => Encoding.BigEndianUnicode,
            _ => fallback,
        };
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, leaveOpen: true);
    }

    /// <summary>A number's text with a decimal point and a plain minus.</summary>
    public static string Normalize(string number) => number.Replace(',', '.').Replace('−', '-');

    /// <summary>Reads a finite number, with a decimal point or comma.</summary>
    public static bool TryNumber(string text, out double value) =>
        double.TryParse(Normalize(text), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value);
}
