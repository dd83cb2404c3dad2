using DirectSearch.Engine;

namespace DirectSearch.Benchmarks;

/// <summary>The base of the benchmarks that time one part of a method, at the sizes of the comparison.</summary>
public abstract class PartBenchmarks
{
    public static IEnumerable<int> Dimensions => Sizes.Of(10, 30);

    [ParamsSource(nameof(Dimensions))]
    public int Variables { get; set; }

    /// <summary>A run at the origin that evaluates nothing, for a part that needs one to be made.</summary>
    private protected Run NewIdleRun() => Optimizer.Local.Prepare(
        new SearchSpace { Start = new double[Variables] }, options: null, CancellationToken.None);
}
