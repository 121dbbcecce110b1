using System.CommandLine;
using GeoGen.Cli.Csv;

namespace GeoGen.Cli.Commands;

/// <summary>The options of every command that reads a file of rows.</summary>
/// <param name="placeholders">The columns that it needs, as help shows them.</param>
internal sealed class CsvOptions(string placeholders)
{
    public Option<string?> Columns { get; } = new("--columns")
    {
        HelpName = placeholders,
        Description = "The file's own headings for these columns, where they are not the usual ones.",
    };

    public Option<string?> DecimalMark { get; } =
        Options.Choice("--decimal", "The file's decimal mark, where its numbers leave it in doubt.", "point", "comma");

    public Option<string?> Encoding { get; } = Options.Encoding();

    public Option<bool> ByteOrderMark { get; } = Options.ByteOrderMark();

    public static ChosenColumns ReadColumns(ParseResult parsed, Option<string?> option) =>
        new(option.Name, parsed.GetValue(option)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    public void AddTo(Command command) => Array.ForEach<Option>([Columns, DecimalMark, Encoding, ByteOrderMark], command.Add);

    public CsvSettings Read(ParseResult parsed, string path)
    {
        DecimalMark? mark = parsed.GetValue(DecimalMark) is string word ? Enum.Parse<DecimalMark>(word, ignoreCase: true) : null;
        return new(path, ReadColumns(parsed, Columns), mark, parsed.GetValue(Encoding), parsed.GetValue(ByteOrderMark));
    }
}
