namespace DirectSearch.Comparison;

/// <summary>What the variables' kinds gain over rounding, or a linear scale, in the objective.</summary>
/// <param name="seed">Draws the first instance of each problem.</param>
/// <param name="dry">Whether to run only two small problems of each set.</param>
internal sealed class KindTables(int seed, bool dry)
{
    private const int BbobInstances = 5, Instances = 100;
    private const double Accuracy = 1e-6;

    private static readonly (string Name, IOptimizer Method, bool IsTold)[] Jobs =
    [
        ("Optimizer.Global", Optimizer.Global, true),
        ("Optimizer.Global, not told", Optimizer.Global, false),
        (nameof(CmaEs), new CmaEs(), true),
        ($"{nameof(CmaEs)}, not told", new CmaEs(), false),
    ];

    public void Run() => Report.Table(
        "Percent of targets reached with integers in 100n and 1000n evaluations, and of problems solved to 1e-6",
        ["Method", "n = 5", "n = 10", "Choices, 600", "Shared choices, 600", "Two decays, 300", "Rise and decay, 300"],
        Report.WithProgress(
            Jobs, job => job.Name, job => (string[])[job.Name, .. Cells(job.Method, job.IsTold ? p => p : Hidden)]));

    private static Problem Hidden(Problem problem) => problem with
    {
        Kinds = null,
        Objective = x => problem.ValueAt(
            x.ToArray().Zip(problem.Kinds!, (t, kind) => kind is Kind.Whole or Kind.Categorical ? Math.Round(t) : t)),
    };

    private string[] Cells(IOptimizer optimizer, Func<Problem, Problem> present)
    {
        return
        [
            Targets(5), Targets(10),
            Solved(s => MixedProblems.Choices(s, isShared: false), 600),
            Solved(s => MixedProblems.Choices(s, isShared: true), 600),
            Solved(MixedProblems.TwoDecays, 300), Solved(MixedProblems.RiseAndDecay, 300),
        ];

        string Targets(int n)
        {
            double[] costs = Costs(
                from s in Enumerable.Range(seed, BbobInstances)
                from function in MixedProblems.BbobFunctions
                select MixedProblems.Integers(function, n, s),
                Bbob.Targets,
                1000 * n);
            return $"{Percent(costs, 100 * n):F1}, {Percent(costs, 1000 * n):F1}";
        }

        string Solved(Func<int, Problem> create, int budget) =>
            $"{Percent(Costs(Enumerable.Range(seed, Instances).Select(create), [Accuracy], budget), budget):F0}";

        double[] Costs(IEnumerable<Problem> problems, IReadOnlyList<double> gaps, int budget) =>
        [
            .. (dry ? problems.Take(2) : problems).AsParallel().Select(present).SelectMany(problem => Rounds.ToReach(
                [.. gaps.Select(gap => problem.BestValue + gap)], optimizer, Scope.Global, problem, 1, budget)),
        ];
    }

    private static double Percent(double[] costs, int budget) => 100.0 * costs.Count(c => c <= budget) / costs.Length;
}
