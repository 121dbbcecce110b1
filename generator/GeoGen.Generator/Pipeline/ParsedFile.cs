using System.Text;
using GeoGen.Model.Files;
using GeoGen.Model.Text;
using Microsoft.CodeAnalysis.Text;

namespace GeoGen.Generator.Pipeline;

/// <summary>All that decides one file's code. It holds no positions, so a new comment in the file recomputes nothing.</summary>
internal sealed record Order<T>(string Path, string HintName, T Definition);

/// <summary>A file that has been read: an order for code unless something is wrong, and its problems.</summary>
internal sealed record ParsedFile<T>(string Path, Order<T>? Order, ValueList<Problem> Problems)
    where T : class
{
    public static ParsedFile<T> Read(ListedFile file, FileKind kind, TextReading<T> read, CancellationToken cancellation)
    {
        string path = file.Text.Path;
        Reading<T> reading = Read(file.Text.GetText(cancellation), kind.CSharpName(path), read);
        Order<T>? order = file.HintName is null || reading.Definition is null ? null : new(path, file.HintName, reading.Definition);
        return new(path, order, new(file.NameProblem is null ? reading.Problems : [file.NameProblem, .. reading.Problems]));
    }

    private static Reading<T> Read(SourceText? source, string name, TextReading<T> read)
    {
        if (source is null)
        {
            return DefinitionFile.Unreadable<T>("The file cannot be read. Check that it exists and is text.");
        }

        if (source.Length > DefinitionFile.MaxBytes)
        {
            return DefinitionFile.TooLarge<T>();
        }

        string text = source.ToString();
        Encoding encoding = source.Encoding ?? Encoding.UTF8;
        if (!text.Take(2).Contains('\0'))
        {
            return read(text, name, encodingIsGuess: encoding is not (UTF8Encoding or UnicodeEncoding or UTF32Encoding));
        }

        // The compiler takes UTF-16 with no byte-order mark for UTF-8. That can be undone unless it had to replace bytes.
        const string Spoilt = "The compiler cannot read this file, which seems to be UTF-16 with no byte-order mark. Save it as UTF-8.";
        return text.Contains('\uFFFD') ? DefinitionFile.Unreadable<T>(Spoilt) : DefinitionFile.Read(encoding.GetBytes(text), name, read);
    }
}
