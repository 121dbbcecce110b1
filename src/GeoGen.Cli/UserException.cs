namespace GeoGen.Cli;

/// <summary>A mistake that ends the command. Its message is all that the user sees.</summary>
internal class UserException(string message) : Exception(message)
{
    /// <summary>An exception's message without the name of a C# parameter, which means nothing on the command line.</summary>
    public static string Explain(Exception exception)
    {
        int end = exception is ArgumentException ? exception.Message.IndexOf(" (Parameter '", StringComparison.Ordinal) : -1;
        return end < 0 ? exception.Message : exception.Message[..end];
    }
}
