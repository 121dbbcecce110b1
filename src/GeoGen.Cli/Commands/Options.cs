using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Parsing;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Commands;

/// <summary>The options and arguments that several commands have.</summary>
internal static class Options
{
    public static Option<string?> Ellipsoid(string byDefault) => new("--ellipsoid", "-e")
    {
        HelpName = "E",
        Description = $"A catalogue name, an EPSG code or the path of an ellipsoid file. [default: {byDefault}]",
    };

    public static Option<int> Precision(int byDefault, string description) =>
        Whole(new("--precision", "-p") { Description = description }, byDefault, ResultFormat.MostPrecision);

    /// <summary>Makes an option take a whole number from 0.</summary>
    public static Option<int> Whole(Option<int> option, int byDefault, int most)
    {
        option.HelpName = "N";
        option.DefaultValueFactory = _ => byDefault;
        option.CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out int number) || number < 0 || number > most)
            {
                result.AddError($"{option.Name} takes a whole number from 0 to {most}, not '{result.Tokens[0].Value}'.");
            }

            return number;
        };
        return option;
    }

    public static Option<string?> Unit(string description) =>
        Choice("--unit", $"{description} [default: m]", Array.ConvertAll(LengthUnit.All, unit => unit.Symbol));

    public static LengthUnit GetUnit(this ParseResult parsed, Option<string?> unit) =>
        LengthUnit.Find(parsed.GetValue(unit)) ?? LengthUnit.Metre;

    public static Option<bool> Sexagesimal() => new("--dms") { Description = "Write angles as degrees, minutes and seconds." };

    public static Option<string?> Encoding() =>
        new("--encoding") { HelpName = "NAME", Description = "The input's encoding, where it is not Unicode or Windows-1252." };

    public static Option<bool> ByteOrderMark() => new("--bom")
    {
        Description = "Start the CSV with a byte-order mark, by which Excel knows UTF-8.",
    };

    public static Option<string?> FeatureName() => new("--name")
    {
        HelpName = "PROPERTY",
        Description = "The property that names a feature. [default: name, else the id, else the feature's number]",
    };

    /// <summary>An option that takes one of some words, in any case, and gives it as it is spelled here.</summary>
    public static Option<string?> Choice(string name, string description, params string[] words) =>
        OfWords<string?>(name, description, words, chosen => chosen[0]);

    /// <summary>The same, for an option that may be given more than once.</summary>
    public static Option<string[]> Choices(string name, string description, string[] words) =>
        OfWords(name, description, words, chosen => chosen);

    /// <summary>Takes every word that is no option, negative numbers too. So it must itself refuse a misspelt option.</summary>
    public static Argument<string[]> Words(string name, string description)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };
        argument.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(LooksLikeOption) is { } unknown)
            {
                result.AddError($"There is no option '{unknown.Value}'.");
            }
        });
        return argument;
    }

    /// <summary>Refuses options that would otherwise be ignored.</summary>
    public static void RefuseAny(this ParseResult parsed, string reason, params Option[] options)
    {
        if (Array.Find(options, option => parsed.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new UserException($"{given.Name} {reason}");
        }
    }

    public static bool LooksLikeOption(Token token) =>
        token.Value is ['-', char second, ..] && (second == '-' || char.IsAsciiLetter(second));

    private static Option<T> OfWords<T>(string name, string description, string[] words, Func<string[], T> pick)
    {
        var option = new Option<T>(name) { HelpName = string.Join('|', words), Description = description };
        option.CompletionSources.Add(_ => words.Select(word => new CompletionItem(word)));
        option.CustomParser = result => pick([.. result.Tokens.Select(token => Spell(token.Value, result))]);
        return option;

        string Spell(string typed, ArgumentResult result)
        {
            string? word = Array.Find(words, word => word.Equals(typed, StringComparison.OrdinalIgnoreCase));
            if (word is null)
            {
                result.AddError($"{name} takes {string.Join(", ", words[..^1])} or {words[^1]}, not '{typed}'.");
            }

            return word ?? typed;
        }
    }
}
