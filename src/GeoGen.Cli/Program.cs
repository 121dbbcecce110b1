using GeoGen.Cli;

return Tool.Run(args, Terminal.OfThisProcess());
