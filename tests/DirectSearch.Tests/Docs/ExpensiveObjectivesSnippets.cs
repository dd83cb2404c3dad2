namespace DirectSearch.Tests.Docs;

public sealed class ExpensiveObjectivesSnippets : JournalSuite
{
    [Fact]
    public void A_journaled_run_can_be_read_by_others()
    {
        string path = FilePath;
        var recorder = new Recorder(Bowl);
        Func<double[], (double, double)> simulate = x => (recorder.Evaluate(x), 500 * x[0]);

        #region expensive-options
        // One run of the simulation gives the cost, and the pressure that must stay below its limit.
        Outcome Evaluate(double[] x)
        {
            var (cost, pressure) = simulate(x);
            return Outcome.Of(cost).RequireAtMost(pressure, 250);
        }

        var result = Optimizer.Local.Minimize(
            Evaluate,
            new SearchSpace { Start = [0.5, 2, 1], Lower = [0, 0, 0], Upper = [1, 5, 2] },
            new SearchOptions
            {
                MaxEvaluations = 500,
                BatchSize = 8,
                MaxDegreeOfParallelism = 8,
                JournalPath = path,
                JournalLabel = "reservoir model 3, data of May",
            });
        #endregion

        #region journal-read
        var journal = Journal.Read(path);
        var best = journal.Evaluations.Where(e => e.IsFeasible && double.IsFinite(e.Value)).MinBy(e => e.Value);
        #endregion

        result.Point.Should().BeNear([0.3, 0.3, 0.3], within: 0.01);
        best.Value.Should().Be(result.Value);
        recorder.Calls.Should().HaveCount((int)result.Evaluations);
    }

    [Fact]
    public void A_live_journal_can_be_read_as_text()
    {
        string path = FilePath;
        using var search = new Script([0], [1]).Start(Script.Space, Options);
        search.Tell(search.Ask()[0], 0);

        #region journal-text
        using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        string text = new StreamReader(file).ReadToEnd();
        #endregion

        text.Should().Be($"{Header}\n{Line(0)}\n");
    }
}
