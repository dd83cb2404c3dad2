using DirectSearch.Space;

namespace DirectSearch.Engine;

/// <summary>Every point of a finite space, as one batch. Those that the run has had already cost nothing.</summary>
internal sealed class Exhaustion(Lattice lattice) : IBatch
{
    /// <summary>The cache holds so many points.</summary>
    public const int MostPoints = 500_000;

    public const string Remark = "Every point of the space has been tried.";

    int IBatch.Count => (int)lattice.Count;

    public static async Routine Search(Run run) => await run.Evaluate(new Exhaustion(run.Domain.Lattice!));

    void IBatch.GetPoint(int index, Vec target) => lattice.GetPoint(index, target);

    void IBatch.SetValue(int index, double value)
    {
    }
}
