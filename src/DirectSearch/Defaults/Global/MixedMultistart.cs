using DirectSearch.Engine;
using DirectSearch.LocalSearch.Discrete;
using DirectSearch.Space;

namespace DirectSearch.Defaults.Global;

/// <summary>
/// The global default with whole numbers. Descents start from evenly spread points. Sweeps and CMA-ES join them, and
/// the default itself covers the continuous variables, with the best whole numbers held.
/// </summary>
internal sealed class MixedMultistart(Run run, Optimizer continuous)
{
    // Shares of the evaluations, and the ticks of a portfolio's clock, for each variable, before a part begins.
    private const int DescentShare = 8;
    private const int HopShare = 1, HopDelay = 20;
    private const int EvolutionShare = 8, EvolutionDelay = 40;

    private readonly Lattice lattice = run.Domain.Lattice!;
    private readonly Restoration? restoration = run.CheapConstraints is { } cheap ? new(run.Domain, cheap) : null;
    private readonly Halton halton = new(run.Dimension);
    private readonly MixedDescent descent = new(run, new LocalDefault())
    {
        PolishingLength = Multistart.PolishingBudget * (run.Dimension + 1L),
    };

    private (Vec WholePart, Slice Slice)? cover;
    private double descendedValue = double.PositiveInfinity;
    private long draws;

    public async Routine Search()
    {
        var (portfolio, stagnation) = (new Portfolio(run), new StagnationTest(run));
        run.Show(stagnation);
        portfolio.Add(Descend, DescentShare);
        if (!lattice.IsWholeSpace)
            portfolio.Add(CoverContinuous, HopShare, HopDelay);
        if (!run.IsConstrained)
        {
            portfolio.Add(new AxisSweeps(run).Sweep, HopShare, HopDelay);
            portfolio.Add(new RestartedEvolution(run, seed: 0).Advance, EvolutionShare, EvolutionDelay);
        }

        await run.EvaluateStart();
        while (run.Options.StepTolerance is null || !stagnation.HasStagnated)
        {
            await portfolio.TakeTurn();
            stagnation.Update();
            await run.EndIteration();
        }

        await Optimizer.Local.SearchMixed(run);
    }

    /// <summary>Goes down from a best point that another part has found, or else from one not seen yet.</summary>
    private async Routine Descend()
    {
        var (best, before) = (run.State.BestKnown, run.State.Evaluations);
        bool isNew = !Values.IsUnusable(best.Value) && Values.ClearlyDiffer(descendedValue, best.Value);
        var start = isNew ? best : (await PointBatch.Evaluate(run, [Draw()]))[0];
        if (!Values.IsUnusable(start.Value) && (isNew || run.State.Evaluations > before))
            await descent.Descend(start);
        descendedValue = run.State.BestValue;
    }

    private Vec Draw()
    {
        var point = new Vec(run.Dimension);
        halton.GetPoint(halton.FirstUsefulIndex + draws++, point);
        for (int i = 0; i < point.Length; i++)
            point[i] = run.Domain.AtShareOfSide(i, point[i]);
        lattice.Round(point);
        restoration?.Restore(point, run.Domain.GetHalfWidths());
        return point;
    }

    private async Routine CoverContinuous()
    {
        var best = run.State.BestKnown;
        var wholePart = lattice.WholePart(best.Point);
        if (cover?.WholePart.IsSameAs(wholePart) != true)
            cover = (wholePart, new(run, lattice.ContinuousAxes, best, continuous.SearchRelaxed, new SearchOptions()));
        await cover!.Value.Slice.Advance(points: run.Dimension);
    }
}
