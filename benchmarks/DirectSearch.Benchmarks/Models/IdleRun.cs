using DirectSearch.Engine;

namespace DirectSearch.Benchmarks;

/// <summary>A run that evaluates nothing, for the parts of a method that need one to be made.</summary>
internal static class IdleRun
{
    public static Run In(SearchSpace space) => Optimizer.Local.Prepare(space, options: null, CancellationToken.None);
}
