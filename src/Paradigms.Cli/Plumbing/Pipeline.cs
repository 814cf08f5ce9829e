using System.Runtime.ExceptionServices;

namespace Paradigms.Cli;

/// <summary>Turns a block of input into output. Each thread has its own worker.</summary>
internal delegate void BlockWorker(TextBlock block, Utf8Output output);

/// <summary>Streams blocks of input through workers, and writes their output in the order of the input.</summary>
internal sealed class Pipeline(BlockReader blocks, InputCheck? check, Stream output)
{
    private const int MostThreads = 256;

    private readonly Lock reading = new();
    private readonly Dictionary<long, Utf8Output> finished = [];
    private readonly Stack<Utf8Output> spare = [];
    private long nextToRead;
    private long nextToWrite;
    private long failedAt = long.MaxValue;
    private ExceptionDispatchInfo? failure;

    public static Option<int> ThreadsOption()
    {
        var option = new Option<int>("--threads") { Description = "How many threads to work on. The output is the same.", HelpName = "N", DefaultValueFactory = _ => 1 };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var given] && !(int.TryParse(given.Value, out var count) && count is >= 1 and <= MostThreads))
            {
                result.AddError($"--threads takes a number from 1 to {MostThreads}");
            }
        });
        return option;
    }

    public void Run(Func<BlockWorker> makeWorker, int threads = 1)
    {
        if (threads == 1)
        {
            var (worker, buffer) = (makeWorker(), new Utf8Output(output));
            while (Read(out var block))
            {
                worker(block, buffer);
                buffer.MoveTo(output);
            }

            return;
        }

        var helpers = Enumerable.Range(1, threads - 1).Select(_ => new Thread(() => Work(makeWorker(), threads)) { IsBackground = true }).ToList();
        helpers.ForEach(thread => thread.Start());
        Work(makeWorker(), threads);
        helpers.ForEach(thread => thread.Join());
        failure?.Throw();
    }

    private bool Read(out TextBlock block)
    {
        var hasBlock = blocks.TryRead(out block);
        check?.Check(block.Text.Span, block.FirstLine);
        return hasBlock;
    }

    private void Work(BlockWorker worker, int threads)
    {
        var (text, buffer) = (new char[Limits.LineLength], new Utf8Output());
        var turn = 0L;
        try
        {
            while (true)
            {
                TextBlock block;
                lock (reading)
                {
                    turn = nextToRead++;
                    if (turn > Volatile.Read(ref failedAt) || !Read(out block))
                    {
                        return;
                    }

                    block.Text.CopyTo(text);
                }

                worker(block with { Text = text.AsMemory(0, block.Text.Length) }, buffer);
                buffer = Deliver(turn, buffer, threads);
            }
        }
        catch (Exception error)
        {
            // The earliest failure is the one that a single thread would have met.
            lock (finished)
            {
                (failedAt, failure) = turn < failedAt ? (turn, ExceptionDispatchInfo.Capture(error)) : (failedAt, failure);
                Monitor.PulseAll(finished);
            }
        }
    }

    /// <summary>Writes what is now in order and returns an empty buffer. A thread that has run too far ahead waits, to bound memory.</summary>
    private Utf8Output Deliver(long turn, Utf8Output buffer, int threads)
    {
        lock (finished)
        {
            finished[turn] = buffer;
            for (; nextToWrite < failedAt && finished.Remove(nextToWrite, out var next); nextToWrite++)
            {
                next.MoveTo(output);
                spare.Push(next);
            }

            Monitor.PulseAll(finished);
            while (turn > nextToWrite + (2 * threads) && failure is null)
            {
                Monitor.Wait(finished);
            }

            return spare.TryPop(out var empty) ? empty : new Utf8Output();
        }
    }
}
