#:property PublishAot=false

// Reads the test reports in a folder. Prints "report" for each that holds tests, and a line for each test: "passed",
// "skipped" or "failed", then its name and the start of its message.
using System.Text.RegularExpressions;
using System.Xml.Linq;

XNamespace trx = "http://microsoft.com/schemas/VisualStudio/TeamTest/2010";
foreach (string path in Directory.GetFiles(args[0], "*.trx"))
{
    XElement[] tests = [.. XDocument.Load(path).Descendants(trx + "UnitTestResult")];
    if (tests.Length > 0)
    {
        Console.WriteLine("report");
    }

    foreach (XElement test in tests)
    {
        string message = test.Descendants(trx + "Message").FirstOrDefault()?.Value ?? "";
        string line = Regex.Replace($"{Outcome(test, message)} {test.Attribute("testName")?.Value}: {message}", @"\s+", " ");
        Console.WriteLine(line[..Math.Min(line.Length, 500)]);
    }
}

// A clone may lack the outside test sets or the history. A test that skips for any other reason has failed.
static string Outcome(XElement test, string message) => test.Attribute("outcome")?.Value switch
{
    "Passed" => "passed",
    "NotExecuted" when Regex.IsMatch(message, @"^Needs ((\.\./shared\S*|the releases in git's history)( and |\.$))+$") => "skipped",
    _ => "failed",
};
