namespace DirectSearch.Comparison;

/// <summary>The optimizer's own time: ours against its peers, on an objective that costs next to nothing.</summary>
internal static class SpeedTable
{
    private static readonly (int Dimension, int Budget)[] LocalSizes = [(2, 150), (10, 2_000), (100, 5_000)];

    private static readonly (string Ours, Solver[] Peers, (int Dimension, int Budget)[] Sizes)[] Pairings =
    [
        ("NelderMead", [NloptMethod.NelderMead, GslSimplex.Instance, MathNetSimplex.Instance], LocalSizes),
        ("Powell", [NloptMethod.Praxis], LocalSizes),
        ("Direct", [.. NloptMethod.Directs], [(2, 100_000), (10, 100_000)]),
        ("Optimizer.Local", [NloptMethod.Bobyqa], [(10, 1_000), (30, 1_000)]),
    ];

    /// <summary>Times the chosen solvers. If they are all ours or all peers, the other side joins them.</summary>
    public static void Run(IReadOnlyList<Solver> chosen, bool dry)
    {
        if (!dry)
            Build.RequireOptimized();

        IReadOnlyList<Solver> Side(bool ours) =>
            [.. (chosen.Any(s => s.IsOurs == ours) ? chosen : SolverList.Named([])).Where(s => s.IsOurs == ours)];

        SpeedComparison[] comparisons = [.. Comparisons(Side(ours: true), SolverList.Installed(Side(ours: false)))];
        if (comparisons.Length == 0)
        {
            string timed = string.Join(", ", Pairings.Select(pairing => pairing.Ours));
            throw new UsageException($"Nothing to time: choose from {timed} and their installed peers.");
        }

        var rows = Report.WithProgress(
            comparisons,
            comparison => $"{comparison.Ours.Name}, {comparison.Problem}",
            comparison => Row(comparison, dry ? comparison.RunDry() : comparison.Run()));

        Report.Table(
            dry ? Report.DryTitle : "Nanoseconds per evaluation of Rosenbrock's function",
            ["Ours", "Peers", "n", "Budget", "Our time", "Fastest peer's", "Times faster"],
            rows,
            labels: 2);
    }

    private static IEnumerable<SpeedComparison> Comparisons(
        IReadOnlyList<Solver> ours, IReadOnlyList<Solver> peers) =>
        from pairing in Pairings
        join method in ours.OfType<OurMethod>() on pairing.Ours equals method.Name
        let chosenPeers = pairing.Peers.Intersect(peers).ToArray()
        where chosenPeers.Length > 0
        from size in pairing.Sizes
        let unbounded = Rosenbrock.Create(size.Dimension)
        let problem = method.Scope == Scope.Global ? unbounded.InCube(-5, 10) : unbounded
        select new SpeedComparison(method, chosenPeers, problem, size.Budget);

    private static string[] Row(SpeedComparison comparison, Dictionary<Solver, double> times)
    {
        Solver[] peers = [.. comparison.Peers.OrderBy(peer => times[peer])];
        double ours = times[comparison.Ours], fastest = times[peers[0]];
        return
        [
            comparison.Ours.Name,
            string.Join("; ", peers.Select(peer => $"{peer.Name}: {times[peer]:N0}")),
            $"{comparison.Problem.Dimension}",
            $"{comparison.Budget:N0}",
            $"{ours:N0}",
            $"{fastest:N0}",
            $"{fastest / ours:F2}",
        ];
    }
}
