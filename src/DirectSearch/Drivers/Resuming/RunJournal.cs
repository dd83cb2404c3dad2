using DirectSearch.Contracts.Results;
using DirectSearch.Engine;
using DirectSearch.Space;
using DirectSearch.Storage.Journaling;

namespace DirectSearch.Drivers.Resuming;

/// <summary>
/// A journal as the engine sees it: with the free variables only, and values to be minimized. The file holds whole
/// points and the caller's own values.
/// </summary>
/// <remarks>
/// A run that can start again from any evaluations does so when it leaves the journal's path, and marks its next entry.
/// The marks let a later run do the same at the same place, and so repeat it: the entries from the first mark on are
/// hidden until it has taken in all those before the last.
/// </remarks>
internal sealed class RunJournal : IDisposable
{
    private readonly Domain domain;
    private readonly bool isNegated, isPlain;
    private readonly JournalSummary summary;
    private readonly JournalWriter writer;
    private readonly Stream? source;
    private Replay? replay;
    private long visibleEnd, counted;
    private bool marksNextEntry;

    public RunJournal(string path, Run run, bool isPlain)
    {
        var (options, canRestart) = (run.Options, run.Restarter is not null);
        (domain, isNegated, this.isPlain, path) = (run.Domain, options.IsNegated, isPlain, Path.GetFullPath(path));
        summary = new JournalSummary(run);
        var header = new JournalHeader(domain.FullDimension, isNegated, options.JournalLabel);
        writer = new JournalWriter(path, header, options.OpenJournal ?? JournalFile.OpenToWrite);
        writer.Open(summary.Add);
        visibleEnd = canRestart && summary.Restarts is var (first, _) ? first : long.MaxValue;
        if (summary.Count == 0)
            return;

        try
        {
            source = JournalFile.OpenToRead(path);
            replay = new Replay(new JournalReader(path, source), summary.Count);
        }
        catch (Exception fault)
        {
            Dispose();
            JournalFile.ThrowIfFault(fault, path, "It cannot be read.");
            throw;
        }
    }

    /// <inheritdoc cref="JournalSummary.Best"/>
    public (double Value, long Line) Best => summary.Best;

    /// <summary>How many of the entries in the run's space it has not counted.</summary>
    public long Uncounted => summary.CountInSpace - counted;

    /// <summary>
    /// What the objective returned for this evaluation in an earlier run, if anything, and whether this run has counted
    /// that already. A run's first evaluation is its own start, wherever that stands.
    /// </summary>
    public (Response Response, bool IsCounted)? Recall(long number, Vec point)
    {
        long end = number == 0 ? long.MaxValue : visibleEnd;
        if (replay?.Take(number, domain.Expand(point), end) is not var (entry, isCounted))
            return null;

        counted += isCounted ? 0 : 1;
        return (ResponseOf(entry), isCounted);
    }

    /// <summary>Whether a run that could not recall an evaluation has left the path of the runs before it.</summary>
    public bool HasLeftPath(long number) => Uncounted > 0 && (visibleEnd < long.MaxValue || !summary.IsGap(number));

    /// <summary>
    /// Lists the evaluations in the run's space that it should start again from, and which of them it has yet to count.
    /// </summary>
    /// <param name="all">Whether to include the latest run's, which this one might otherwise repeat.</param>
    public IEnumerable<(double[] Point, Response Response, bool IsNew)> TakeIn(bool all)
    {
        marksNextEntry = all || visibleEnd == long.MaxValue;
        visibleEnd = long.MaxValue;
        foreach (var (entry, isNew) in replay!.CountAll(marksNextEntry ? long.MaxValue : summary.Restarts!.Value.Last))
        {
            if (summary.IsInSpace(entry))
            {
                counted += isNew ? 1 : 0;
                yield return (entry.Point, ResponseOf(entry), isNew);
            }
        }
    }

    public void Append(long number, Vec point, Response response)
    {
        var (value, outcome) = (SwitchSign(response.Value), response.Outcome);
        writer.Append(new JournalEntry(number, domain.Expand(point), value, outcome, marksNextEntry));
        marksNextEntry = false;
    }

    /// <summary>Makes sure of the file, and releases it. A value that arrives late can still be appended.</summary>
    public void Close()
    {
        using (this)
            writer.Secure();
    }

    public void Dispose()
    {
        replay = null;
        source?.Dispose();
        writer.Dispose();
    }

    /// <summary>If the objective gives only values, a method must not come to expect more.</summary>
    private Response ResponseOf(JournalEntry entry) => new(SwitchSign(entry.Value), isPlain ? null : entry.Outcome);

    private double SwitchSign(double value) => isNegated ? -value : value;
}
