using System.CommandLine;
using GeoGen.Cli.Csv;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Commands;

/// <summary>The options of every command that reads a file of rows.</summary>
internal sealed class CsvOptions(Field[] inputs)
{
    public Option<string?> Columns { get; } = new("--columns")
    {
        HelpName = string.Join(',', inputs.Select(input => input.Name.ToUpperInvariant())),
        Description = "The file's own headings for these columns, where they are not the usual ones.",
    };

    public Option<string?> DecimalMark { get; } = Options.Choice("--decimal", "The file's decimal mark, where its numbers leave it in doubt.", "point", "comma");

    public Option<string?> Encoding { get; } = new("--encoding") { HelpName = "NAME", Description = "The input's encoding, where it is not Unicode or Windows-1252." };

    public Option<bool> ByteOrderMark { get; } = new("--bom") { Description = "Start the CSV with a byte-order mark, by which Excel knows UTF-8." };

    public void AddTo(Command command)
    {
        command.Add(Columns);
        command.Add(DecimalMark);
        command.Add(Encoding);
        command.Add(ByteOrderMark);
    }

    public CsvSettings Read(ParseResult parsed, string path)
    {
        string[]? columns = parsed.GetValue(Columns)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (columns is not null && columns.Length != inputs.Length)
        {
            throw new UserException($"--columns takes {inputs.Length} headings with commas between them: {Columns.HelpName}.");
        }

        DecimalMark? mark = parsed.GetValue(DecimalMark) is string word ? Enum.Parse<DecimalMark>(word, ignoreCase: true) : null;
        return new(path, columns, mark, parsed.GetValue(Encoding), parsed.GetValue(ByteOrderMark));
    }
}
