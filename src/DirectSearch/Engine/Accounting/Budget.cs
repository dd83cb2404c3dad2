namespace DirectSearch.Engine.Accounting;

/// <summary>Evaluations, iterations and time, counted from the start of a run: what is spent, or what may be.</summary>
internal readonly record struct Budget(long Evaluations, long Iterations, TimeSpan Time)
{
    private const long DefaultEvaluationsPerVertex = 2000;

    public static Budget Unlimited => new(long.MaxValue, long.MaxValue, TimeSpan.MaxValue);

    public static long DefaultEvaluations(int dimension) => DefaultEvaluationsPerVertex * (dimension + 1);

    /// <summary>The caller's limits or, when there is none at all, the default budget.</summary>
    public static Budget For(SearchOptions options, int dimension) =>
        !options.HasLimits
            ? Unlimited with { Evaluations = options.MaxEvaluations ?? DefaultEvaluations(dimension) }
            : new(
                options.MaxEvaluations ?? long.MaxValue,
                options.MaxIterations ?? long.MaxValue,
                options.TimeLimit ?? TimeSpan.MaxValue);

    /// <summary>The budget that ends a share of the way from what is spent to this one.</summary>
    public Budget Share(double share, Budget spent)
    {
        return new(
            Part(spent.Evaluations, Evaluations),
            Part(spent.Iterations, Iterations),
            TimeSpan.FromTicks(Part(spent.Time.Ticks, Time.Ticks)));

        long Part(long used, long limit) => limit == long.MaxValue ? limit : used + (long)(share * (limit - used));
    }
}
