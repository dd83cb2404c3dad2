using Cluster;
using DirectSearch.Orleans;

namespace DirectSearch.ClusterBenchmark;

/// <summary>A default's search for the minimum of the simulation, to within 1e-5 of the gap at the origin.</summary>
/// <param name="Optimizer">The default.</param>
/// <param name="Space">Where it searches.</param>
/// <param name="Variables">How many variables the space has.</param>
internal sealed record TimeToTarget(IOptimizer Optimizer, SearchSpace Space, int Variables)
{
    private const double Minimizer = -2.903534;

    public static IReadOnlyList<TimeToTarget> Defaults { get; } =
    [
        // The start differs in every variable. Below zero there is only the deeper valley of each.
        new(
            DirectSearch.Optimizer.Local,
            Simulation.Box(10) with
            {
                Start = [.. Enumerable.Range(1, 10).Select(i => -0.45 * i)],
                Upper = new double[10],
            },
            Variables: 10),
        new(DirectSearch.Optimizer.Global, Simulation.Box(5), Variables: 5),
    ];

    private double Target => (1 - 1e-5) * Variables * Simulation.Formula([Minimizer]);

    public Task<OptimizationResult> Run(IClusterClient client, SearchOptions options) => Optimizer.MinimizeAsync(
        client.GetObjective(SiloProcesses.Waiting), Space, options with { TargetValue = Target });

    public string Compare(OptimizationResult one, OptimizationResult four) => $"""
        {Optimizer.Name}, n = {Variables}: time to {Target:F3}
          one silo, BatchSize = 1                  {Describe(one)}
          four silos, BatchSize = all their slots  {Describe(four)}
          ratio                                    {(Reached(one) && Reached(four) ? Ratio(one, four) : "-")}
        """;

    private static string Ratio(OptimizationResult one, OptimizationResult four) => $"{one.Elapsed / four.Elapsed:F2}";

    private bool Reached(OptimizationResult result) => result.Value <= Target;

    private string Describe(OptimizationResult result) =>
        $"{(Reached(result) ? "" : "not reached in ")}{result.Elapsed.TotalSeconds:F2} s, {result.Evaluations} points";
}
