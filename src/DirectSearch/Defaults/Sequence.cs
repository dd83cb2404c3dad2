using DirectSearch.Engine;
using DirectSearch.Space;

namespace DirectSearch.Defaults;

/// <summary>Two methods in one run: the second goes on from the best point of the first.</summary>
internal sealed class Sequence(Optimizer first, Optimizer second, double share) : Optimizer
{
    public override string Name => $"{first.Name}, then {second.Name}";

    internal override int MaxDimension => Math.Min(first.MaxDimension, second.MaxDimension);

    internal override bool CanRestart => true;

    internal override bool UsesBatchSize => first.UsesBatchSize || second.UsesBatchSize;

    internal override SearchSpace Complete(SearchSpace space) => second.Complete(first.Complete(space));

    internal override void Check(Domain domain)
    {
        first.Check(domain);
        second.Check(domain);
    }

    internal override async Routine Search(Run run)
    {
        await run.RunStage(run.Budget.Share(share, run.State.Spent), first.Search);
        await second.Search(run);
    }

    internal override Routine SearchConstrained(Run run) =>
        GoOn(run, first.SearchConstrained, second.SearchConstrained);

    internal override Routine SearchMixed(Run run) => GoOn(run, first.SearchMixed, second.SearchMixed);

    internal override Routine Restart(Run run) => GoOn(run, first.Restart, second.Restart);

    /// <summary>The evaluations that the run has already count toward the first method's share.</summary>
    private async Routine GoOn(Run run, Func<Run, Routine> firstTurn, Func<Run, Routine> secondTurn)
    {
        var budget = run.Budget.Share(share, spent: default);
        if (run.State.Evaluations < budget.Evaluations)
            await run.RunStage(budget, firstTurn);
        await secondTurn(run);
    }
}
