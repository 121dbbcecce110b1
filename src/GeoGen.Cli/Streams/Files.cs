namespace GeoGen.Cli.Streams;

internal static class Files
{
    /// <summary>Opens a file even while a spreadsheet has it open.</summary>
    public static FileStream OpenRead(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UserException($"'{path}' is a folder, not a file.");
        }

        return File.Exists(path)
            ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
            : throw new UserException($"There is no file '{path}'.");
    }
}
