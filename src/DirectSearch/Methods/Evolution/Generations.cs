using DirectSearch.Engine;
using DirectSearch.LocalSearch;

namespace DirectSearch.Methods.Evolution;

/// <summary>Runs a <see cref="Strategy"/> until it has nothing more to find.</summary>
internal sealed class Generations(Run run, Strategy strategy, Tolerance tolerance)
{
    /// <summary>Values that differ by a smaller share are level.</summary>
    private const double Level = 1e-13;

    /// <summary>Hansen's 120 + 30n/λ: the fewest generations without a gain that count as stagnation.</summary>
    private readonly int patience = 120 + 30 * run.Dimension / strategy.Count;

    /// <summary>Hansen's 10 + 30n/λ: so many generations whose best values are level end the run.</summary>
    private readonly int levelLimit = 10 + 30 * run.Dimension / strategy.Count;

    private readonly Vec deviations = new(run.Dimension);
    private double lastBest = double.PositiveInfinity, lowestMedian = double.PositiveInfinity;
    private long age, ageAtGain, levelGenerations;

    public Strategy Strategy => strategy;

    public Vec BestPoint { get; } = strategy.Mean.Clone();

    public double BestValue { get; private set; } = double.PositiveInfinity;

    public bool HasEnded { get; private set; }

    /// <summary>Makes one generation, which is one iteration of the run.</summary>
    public async Routine Advance()
    {
        await strategy.Advance();
        double best = strategy.ValueAt(0), median = strategy.ValueAt(strategy.Count / 2);
        ageAtGain = best < BestValue || median < lowestMedian ? age : ageAtGain;
        if (best < BestValue)
            BestPoint.Set(strategy.Best);
        (BestValue, lowestMedian) = (Math.Min(BestValue, best), Math.Min(lowestMedian, median));
        levelGenerations = Math.Abs(best - lastBest) <= Level * Math.Abs(best) ? levelGenerations + 1 : 0;
        lastBest = best;

        for (int i = 0; i < deviations.Length; i++)
            deviations[i] = strategy.HasSettledOnWholeNumber(i) ? 0 : strategy.Deviation(i);
        HasEnded = tolerance.Covers(strategy.Mean, deviations) || levelGenerations >= levelLimit
            || strategy.ValueAt(strategy.Count - 1) - best <= Level * Math.Abs(best)
            || ++age - ageAtGain > Math.Max(patience, age / 5);
        await run.EndIteration();
    }

    public async Routine Finish()
    {
        while (!HasEnded)
            await Advance();
    }
}
