using DirectSearch.Contracts.Checks;
using DirectSearch.LocalSearch;
using DirectSearch.Space;

namespace DirectSearch.LineSearches;

/// <summary>Runs a line search on its own, with the engine's checks, limits and safeguards.</summary>
internal sealed class OneVariable(Func<Descent, Routine> descend) : LocalOptimizer
{
    public override string Name => "a line search";

    internal override int MaxDimension => 1;

    public static OptimizationResult Minimize(
        LineSearch search,
        Func<double, double> objective,
        SearchSpace space,
        SearchOptions? options,
        CancellationToken cancellation)
    {
        return RunWith(Repeat, objective, space, options, cancellation);

        async Routine Repeat(Descent descent)
        {
            var line = new Line(descent, search);
            do
            {
                await line.AlongAxis(0).Minimize(descent.Steps[0]);
                await descent.Run.EndIteration();
            }
            while (!await descent.Confirm());
        }
    }

    public static Bracket? FindBracket(Func<double, double> objective, SearchSpace space)
    {
        if (space?.Kinds is [VariableKind.Integer or VariableKind.Categorical])
            throw Require.Refusal(nameof(space), $"A bracket needs a continuous variable, not {space.Kinds[0]}.");

        Bracket? bracket = null;
        var result = RunWith(Trap, objective, space!, options: null, CancellationToken.None);

        // Equal bounds leave nothing to search.
        double x = result.Point[0];
        return result.Converged ? bracket ?? new Bracket(x, x, x, result.Value) : null;

        async Routine Trap(Descent descent)
        {
            var line = new Line(descent, LineSearch.Brent.WithTolerance(0));
            var (triple, domain) = (new Triple(), descent.Run.Domain);
            await Bracketing.Find(line.AlongAxis(0), descent.Steps[0], triple);
            bracket = new Bracket(At(triple.Low), At(triple.Best), At(triple.High), triple.Best.Value);

            double At(Sample sample) => domain.Expand(new Vec([domain.Clamp(0, descent.Point[0] + sample.T)]))[0];
        }
    }

    internal override void Check(Domain domain)
    {
        if (domain.FullDimension is > 1 and int n)
            throw Require.Refusal("space", $"A line search takes one variable, but there are {n}.");
        if (!domain.HasStart)
            domain.RequireBox("Without a Start, a line search needs a finite interval");
    }

    internal override async Routine Descend(Descent descent)
    {
        await descent.Open();
        await descend(descent);
    }

    private static OptimizationResult RunWith(
        Func<Descent, Routine> descend,
        Func<double, double> objective,
        SearchSpace space,
        SearchOptions? options,
        CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(objective);
        return new OneVariable(descend).Drive(x => objective(x[0]), space, options, cancellation);
    }
}
