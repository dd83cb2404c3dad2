using DirectSearch.Space;

namespace DirectSearch.Methods.Evolution;

/// <summary>
/// The categories of a population. No normal distribution suits labels without an order, so each sample takes those of
/// a random parent, and now and then a random one.
/// </summary>
internal sealed class Labels(Domain domain, Vec first, Random random)
{
    /// <summary>How many of a sample's labels are random, on average. At first, half of them are.</summary>
    private const double Mutations = 0.25;

    private readonly int[] axes = [.. domain.Lattice!.Axes.Except(domain.Lattice.OrderedAxes)];
    private Vec[] parents = [first.Clone()];
    private bool hasLearned;

    public void Draw(Vec[] points)
    {
        double rate = hasLearned ? Mutations / axes.Length : 0.5;
        foreach (var point in points)
        {
            var parent = parents[random.Next(parents.Length)];
            foreach (int i in axes)
                point[i] = random.NextDouble() < rate ? domain.AtShareOfSide(i, random.NextDouble()) : parent[i];
        }
    }

    public void Learn(IEnumerable<Vec> best) =>
        (parents, hasLearned) = ([.. best.Select(point => point.Clone())], true);
}
