using Paradigms.Cli;

return Tool.Run(args, Terminal.OfProcess());
