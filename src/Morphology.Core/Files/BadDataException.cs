namespace Morphology;

/// <summary>One thing wrong with a file.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Line">The line, from 1, or 0 where the fault is the whole file's.</param>
/// <param name="Cause">What is wrong, and how it might be mended.</param>
public sealed record DataProblem(string File, long Line, string Cause)
{
    /// <summary>The problem as compilers print one: <c>file:line: cause</c>.</summary>
    public override string ToString() => Line > 0 ? $"{File}:{Line}: {Cause}" : $"{File}: {Cause}";
}

/// <summary>A file cannot be used. The message has a line for each problem and is fit to show to a user.</summary>
public sealed class BadDataException : Exception
{
    /// <summary>Reports several problems.</summary>
    public BadDataException(ImmutableArray<DataProblem> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    /// <summary>Reports one problem.</summary>
    public BadDataException(string file, long line, string cause)
        : this([new DataProblem(file, line, cause)])
    {
    }

    /// <summary>Everything that was found wrong.</summary>
    public ImmutableArray<DataProblem> Problems { get; }
}
