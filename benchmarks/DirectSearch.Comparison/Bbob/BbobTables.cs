using System.Collections.Concurrent;

namespace DirectSearch.Comparison;

/// <summary>The share of BBOB's targets that the global methods reach, on one worker and on many.</summary>
/// <param name="seed">Draws the first instance of each function, and moves the starts of the local problems.</param>
/// <param name="instances">How many consecutive seeds are run.</param>
/// <param name="dry">Whether to run only two small problems of each set.</param>
internal sealed class BbobTables(int seed, int instances, bool dry)
{
    private const int Workers = 16;
    private const int ProfileDimension = 10;
    private const double LocalTolerance = 1e-5;
    private const int LocalBudget = 100;

    private static readonly int[] EvaluationBudgets = [100, 1000];
    private static readonly int[] RoundBudgets = [10, 50];

    private static readonly Method Global = new("Optimizer.Global", Optimizer.Global);
    private static readonly Method Evolution = new(nameof(CmaEs), new CmaEs());
    private static readonly Method Rectangles = new(nameof(Direct), new Direct());

    public void Run(string? profileFolder)
    {
        if (instances < 1)
            throw new UsageException("--instances must be at least 1.");
        if (profileFolder is not null)
            Directory.CreateDirectory(profileFolder);

        var alone = Table(
            "evaluations", [Global, Evolution, Rectangles], dry ? [2] : [2, 5, 10, 20], 1, EvaluationBudgets);
        if (profileFolder is not null)
            Draw(alone, dry ? 2 : ProfileDimension, Path.Combine(profileFolder, "profile-bbob.png"));

        Table($"rounds of {Workers} points", [Global, Evolution], dry ? [2] : [5, 10], Workers, RoundBudgets);
        Report.Note(
            $"Optimizer.Local on Moré and Wild's smooth problems, {Workers} workers against one: "
            + $"from the listed starts, {LocalGain(MoreWild.Smooth)}; "
            + $"from moved starts, {LocalGain(MoreWild.Smooth.WithMovedStarts(seed))}.");
    }

    private static void Draw(List<Runs> runs, int n, string path) =>
        new ProfileChart($"BBOB's {Bbob.Functions} functions, n = {n}", "n", "Targets reached", EvaluationBudgets[^1])
            .Save(
                [.. runs.Where(run => run.Dimension == n).Zip(
                    [.. ProfileChart.OurStyles, .. ProfileChart.PeerStyles],
                    (run, style) => new ProfileCurve(run.Method.Name, run.Costs, style))],
                path,
                ScottPlot.Alignment.UpperLeft);

    private List<Runs> Table(string unit, Method[] methods, int[] dimensions, int workers, int[] budgets)
    {
        var runs = Report.WithProgress(
            [.. from method in methods from n in dimensions select (method, n)],
            job => $"{job.method.Name}, n = {job.n}",
            job => new Runs(job.method, job.n, Costs(job.method.Optimizer, job.n, workers, budgets[^1])));

        Report.Table(
            $"Percent of BBOB's targets reached in {string.Join(" and ", budgets.Select(b => $"{b}n"))} {unit}",
            ["Method", .. dimensions.Select(n => $"n = {n}")],
            from run in runs
            group string.Join(", ", budgets.Select(budget => $"{run.PercentWithin(budget):F1}")) by run.Method into row
            select (string[])[row.Key.Name, .. row]);
        return runs;
    }

    private double[] Costs(IOptimizer optimizer, int n, int workers, int budget)
    {
        var problems =
            from instance in Enumerable.Range(0, instances)
            from function in Enumerable.Range(1, Bbob.Functions)
            select Bbob.Create(function, n, seed + instance);

        var rounds = InParallel(problems, problem => Rounds.ToReach(
            [.. Bbob.Targets.Select(gap => problem.BestValue + gap)],
            optimizer,
            Scope.Global,
            problem,
            workers,
            budget * n));
        return [.. rounds.SelectMany(run => run).Select(round => round / n)];
    }

    private string LocalGain(IEnumerable<Problem> problems)
    {
        var runs = InParallel(problems, p => (Alone: LocalRounds(p, 1), Together: LocalRounds(p, Workers)));
        double[] gains = [.. runs.Where(r => double.IsFinite(r.Alone + r.Together)).Select(r => r.Alone / r.Together)];
        int lost = runs.Count(run => double.IsFinite(run.Alone) && !double.IsFinite(run.Together));
        int won = runs.Count(run => !double.IsFinite(run.Alone) && double.IsFinite(run.Together));
        double mean = Math.Exp(gains.Sum(Math.Log) / gains.Length);
        return $"{mean:F2} times fewer rounds on the {gains.Length} that both solve, {lost} lost and {won} won";
    }

    private static double LocalRounds(Problem problem, int workers) => Rounds.ToReach(
        [Solved.LocalTarget(problem, LocalTolerance)],
        Optimizer.Local,
        Scope.Local,
        problem,
        workers,
        LocalBudget * (problem.Dimension + 1))[0];

    /// <summary>The problems are handed out one at a time, because their costs differ widely.</summary>
    private T[] InParallel<T>(IEnumerable<Problem> problems, Func<Problem, T> run) =>
    [
        .. Partitioner.Create(dry ? problems.Take(2) : problems, EnumerablePartitionerOptions.NoBuffering)
            .AsParallel().AsOrdered().Select(run),
    ];

    private sealed record Method(string Name, IOptimizer Optimizer);

    /// <summary>A method's rounds, in units of n, to each target of each problem of one dimension.</summary>
    private sealed record Runs(Method Method, int Dimension, double[] Costs)
    {
        public double PercentWithin(int budget) => 100.0 * Costs.Count(cost => cost <= budget) / Costs.Length;
    }
}
