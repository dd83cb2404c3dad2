using Microsoft.Extensions.DependencyInjection;

namespace DirectSearch.Orleans.Tests;

public sealed class OutcomeTests(OutcomeTests.Workers workers) : IClassFixture<OutcomeTests.Workers>
{
    private IClusterClient Client => workers.Cluster.Client;

    [Fact]
    public async Task A_search_is_the_same_as_on_one_machine()
    {
        var local = Optimizer.Local.Minimize(x => Outcome.OfResiduals(Walled(x)), Box, Wide);

        var remote = await Optimizer.Local.MinimizeAsync(Client.GetOutcomeObjective("walled"), Box, Wide);

        remote.FailedEvaluations.Should().BePositive();
        remote.Should().BeEquivalentTo(
            local, rules => rules.ComparingRecordsByMembers().WithStrictOrdering().Excluding(run => run.Elapsed));
    }

    [Fact]
    public async Task So_is_one_with_whole_numbers()
    {
        var space = Box with
        {
            Start = null,
            Kinds = [.. Box.Lower!.Select((_, i) => i == 0 ? VariableKind.Integer : VariableKind.Continuous)],
        };
        var local = Optimizer.Global.Minimize(x => Outcome.OfResiduals(Walled(x)), space, Wide);

        var remote = await Optimizer.Global.MinimizeAsync(Client.GetOutcomeObjective("walled"), space, Wide);

        remote.History.SelectMany(entry => entry.Point).Should().Equal(local.History.SelectMany(entry => entry.Point));
        remote.History.Should().NotBeEmpty().And.OnlyContain(entry => double.IsInteger(entry.Point[0]));
    }

    [Fact]
    public async Task A_fit_is_the_same_as_on_one_machine()
    {
        var objective = Client.GetOutcomeObjective("walled");
        var local = Optimizer.Local.Fit(Walled, Box, Wide);

        var remote = await Optimizer.Local.FitAsync(
            async (p, token) => [.. (await objective(p, token)).Residuals], Box, Wide);

        remote.Parameters.Should().Equal(local.Parameters);
        remote.StandardErrors.Should().Equal(local.StandardErrors).And.OnlyContain(error => error > 0);
    }

    [Theory, InlineData("blocking"), InlineData("async"), InlineData("served")]
    public async Task Every_bit_of_the_residuals_crosses_the_wire(string name)
    {
        double[] residuals =
        [
            double.NaN, BitConverter.UInt64BitsToDouble(0x7FF8_0000_DEAD_BEEF), double.PositiveInfinity,
            double.NegativeInfinity, -0.0, double.Epsilon, 0.1,
        ];

        var echo = await Client.GetOutcomeObjective(name)(residuals, default);

        echo.Residuals.Select(BitConverter.DoubleToUInt64Bits)
            .Should().Equal(residuals.Select(BitConverter.DoubleToUInt64Bits));
        echo.Value.Should().Be(double.NaN);
    }

    [Fact]
    public async Task A_constrained_search_is_the_same_as_on_one_machine()
    {
        var local = Optimizer.Local.Minimize(Constrained, Box, Wide);

        var remote = await Optimizer.Local.MinimizeAsync(Client.GetOutcomeObjective("constrained"), Box, Wide);

        remote.Should().BeEquivalentTo(
            local, rules => rules.ComparingRecordsByMembers().WithStrictOrdering().Excluding(run => run.Elapsed));
    }

    [Fact]
    public async Task A_caller_of_values_is_told_that_it_would_lose_constraints() =>
        (await Failure<RemoteObjectiveException>(Client.GetObjective("constrained")([1, 2, 3], default)))
            .Message.Should().Contain("'constrained' gives constraints").And.Contain("GetOutcomeObjective");

    [Fact]
    public async Task A_million_residuals_pass_the_gateway_and_the_default_limits()
    {
        var outcome = await Client.GetOutcomeObjective("thirds")([1_000_000], default).WaitAsync(Patience);

        outcome.Residuals.SequenceEqual(Thirds(1_000_000)).Should().BeTrue();
    }

    [Fact]
    public async Task A_caller_of_values_gets_the_sum_of_squares() =>
        (await Client.GetObjective("blocking")([3, 4], default)).Should().Be(25);

    [Theory, InlineData(Name), InlineData("bare")]
    public async Task A_value_alone_arrives_as_an_outcome_without_residuals(string name) =>
        (await Client.GetOutcomeObjective(name)([3], default)).Should().BeEquivalentTo(Outcome.Of(4));

    [Fact]
    public async Task A_null_outcome_is_the_objectives_failure() =>
        (await Failure<RemoteObjectiveException>(Client.GetOutcomeObjective("null")([0], default)))
            .Message.Should().Contain("returned null");

    [Theory, InlineData("default"), InlineData("default, async"), InlineData("default, served")]
    public async Task A_lambda_that_fits_both_forms_gives_a_value(string name) =>
        (await Client.GetObjective(name)([3], default)).Should().Be(0);

    [Theory, InlineData("throw"), InlineData("throw, async"), InlineData("throw, served")]
    public async Task A_lambda_that_only_throws_is_accepted(string name) =>
        (await Failure<RemoteObjectiveException>(Client.GetOutcomeObjective(name)([0], default)))
            .TypeName.Should().Be("System.ArithmeticException");

    /// <summary>The wall of NaN lies just beyond the centre of the box, where the first steps meet it.</summary>
    private static double[] Walled(double[] x) =>
        [x[0] + 1, x[1] - x[0] * x[0], x[2] > 1.51 ? double.NaN : x[2], x.Sum() - 1];

    private static Outcome Constrained(double[] x) =>
        Outcome.Of(x.Sum(t => t * t)).RequireAtLeast(x[0] + x[1], 0.7).RequireEqual(x[2] - x[0], 0.3);

    private static IEnumerable<double> Thirds(int count) => Enumerable.Range(0, count).Select(i => i / 3.0);

    /// <summary>A worker behind a gateway, so that each reply is forwarded.</summary>
    public sealed class Workers : IAsyncLifetime
    {
        public TestCluster Cluster { get; } = new();

        public async Task InitializeAsync()
        {
            await Cluster.AddSilo(_ => { });
            await Cluster.AddSilo(silo => silo
                .ConfigureServices(services => services.AddScoped<object>())
                .AddObjective(Name, Bowl)
                .AddObjective("bare", x => Outcome.Of(Bowl(x)))
                .AddObjective("walled", x => Outcome.OfResiduals(Walled(x)))
                .AddObjective("thirds", x => Outcome.OfResiduals([.. Thirds((int)x[0])]))
                .AddObjective("constrained", Constrained)
                .AddObjective("null", _ => null!)
                .AddObjective("blocking", Outcome.OfResiduals)
                .AddObjective("async", (x, _) => Task.FromResult(Outcome.OfResiduals(x)))
                .AddObjective<object>("served", (_, x, _) => Task.FromResult(Outcome.OfResiduals(x)))
                .AddObjective("default", _ => default)
                .AddObjective("default, async", async (_, _) => default)
                .AddObjective<object>("default, served", async (_, _, _) => default)
                .AddObjective("throw", _ => throw new ArithmeticException())
                .AddObjective("throw, async", (_, _) => throw new ArithmeticException())
                .AddObjective<object>("throw, served", (_, _, _) => throw new ArithmeticException()));
        }

        public Task DisposeAsync() => Cluster.DisposeAsync().AsTask();
    }
}
