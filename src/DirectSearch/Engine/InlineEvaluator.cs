using DirectSearch.Engine.Accounting;
using DirectSearch.Space;

namespace DirectSearch.Engine;

/// <summary>Calls a blocking objective as soon as a method asks, so that nothing is parked or allocated.</summary>
internal sealed class InlineEvaluator(SpanObjective objective, Domain domain, RunMonitor monitor)
{
    private readonly double[]? full = domain.IsMapped ? domain.Expand(domain.Start) : null;
    private readonly Vec member = new(domain.Dimension);

    /// <param name="point">A point inside the bounds.</param>
    public Answer Evaluate(Vec point)
    {
        if (!monitor.Admits())
            return Answer.Never;

        long number = monitor.State.Evaluations;
        double returned;
        try
        {
            returned = objective(full is null ? point.Span : domain.Expand(point, full));
        }
        catch (Exception cause)
        {
            monitor.RecordException(number, point, cause);
            return Answer.Never;
        }

        double value = monitor.Record(number, point, returned);
        return monitor.IsFinished ? Answer.Never : Answer.Now(value);
    }

    public Answer Evaluate(IBatch batch)
    {
        for (int index = 0, count = batch.Count; index < count; index++)
        {
            batch.GetPoint(index, member);
            if (!domain.Project(member))
                monitor.Stop(StopReason.Unbounded);

            var answer = Evaluate(member);
            if (!answer.IsCompleted)
                return answer;
            batch.SetValue(index, answer.GetResult());
        }

        return Answer.Now();
    }
}
