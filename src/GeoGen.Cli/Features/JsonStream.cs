using System.Text;
using System.Text.Json;

namespace GeoGen.Cli.Features;

/// <summary>Reads the tokens of JSON of any length, or of several texts in a row, while it holds only a window of it.</summary>
internal ref struct JsonStream(TextReader text)
{
    public const int MostDepth = 64;

    // The reader allows one level more, so that the limit is met here first and gets a plain message.
    private static readonly JsonReaderOptions Options = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = MostDepth + 1,
    };

    private readonly JsonWindow _window = new(text);
    private Utf8JsonReader _reader = new([], isFinalBlock: false, new JsonReaderState(Options));

    public readonly JsonTokenType Token => _reader.TokenType;

    /// <summary>The line of the current token, counted from 1.</summary>
    public readonly long Line => _window.PlaceOf((int)_reader.TokenStartIndex).Line;

    /// <summary>Moves to the next token, and returns false at the end of the text.</summary>
    public bool Read()
    {
        try
        {
            while (!_reader.Read())
            {
                if (_reader.IsFinalBlock || (_window.HasEnded && IsBetweenTexts()))
                {
                    return false;
                }

                bool isFinal = _window.HasEnded;
                _reader = new(_window.Slide((int)_reader.BytesConsumed), isFinal, _reader.CurrentState);
            }
        }
        catch (JsonException broken)
        {
            throw Broken(broken);
        }

        if (_reader.CurrentDepth >= MostDepth && Token is JsonTokenType.StartArray or JsonTokenType.StartObject)
        {
            throw new UserException($"{Place((int)_reader.TokenStartIndex)}: The JSON is nested more than {MostDepth} levels deep.");
        }

        return true;
    }

    /// <summary>Goes on with the line after a break. A line that was cut short may break only where the next one starts.</summary>
    /// <param name="broken">The break.</param>
    /// <param name="firstLine">That on which the broken text starts, if it has started.</param>
    /// <returns>The line at which reading goes on.</returns>
    public long Resume(BrokenJsonException broken, long? firstLine)
    {
        // A record separator may stand in the first column.
        (long line, long column) = _window.PlaceOf(broken.Offset);
        bool isAtNextText = line > firstLine && column <= 2 && _window.Bytes[broken.Offset..] is [(byte)'{', ..];
        int offset = isAtNextText ? broken.Offset : _window.EndOfLine(broken.Offset);
        _reader = new(_window.Restart(offset), isFinalBlock: false, new JsonReaderState(Options));
        return isAtNextText || column == 1 ? line : line + 1;
    }

    /// <summary>In an object, moves to the next member's name. Returns false at the object's end.</summary>
    public bool NextMember() => Read() && Token != JsonTokenType.EndObject;

    /// <summary>In a list, moves to the next item. Returns false at the list's end.</summary>
    public bool NextItem() => Read() && Token != JsonTokenType.EndArray;

    /// <summary>At a member's name, moves on to its value and returns the name.</summary>
    public string TakeName()
    {
        string name = Text()!;
        Read();
        return name;
    }

    /// <summary>At the start of a value, moves to its last token.</summary>
    public void Skip()
    {
        if (Token is JsonTokenType.StartArray or JsonTokenType.StartObject)
        {
            int depth = _reader.CurrentDepth;
            while (Read() && _reader.CurrentDepth > depth)
            {
            }
        }
    }

    /// <summary>Returns a string, a number or a truth value as text. Any other value is skipped, and gives null.</summary>
    public string? TakeText()
    {
        string? value = Text();
        Skip();
        return value;
    }

    /// <summary>The current token, which is a number. One that is too large is infinite.</summary>
    public readonly double Number() => csFastFloat.FastDoubleParser.ParseDouble(_reader.ValueSpan);

    private readonly string? Text()
    {
        try
        {
            return Token switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => _reader.GetString(),
                JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False => Encoding.UTF8.GetString(_reader.ValueSpan),
                _ => null,
            };
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair, where a program cut a name short. The text keeps its escapes.
            return Encoding.UTF8.GetString(_reader.ValueSpan);
        }
    }

    /// <summary>Nothing is open and nothing is left. The reader would call an empty text broken.</summary>
    private readonly bool IsBetweenTexts() =>
        Token is JsonTokenType.None && _window.Bytes[(int)_reader.BytesConsumed..].IndexOfAnyExcept(" \t\r\n"u8) < 0;

    private readonly BrokenJsonException Broken(JsonException broken)
    {
        int offset = _window.OffsetOf(broken.LineNumber ?? 0, broken.BytePositionInLine ?? 0);
        string cause = _reader.IsFinalBlock && offset >= _window.Bytes.Length
            ? "It ends too soon."
            : broken.Message.Split(" LineNumber:")[0];
        return new($"{Place(offset)}: The JSON is broken. {cause}", offset);
    }

    private readonly string Place(int offset)
    {
        (long line, long column) = _window.PlaceOf(offset);
        return $"line {line}, column {column}";
    }
}

/// <summary>The text is not JSON at this offset of the window.</summary>
internal sealed class BrokenJsonException(string message, int offset) : UserException(message)
{
    public int Offset { get; } = offset;
}
