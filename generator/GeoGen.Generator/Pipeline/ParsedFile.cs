using System.Text;
using GeoGen.Model;
using GeoGen.Model.Files;
using GeoGen.Model.Text;
using Microsoft.CodeAnalysis.Text;

namespace GeoGen.Generator.Pipeline;

/// <summary>All that decides one file's tables. It holds no positions, so a new comment in the file recomputes nothing.</summary>
internal sealed record Order(string Path, string HintName, EllipsoidDefinition Definition);

/// <summary>A file that has been read: an order for tables unless something is wrong, and its problems.</summary>
internal sealed record ParsedFile(string Path, Order? Order, ValueList<Problem> Problems)
{
    public static ParsedFile Read(ListedFile file, CancellationToken cancellation)
    {
        string path = file.Text.Path;
        Reading<EllipsoidDefinition> reading = Read(file.Text.GetText(cancellation), FileKind.Ellipsoid.CSharpName(path));
        Order? order = file.HintName is null || reading.Definition is null ? null : new(path, file.HintName, reading.Definition);
        return new(path, order, new(file.NameProblem is null ? reading.Problems : [file.NameProblem, .. reading.Problems]));
    }

    private static Reading<EllipsoidDefinition> Read(SourceText? source, string name)
    {
        if (source is null)
        {
            return Unreadable("The file cannot be read. Check that it exists and is text.");
        }

        if (source.Length > DefinitionFile.MaxBytes)
        {
            return DefinitionFile.TooLarge<EllipsoidDefinition>();
        }

        string text = source.ToString();
        Encoding encoding = source.Encoding ?? Encoding.UTF8;
        if (!text.Take(2).Contains('\0'))
        {
            return EllipsoidFile.Read(text, name, encodingIsGuess: encoding is not (UTF8Encoding or UnicodeEncoding or UTF32Encoding));
        }

        // The compiler takes UTF-16 with no byte-order mark for UTF-8. That can be undone unless it had to replace bytes.
        return text.Contains('\uFFFD')
            ? Unreadable("The compiler cannot read this file, which seems to be UTF-16 with no byte-order mark. Save it as UTF-8.")
            : EllipsoidFile.Read(encoding.GetBytes(text), name);
    }

    private static Reading<EllipsoidDefinition> Unreadable(string message) => new(null, [new(ProblemKind.UnreadableFile, default, message)]);
}
