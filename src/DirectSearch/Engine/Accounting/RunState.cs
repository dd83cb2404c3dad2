using DirectSearch.Space;

namespace DirectSearch.Engine.Accounting;

/// <summary>
/// The account of a run: its counts, its best point and its history. Evaluations are numbered in the order in which
/// they were asked for, and the account does not depend on the order in which they finish.
/// </summary>
internal sealed class RunState(Domain domain, SearchOptions options)
{
    private const string Disproof = "A value beat the certified bound, so the Lipschitz constant is too small.";

    private readonly HistoryLog? history = options.RecordHistory ? new() : null;
    private long bestNumber = long.MaxValue;

    private double bestRank = double.PositiveInfinity;
    private (double Violation, int Index)? unmet;
    private double[]? bestAsStored;

    public long Evaluations { get; private set; }

    /// <summary>How many of the evaluations were read from a journal.</summary>
    public long Recalled { get; set; }

    public long FailedEvaluations { get; private set; }

    public long Iterations { get; set; }

    /// <summary>The oldest feasible point with the lowest value, or the least infeasible, or the start.</summary>
    public Vec BestPoint { get; } = domain.Start.Clone();

    /// <summary>The best value as methods see it, with +∞ for a failure.</summary>
    public double BestValue { get; private set; } = double.PositiveInfinity;

    /// <summary>The best value as the objective returned it, or NaN if it has returned none.</summary>
    public double BestReturned { get; private set; } = double.NaN;

    /// <summary>The outcome at the best point, if the objective gave one.</summary>
    public Outcome? BestOutcome { get; private set; }

    /// <summary>The best so far, as the caller knows it.</summary>
    public Evaluation Best => new(BestValues, BestReturned) { IsFeasible = IsFeasible };

    /// <summary>A copy of the best so far, as methods know it.</summary>
    public KnownPoint BestKnown => new(BestPoint.Clone(), BestValue, BestOutcome);

    /// <summary>Whether some outcome has had constraints.</summary>
    public bool HasSeenConstraints { get; private set; }

    /// <summary>The largest breach at the best point, of a constraint that is not cheap or cannot be met.</summary>
    public double Violation => unmet?.Violation ?? BestOutcome?.Violation ?? 0;

    public bool IsFeasible => unmet is null && Keeps(BestOutcome);

    /// <summary>Whether the workers stood idle for most of the run, and a batch size would help.</summary>
    public bool HadIdleWorkers { get; set; }

    /// <summary>Whether the start broke a cheap constraint, and was moved.</summary>
    public bool WasStartMoved { get; set; }

    public RunClock Clock { get; } = new(options.Clock);

    public Budget Spent => new(Evaluations, Iterations, Clock.Charged);

    /// <summary>A method's proof that no value in the space is lower than this. A lower value withdraws it.</summary>
    public double? CertifiedBound { get; set; }

    /// <summary>A sentence from the method that the caller should read.</summary>
    public string? Remark { get; set; }

    /// <summary>The best value in the space that the journal held at the start, and its line.</summary>
    public (double Value, long Line)? JournalBest { get; set; }

    /// <summary>A sentence on each fault that is not thrown, because the run had ended before.</summary>
    public string? LateFaults { get; set; }

    private double[] BestValues => bestAsStored is null ? domain.Expand(BestPoint) : [.. bestAsStored];

    /// <summary>Enters an evaluation, and returns its value as methods see it.</summary>
    /// <remarks>One from a journal comes with its stored point, whose last bits a logarithm would lose.</remarks>
    public double Enter(long number, Vec point, double returned, Outcome? outcome, double[]? stored)
    {
        // Most evaluations are plain values that change nothing but the count.
        Evaluations++;
        bool isPlain = outcome is null && history is null && bestRank == 0;
        return isPlain && returned > BestValue && returned <= double.MaxValue
            ? returned
            : Assess(number, point, returned, outcome, stored);
    }

    private double Assess(long number, Vec point, double returned, Outcome? outcome, double[]? stored)
    {
        double value = returned;
        if (!(returned < double.PositiveInfinity))
        {
            value = double.PositiveInfinity;
            FailedEvaluations++;
        }

        HasSeenConstraints |= outcome?.ConstraintCount > 0;
        double rank = Rank(value, outcome);
        if (rank == bestRank ? value < BestValue || (value == BestValue && number < bestNumber) : rank < bestRank)
        {
            (bestRank, bestAsStored) = (rank, stored);
            BestPoint.Set(point);
            (BestValue, BestReturned, BestOutcome, bestNumber) = (value, returned, outcome, number);
            if (value < CertifiedBound)
                (CertifiedBound, Remark) = (null, Disproof);
        }

        history?.Add(
            number, new(stored ?? domain.Expand(point), returned) { Outcome = outcome, IsFeasible = Keeps(outcome) });
        return value;
    }

    /// <summary>Whether one point is nearer to feasible than another or, if neither is, lower.</summary>
    public bool IsBetter(KnownPoint one, KnownPoint other) =>
        (Rank(one.Value, one.Outcome), one.Value).CompareTo((Rank(other.Value, other.Outcome), other.Value)) < 0;

    /// <summary>Whether an outcome keeps its constraints, within the tolerance.</summary>
    public bool Keeps(Outcome? outcome) => outcome is null || outcome.Violation <= options.ConstraintTolerance;

    /// <summary>Takes the least infeasible point of cheap constraints that cannot be met.</summary>
    public void EnterUnmet(Vec point, (double Violation, int Index) worst)
    {
        BestPoint.Set(point);
        unmet = worst;
    }

    /// <summary>Counts a call that threw, and so has no value.</summary>
    public void EnterCallWithoutValue() => Evaluations++;

    public OptimizationResult ToResult(StopReason reason, TimeSpan elapsed) => new()
    {
        Point = BestValues,
        Value = BestReturned,
        Outcome = BestOutcome,
        IsFeasible = IsFeasible,
        Violation = Violation,
        StopReason = reason,
        Evaluations = Evaluations,
        FailedEvaluations = FailedEvaluations,
        Iterations = Iterations,
        Elapsed = elapsed,
        History = history?.Snapshot() ?? [],
        CertifiedBound = CertifiedBound,
        Remark = Remarks(isFinished: reason != StopReason.Running),
    };

    /// <summary>The violation of an infeasible point, and otherwise 0. A failure ranks behind any violation.</summary>
    private double Rank(double value, Outcome? outcome) =>
        value == double.PositiveInfinity ? value : Keeps(outcome) ? 0 : outcome!.Violation;

    private string? Remarks(bool isFinished)
    {
        string? remarks = WasStartMoved ? "The start broke a cheap constraint, and was moved." : null;
        Append(isFinished && !IsFeasible ? BreachRemark() : null);
        Append(Remark);
        Append(isFinished ? JournalRemark() : null);
        Append(HadIdleWorkers ? "Most workers stood idle. Set BatchSize to their number." : null);
        Append(LateFaults);
        return remarks;

        void Append(string? more) => remarks = remarks is null || more is null ? remarks ?? more : $"{remarks} {more}";
    }

    private string? BreachRemark()
    {
        string sort = unmet is null ? "constraint" : "cheap constraint";
        int index = unmet?.Index ?? BestOutcome!.MostBroken;
        return double.IsNaN(Violation)
            ? null
            : FormattableString.Invariant($"The point breaks the {sort} at index {index} most, by {Violation:G3}.");
    }

    private string? JournalRemark() =>
        JournalBest is var (value, line) && (value < BestValue || (line > 0 && !IsFeasible))
            ? FormattableString.Invariant($"The journal holds a better point than this, on line {line}.")
            : null;
}
