using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Paradigms.Cli;

/// <summary>The three standard streams, which tests replace.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Standard output, which takes UTF-8.</param>
/// <param name="Error">Where progress, warnings and errors go.</param>
/// <param name="IsTyping">Whether standard input is a keyboard.</param>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error, bool IsTyping = false)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            UseUnicodeConsole();
        }

        return new(Console.OpenStandardInput(), OpenOutput(), new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true }, !Console.IsInputRedirected);
    }

    /// <summary>EPIPE on Unix; ERROR_BROKEN_PIPE and ERROR_NO_DATA on Windows.</summary>
    public static bool IsClosedPipe(IOException error) => OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) is 109 or 232 : error.HResult == 32;

    /// <summary>A buffered writer on standard output. Disposing it flushes it and leaves the stream open.</summary>
    public StreamWriter OpenWriter() => new(Output, Utf8, 1 << 14, leaveOpen: true) { NewLine = "\n" };

    public void Warn(string message) => Error.WriteLine($"paradigms: warning: {message}");

    // The console's own stream hides a closed pipe, so the tool would read on for ever. A file stream reports one, but keeps its own
    // position, which would spoil a file that the shell appends to.
    private static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows())
        {
            return Console.OpenStandardOutput();
        }

        var output = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return output.CanSeek ? Console.OpenStandardOutput() : output;
    }

    private static void UseUnicodeConsole()
    {
        try
        {
            Console.OutputEncoding = Utf8;
            Console.InputEncoding = Utf8;
        }
        catch (IOException)
        {
            // A service has no console, and its pipes carry UTF-8 anyway.
        }
    }
}
