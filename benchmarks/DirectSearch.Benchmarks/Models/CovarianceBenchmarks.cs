using DirectSearch.Engine;
using DirectSearch.Engine.Coroutines;
using DirectSearch.Methods.Evolution;
using DirectSearch.Numerics;
using DirectSearch.Space;

namespace DirectSearch.Benchmarks;

/// <summary>CMA-ES's sampling and update, for each generation of the default population, on a sphere.</summary>
public class CovarianceBenchmarks : PartBenchmarks
{
    private const int Generations = 100;

    [Benchmark(OperationsPerInvoke = Generations)]
    public double Generation()
    {
        var domain = new Domain(new SearchSpace { Start = [.. Enumerable.Repeat(1.0, Variables)] });
        return new Run(domain, SearchOptions.Default, Evolve, default).Complete(Sphere).Value;
    }

    private static double Sphere(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double t in x)
            sum += t * t;
        return sum;
    }

    private static async Routine Evolve(Run run)
    {
        Vec ones = run.Domain.Start;
        var strategy = new Strategy(run, ones, ones, StrategyParameters.DefaultPopulation(ones.Length), new Random(1));
        for (int generation = 0; generation < Generations; generation++)
            await strategy.Advance();
    }
}
