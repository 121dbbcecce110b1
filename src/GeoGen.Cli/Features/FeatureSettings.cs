namespace GeoGen.Cli.Features;

/// <summary>What the user said about a GeoJSON file.</summary>
/// <param name="Path">Or - for standard input.</param>
/// <param name="NameProperty">The property that names a feature, if not the usual one.</param>
/// <param name="Encoding">Serves where the text has no byte-order mark.</param>
/// <param name="Label">Starts each message about the file, where a command reads two.</param>
internal sealed record FeatureSettings(string Path, string? NameProperty, string? Encoding, string Label = "");
