namespace EulerGen.Generator.Emit;

/// <summary>Breaks a long statement where it binds most loosely, and indents what follows.</summary>
internal static class LineBreaks
{
    public const int Width = 120;

    private const int Indent = 4;

    private static readonly string[] Heads = [" => ", " where "];

    /// <summary>Operators to break before, loosest first. Those of one row break together.</summary>
    private static readonly string[][] Operators =
        [[" ? ", " : "], [" || "], [" && "], [" | "], [" ^ "], [" & "], [" + ", " - "]];

    /// <summary>Passes each line, with its indent, to <paramref name="write"/>.</summary>
    public static void Split(string text, int indent, Action<int, string> write)
    {
        if (indent + text.Length <= Width)
        {
            write(indent, text);
            return;
        }

        int[] depths = Depths(text);
        int[] breaks = Find(text, depths, 0, Heads) is { Length: > 0 } heads
            ? [text[heads[0] + 1] == '=' ? heads[0] + 3 : heads[0]]
            : AtOperators(text, depths, indent, depth: 0, (0, text.Length));
        breaks = breaks.Length > 0 ? breaks : WithinBrackets(text, depths, indent);
        if (breaks.Length == 0)
        {
            write(indent, text);
            return;
        }

        for (int piece = 0; piece <= breaks.Length; piece++)
        {
            int start = piece == 0 ? 0 : breaks[piece - 1];
            int end = piece == breaks.Length ? text.Length : breaks[piece];
            Split(text.Substring(start, end - start).Trim(), piece == 0 ? indent : indent + Indent, write);
        }
    }

    /// <summary>A conditional breaks at every arm; a chain of other operators only where a line is full.</summary>
    private static int[] AtOperators(string text, int[] depths, int indent, int depth, (int Start, int End) range)
    {
        foreach (string[] row in Operators.Where(row => MayHold(text, row)))
        {
            int[] found = [.. Find(text, depths, depth, row).Where(i => i > range.Start && i < range.End)];
            if (found.Length > 0)
            {
                return row == Operators[0] ? found : Filled(found, text.Length, indent, lineStart: 0);
            }
        }

        return [];
    }

    private static bool MayHold(string text, string[] symbols) => symbols.Any(symbol => text.IndexOf(symbol[1]) >= 0);

    private static int[] Filled(int[] breaks, int length, int indent, int lineStart)
    {
        List<int> needed = [];
        for (int i = 0; i < breaks.Length; i++)
        {
            int end = i + 1 < breaks.Length ? breaks[i + 1] : length;
            if (indent + (lineStart == 0 ? 0 : Indent) + end - lineStart > Width)
            {
                needed.Add(lineStart = breaks[i]);
            }
        }

        return [.. needed];
    }

    /// <summary>
    /// Breaks within the longest pair of brackets: at its operators, or if it holds a list, between the items.
    /// </summary>
    private static int[] WithinBrackets(string text, int[] depths, int indent)
    {
        (int open, int close, int start) = (0, 0, 0);
        for (int i = 0; i < text.Length; i++)
        {
            if (depths[i] == 0 && text[i] is '(' or '{')
            {
                start = i;
            }
            else if (depths[i] == 0 && text[i] is ')' or '}' && i - start > close - open)
            {
                (open, close) = (start, i);
            }
        }

        if (open == 0 || close - open < 2)
        {
            return [];
        }

        bool isGroup = text[open] == '(' && text[open - 1] is ' ' or '~' or '!' or '-'
            && !text.StartsWith("for ", StringComparison.Ordinal);
        if (isGroup && AtOperators(text, depths, indent, depth: 1, (open, close)) is { Length: > 0 } operators)
        {
            return operators;
        }

        int[] commas = [.. Find(text, depths, 1, [", ", "; "]).Where(i => i > open && i < close).Select(i => i + 1)];
        bool areShort = (close - open) / (commas.Length + 1) < 16;
        bool fitOneLine = indent + Indent + text.Length - open <= Width;
        return [open + 1, .. areShort || fitOneLine ? Filled(commas, text.Length, indent, open + 1) : commas];
    }

    private static int[] Find(string text, int[] depths, int depth, string[] symbols)
    {
        List<int>? found = null;
        for (int i = text.IndexOf(' ', 1); i > 0; i = text.IndexOf(' ', i + 1))
        {
            // Every symbol ends in a space.
            for (int k = 0; k < symbols.Length && depths[i] == depth; k++)
            {
                string symbol = symbols[k];
                int start = i + 1 - symbol.Length;
                if (text[i - 1] == symbol[symbol.Length - 2] && start >= 0 && IsAt(text, start, symbol))
                {
                    (found ??= []).Add(start);
                }
            }
        }

        return found?.ToArray() ?? [];
    }

    private static bool IsAt(string text, int start, string symbol) =>
        string.CompareOrdinal(text, start, symbol, 0, symbol.Length) == 0;

    /// <summary>How many brackets are open around each character; −1 within a string or a comment.</summary>
    private static int[] Depths(string text)
    {
        int[] depths = new int[text.Length];
        (int depth, bool inString, bool inComment) = (0, false, false);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            inComment |= !inString && c == '/' && i + 1 < text.Length && text[i + 1] == '/';
            inString ^= c == '"' && !(inString && text[i - 1] == '\\');
            if (inString || inComment)
            {
                depths[i] = -1;
                continue;
            }

            // An angle bracket has no space before it, unlike a comparison. A piece may close what an
            // earlier line opened.
            bool isAttached = i > 1 && text[i - 1] is not (' ' or '=') && !(text[i - 1] == c && text[i - 2] == ' ');
            depth -= (c is ')' or ']' or '}' || (c == '>' && isAttached)) && depth > 0 ? 1 : 0;
            depths[i] = depth;
            depth += c is '(' or '[' or '{' || (c == '<' && isAttached) ? 1 : 0;
        }

        return depths;
    }
}
