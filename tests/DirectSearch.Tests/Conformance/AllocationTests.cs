using DirectSearch.Problems;

namespace DirectSearch.Tests.Conformance;

public sealed class AllocationTests : Suite
{
    [Theory, MemberData(nameof(Local))]
    public void A_local_method_allocates_nothing_once_it_has_started(string name) =>
        ShouldAllocateNothing(name, new SearchSpace { Start = [-1.2, 1, -1.2, 1], Upper = [2, 2, 0.9, 2] }, start: 30);

    [Theory, InlineData(10), InlineData(30), InlineData(60)]
    public void Nor_does_the_default_in_more_variables(int n) =>
        ShouldAllocateNothing("Optimizer.Local", new SearchSpace { Start = Rosenbrock.Create(n).Start }, start: 5 * n);

    private static void ShouldAllocateNothing(string name, SearchSpace space, int start)
    {
        var options = new SearchOptions { MaxEvaluations = 3_000 };

        // The runtime itself allocates now and then on a thread, as it loads and recompiles code.
        Enumerable.Range(0, 5).Min(_ => BytesAfterTheStart()).Should().Be(0);

        long BytesAfterTheStart()
        {
            long calls = 0, first = 0, last = 0;
            Named(name).Minimize(
                x =>
                {
                    last = GC.GetAllocatedBytesForCurrentThread();
                    first = ++calls == start ? last : first;
                    return Rosenbrock.Value(x);
                },
                space,
                options);
            return last - first;
        }
    }
}
