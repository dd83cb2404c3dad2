using DirectSearch.Engine;
using DirectSearch.LocalSearch;
using DirectSearch.LocalSearch.Discrete;
using DirectSearch.Space;
using DirectSearch.Storage;

namespace DirectSearch.Methods.Integers;

/// <summary>
/// A trust-region method for integers. A quadratic spans them as if they were continuous, and each step goes to its
/// lowest point with whole numbers that are still open. So several integers can move together, along a valley in which
/// none could move alone. Categories are held.
/// </summary>
internal sealed class LatticeSearch : ILatticeSearch
{
    /// <summary>Beyond this, a quadratic costs much arithmetic and needs too many points.</summary>
    private const int MostVariables = 40;

    // Lengths in units, of which a variable's first step is a quarter.
    private const double ProbeStep = 0.25, FirstRadius = 0.5, ShortRadius = 0.1;

    /// <summary>A miss teaches the model, and uses up its whole numbers, so the radius falls only slowly.</summary>
    private const double Shrinkage = 0.9;

    /// <summary>It ends after so many short steps, for each of n + 1, that have moved no integer.</summary>
    private const int Patience = 3;

    /// <summary>How often the same whole numbers may be tried in vain, with other continuous variables.</summary>
    private const int MostTries = 3;

    private readonly Run run;
    private readonly Domain domain;
    private readonly Lattice lattice;
    private readonly int[] axes;
    private readonly Vec units;
    private readonly LatticeStep solver;
    private readonly Dictionary<Vec, int> tries = new(SameBits.Comparer);
    private LatticeModel? model;

    private LatticeSearch(Run run)
    {
        // The coarsest come last, where the solver begins.
        (this.run, domain, lattice) = (run, run.Domain, run.Domain.Lattice!);
        axes = [.. lattice.OrderedAxes.OrderBy(i => domain.LeastStep(i) / Unit(i))];
        units = new Vec([.. axes.Select(Unit)]);
        solver = new LatticeStep(domain, axes, units, IsOpen);
    }

    /// <summary>The search for a run that has integers and no constraints, and not too many variables.</summary>
    public static LatticeSearch? For(Run run) =>
        !run.IsConstrained && run.Domain.Lattice!.OrderedAxes is { Length: <= MostVariables } axes
        && axes.Any(i => run.Domain.Kind(i) == VariableKind.Integer)
            ? new LatticeSearch(run)
            : null;

    /// <summary>It keeps its model if the descent has gone on from where it last ended.</summary>
    public async Routine<KnownPoint> Descend(KnownPoint start)
    {
        if (model is null || start.Value > model.Centre.Value || !HaveSameLabels(start.Point, model.Centre.Point))
        {
            model = new LatticeModel(axes, units, start);
            tries.Clear();
            await Learn([.. axes.SelectMany(i => Probes(start.Point, i))]);
        }

        model.Add(start);
        await FollowModel(model);

        // The steps keep to where the model is low, so they can miss the very term that would show a valley.
        if (model.CanBeComplete && !run.State.IsBetter(run.State.BestKnown, model.Centre))
        {
            await Learn([.. Diagonals(model.Centre.Point)]);
            await FollowModel(model);
        }

        return model.Centre;
    }

    private async Routine FollowModel(LatticeModel model)
    {
        double radius = FirstRadius;
        for (int misses = 0; misses < Patience * (axes.Length + 1) && model.Fit();)
        {
            if (solver.Solve(model, radius, run.Options.BatchSize) is not [var first, ..] points)
                break;

            var (before, length) = (model.Centre, model.Distance(first));
            await Learn(points);
            await run.EndIteration();
            radius = model.Centre.Value < before.Value ? Math.Max(radius, 2 * length) : Shrinkage * radius;
            bool hasMoved = !lattice.WholePart(model.Centre.Point).IsSameAs(lattice.WholePart(before.Point));
            misses = hasMoved ? 0 : misses + (radius < ShortRadius || IsClose(first, before.Point) ? points.Count : 0);
        }
    }

    private double Unit(int i) => FirstStep.Along(i, domain.Start[i], domain) / ProbeStep;

    private bool IsOpen(Vec point) =>
        tries.GetValueOrDefault(lattice.WholePart(point)) < (lattice.IsWholeSpace ? 1 : MostTries);

    private bool IsClose(Vec a, Vec b) => lattice.Axes.All(i => Math.Abs(a[i] - b[i]) <= 2);

    private bool HaveSameLabels(Vec a, Vec b) => lattice.Axes.Except(axes).All(i => a[i] == b[i]);

    private IEnumerable<Vec> Probes(Vec centre, int i) =>
        from side in (int[])[1, -1]
        select centre.With(i, domain.Confine(i, centre[i] + side * ProbeStep * Unit(i)));

    private IEnumerable<Vec> Diagonals(Vec centre) =>
        from i in axes
        from j in axes
        where i < j && domain.LeastStep(i) + domain.LeastStep(j) > 1
        select centre.With(i, domain.Beside(i, centre[i], 1)).With(j, domain.Beside(j, centre[j], 1));

    private async Routine Learn(List<Vec> points)
    {
        points.ForEach(lattice.Round);
        foreach (var known in await PointBatch.Evaluate(run, points))
        {
            var wholePart = lattice.WholePart(known.Point);
            tries[wholePart] = known.Value < model!.Centre.Value ? 1 : tries.GetValueOrDefault(wholePart) + 1;
            model.Add(known);
        }
    }
}
