using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GeoGen.Model.Text;

namespace GeoGen.Model.Json;

/// <summary>
/// Reads JSON, with comments and trailing commas, and keeps positions. A generator cannot bring System.Text.Json along.
/// </summary>
public sealed class JsonReader
{
    public const int MaxDepth = 64;

    private static readonly Regex Number = new(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?$");

    // After a key no digit can follow a comma, so these digits belong to the number.
    private static readonly Regex NumberWithComma = new(@"\G-?[0-9][0-9.]*(,[0-9][0-9.]*)+");

    private readonly string _text;
    private int _at;

    private JsonReader(string text) => _text = text;

    private bool AtEnd => _at >= _text.Length;

    /// <summary><paramref name="example"/> is suggested for an empty file.</summary>
    /// <exception cref="ProblemException">The text from <paramref name="start"/> on is not JSON.</exception>
    public static JsonValue Read(string text, int start = 0, string example = "{}")
    {
        var reader = new JsonReader(text) { _at = start };
        reader.Take('\uFEFF');
        reader.SkipSpace();
        if (reader.AtEnd)
        {
            throw Broken(reader._at, 0, $"The file is empty. Write a definition, such as {example}.");
        }

        JsonValue value = reader.ReadValue(depth: 0);
        reader.SkipSpace();
        return reader.AtEnd ? value : throw reader.Expected("the end of the file", "A file holds one object; remove what follows it.");
    }

    private static ProblemException Broken(int start, int length, string message) =>
        new(ProblemKind.BrokenJson, new(start, length), message);

    private JsonValue ReadValue(int depth)
    {
        var opening = new Extent(_at, 1);
        if (Take('{'))
        {
            return new(JsonKind.Members, opening, "{") { Members = ReadUpTo('}', depth, ReadMember) };
        }

        if (Take('['))
        {
            return new(JsonKind.List, opening, "[") { Items = ReadUpTo(']', depth, ReadValue) };
        }

        return Sees('"') ? ReadString() : ReadWord();
    }

    private List<T> ReadUpTo<T>(char closing, int depth, Func<int, T> readOne)
    {
        if (depth == MaxDepth)
        {
            const string Message = "The file is nested more than 64 levels deep. Keep only the definition in it.";
            throw new ProblemException(ProblemKind.UnreadableFile, new(_at - 1, 1), Message);
        }

        List<T> all = [];
        for (SkipSpace(); !Take(closing); SkipSpace())
        {
            all.Add(readOne(depth + 1));
            SkipSpace();
            if (!Take(',') && !Sees(closing))
            {
                throw Expected($"',' or '{closing}'", AdviceAfterEntry(closing));
            }
        }

        return all;
    }

    private string AdviceAfterEntry(char closing) => (AtEnd ? closing : _text[_at]) switch
    {
        '}' or ']' => $"Add the closing '{closing}'.",
        '"' or '{' or '[' => "Put a comma between entries.",
        _ => "Put a comma between entries, write a number with no unit and no spaces, "
            + "and put text or a fraction in straight double quotes.",
    };

    private JsonMember ReadMember(int depth)
    {
        if (!Sees('"'))
        {
            string advice = Sees(',') ? "Remove this comma." : "Write each key in straight double quotes.";
            throw Expected("a key or '}'", AtEnd ? "Add the closing '}'." : advice);
        }

        JsonValue key = ReadString();
        SkipSpace();
        if (!Take(':'))
        {
            throw Expected("':'", "Put a colon between a key and its value.");
        }

        SkipSpace();
        if (NumberWithComma.Match(_text, _at) is { Success: true } number)
        {
            throw Wording.DecimalComma(number.Value, new(_at, number.Length));
        }

        return new(key.Text, key.Extent, ReadValue(depth));
    }

    private JsonValue ReadWord()
    {
        string word = WordAhead();
        JsonKind kind = word switch
        {
            "null" => JsonKind.Null,
            "true" or "false" => JsonKind.Boolean,
            _ when Number.IsMatch(word) => JsonKind.Number,
            _ => throw Expected("a value", "Write a number like 0.5 or 6378137, and put text or a fraction in straight double quotes."),
        };
        _at += word.Length;
        return new(kind, new(_at - word.Length, word.Length), word);
    }

    private string WordAhead()
    {
        bool IsInWord(int at) =>
            char.IsLetterOrDigit(_text[at]) || _text[at] is '+' or '-' or '.' or '_' || (_text[at] == '/' && IsDigitAt(at + 1));

        int end = _at;
        while (end < _text.Length && IsInWord(end))
        {
            end++;
        }

        return _text.Substring(_at, end - _at);
    }

    private JsonValue ReadString()
    {
        int start = _at++;
        var text = new StringBuilder();
        while (!Take('"'))
        {
            if (AtEnd || _text[_at] is '\r' or '\n')
            {
                throw Broken(start, _at - start, "This text has no closing quote on its line. Add one, and write a line break as \\n.");
            }

            if (_text[_at] < ' ')
            {
                throw Broken(_at, 1, $"Text cannot hold a control character. Remove it, or write it as {Wording.Escaped(_text[_at])}.");
            }

            text.Append(Take('\\') ? ReadEscape() : _text[_at++]);
        }

        return new(JsonKind.Text, new(start, _at - start), text.ToString());
    }

    private char ReadEscape()
    {
        int simple = AtEnd ? -1 : "\"\\/bfnrt".IndexOf(_text[_at]);
        if (simple >= 0)
        {
            _at++;
            return "\"\\/\b\f\n\r\t"[simple];
        }

        if (Sees('u') && _at + 5 <= _text.Length && _text.Substring(_at + 1, 4) is var digits && digits.All(Uri.IsHexDigit))
        {
            _at += 5;
            return (char)int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        }

        throw Broken(_at - 1, 1, "This backslash starts no escape of JSON. Write a backslash as \\\\.");
    }

    private void SkipSpace()
    {
        while (!AtEnd)
        {
            // Figures pasted from a web page bring no-break spaces along.
            if (char.IsWhiteSpace(_text[_at]))
            {
                _at++;
            }
            else if (Sees("//"))
            {
                int end = _text.IndexOfAny(['\r', '\n'], _at);
                _at = end < 0 ? _text.Length : end;
            }
            else if (Sees("/*"))
            {
                int end = _text.IndexOf("*/", _at + 2, StringComparison.Ordinal);
                _at = end < 0 ? throw Broken(_at, 2, "This comment never ends. Close it with */.") : end + 2;
            }
            else
            {
                return;
            }
        }
    }

    private bool IsDigitAt(int index) => index < _text.Length && char.IsDigit(_text[index]);

    private bool Sees(char c) => !AtEnd && _text[_at] == c;

    private bool Sees(string text) => string.CompareOrdinal(_text, _at, text, 0, text.Length) == 0;

    private bool Take(char c)
    {
        bool seen = Sees(c);
        _at += seen ? 1 : 0;
        return seen;
    }

    private ProblemException Expected(string what, string advice)
    {
        if (AtEnd)
        {
            return Broken(_at, 0, $"The file ends where {what} should be. {advice}");
        }

        int length = Math.Max(1, WordAhead().Length);
        return Broken(_at, length, $"Found {Wording.Quote(_text.Substring(_at, length))} where {what} should be. {advice}");
    }
}
