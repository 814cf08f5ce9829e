using System.Text;

namespace Morphology;

/// <summary>Replaces a file in one step, so that a failure leaves the old one whole.</summary>
internal static class AtomicFile
{
    /// <summary>EPIPE. A reader that stops early is no fault of the file's, and the caller may want to end quietly.</summary>
    private const int ClosedPipe = 32;

    /// <exception cref="BadDataException">The file cannot be written. What <paramref name="write"/> throws for its own reasons passes through.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        var target = RealPath.Of(path);
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path) || !Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw CannotWrite(path, Directory.Exists(target) || Path.EndsInDirectorySeparator(path) ? "this is a folder, not a file" : "its folder does not exist");
        }

        var draft = Path.Join(Path.GetDirectoryName(target), $"{Guid.NewGuid():N}.tmp");
        FileStream? filling = null;
        try
        {
            if (!TryWriteThrough(path, Fill))
            {
                Replace(target, draft, Fill);
            }
        }
        catch (Exception error) when (error is IOException { HResult: not ClosedPipe } or UnauthorizedAccessException
            && (filling is null || error.Message.Contains(filling.Name, StringComparison.Ordinal)))
        {
            // The caller may read, or write another file, while it fills this one; only the name in the message tells whose failure it is.
            throw CannotWrite(path, Cause(error).Replace(draft, path, StringComparison.Ordinal));
        }

        void Fill(FileStream stream)
        {
            filling = stream;
            write(stream);
            filling = null;
        }
    }

    /// <summary>Makes a folder to write in, unless it is there.</summary>
    public static void CreateFolder(string path)
    {
        try
        {
            Directory.CreateDirectory(File.Exists(path) ? throw CannotWrite(path, "this is a file, not a folder") : TextInput.NotEmpty(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, Cause(error));
        }
    }

    /// <summary>Writes UTF-8 with no byte-order mark and with line feeds.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    /// <summary>A rename would put a plain file in the place of a device or a named pipe. Until it is opened, a pipe looks like an empty file.</summary>
    private static bool TryWriteThrough(string path, Action<FileStream> write)
    {
        var file = new FileInfo(path);
        var isDevice = file.FullName.StartsWith("/dev/", StringComparison.Ordinal) && !file.FullName.StartsWith("/dev/shm/", StringComparison.Ordinal);
        using var existing = isDevice || file is { Exists: true, Length: 0 } ? new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) : null;
        if (existing is null || (!isDevice && existing.CanSeek))
        {
            return false;
        }

        write(existing);
        return true;
    }

    private static void Replace(string target, string draft, Action<FileStream> write)
    {
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (stream)
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static BadDataException CannotWrite(string path, string cause) => new(path, 0, $"cannot write: {cause}");

    private static string Cause(Exception error) => error switch
    {
        UnauthorizedAccessException => "permission denied",
        FileNotFoundException or DirectoryNotFoundException => "nothing can be made at this place",
        PathTooLongException => "the name is too long",

        // The system's own words come first, and then the path.
        _ => error.Message.Split(" : '")[0],
    };
}
