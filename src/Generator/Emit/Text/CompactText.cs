using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Source text at a byte for each character. The compiler and the IDE keep every generated file for as
/// long as the project is open, and those files are most of the generator's memory.
/// </summary>
internal sealed class CompactText : SourceText
{
    private readonly byte[] lowBytes;

    // The few characters that need more than a byte: symbols in comments, and some users' names.
    private readonly int[] widePositions;
    private readonly char[] wideCharacters;

    public CompactText(string text)
    {
        lowBytes = new byte[text.Length];
        List<int> wide = [];
        for (int position = 0; position < text.Length; position++)
        {
            lowBytes[position] = unchecked((byte)text[position]);
            if (text[position] > byte.MaxValue)
            {
                wide.Add(position);
            }
        }

        (widePositions, wideCharacters) = ([.. wide], [.. wide.Select(position => text[position])]);
    }

    public override Encoding Encoding => Encoding.UTF8;

    public override int Length => lowBytes.Length;

    public override char this[int position] =>
        Array.BinarySearch(widePositions, position) is >= 0 and var index
            ? wideCharacters[index]
            : (char)lowBytes[position];

    public override void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count)
    {
        Array.Copy(lowBytes, sourceIndex, destination, destinationIndex, count);
        int found = Array.BinarySearch(widePositions, sourceIndex);
        for (int i = found < 0 ? ~found : found;
            i < widePositions.Length && widePositions[i] < sourceIndex + count;
            i++)
        {
            destination[destinationIndex + widePositions[i] - sourceIndex] = wideCharacters[i];
        }
    }
}
