using System.Reflection;

namespace DirectSearch.Comparison;

/// <summary>One of DirectSearch's optimizers.</summary>
internal sealed class OurMethod(string name, IOptimizer optimizer, Scope scope) : Solver(OurLibrary, name, scope)
{
    /// <summary>Every problem of the suites has at least two variables.</summary>
    private static readonly Type[] OfOneVariable = [typeof(ShubertPiyavskii)];

    /// <summary>The defaults, then every method. Reflection finds them, so that none can be left out.</summary>
    public static IEnumerable<Solver> All() => Defaults().Concat(Methods().OrderBy(method => method.Name));

    public static SearchOptions OptionsFor(int budget, Tolerances tolerances) => tolerances == Tolerances.Off
        ? new SearchOptions { MaxEvaluations = budget, StepTolerance = 0 }
        : new SearchOptions { MaxEvaluations = budget };

    public static SearchSpace SpaceOf(Problem problem, Scope scope) => new()
    {
        Start = scope == Scope.Global ? null : problem.Start,
        Lower = problem.Lower,
        Upper = problem.Upper,
        Kinds = problem.Kinds?.Select(KindOf).ToArray(),
    };

    public override Ending Minimize(Problem problem, int budget, Tolerances tolerances)
    {
        var result = optimizer.Minimize(problem.Objective, SpaceOf(problem, Scope), OptionsFor(budget, tolerances));
        return new(result.Evaluations, result.Converged);
    }

    private static IEnumerable<OurMethod> Defaults() =>
        from property in typeof(Optimizer).GetProperties(BindingFlags.Public | BindingFlags.Static)
        where property.PropertyType.IsAssignableTo(typeof(IOptimizer))
        let scope = Enum.Parse<Scope>(property.Name)
        select new OurMethod($"{nameof(Optimizer)}.{scope}", (IOptimizer)property.GetValue(null)!, scope);

    private static IEnumerable<OurMethod> Methods()
    {
        foreach (var type in typeof(IOptimizer).Assembly.ExportedTypes.Where(IsMethod).Except(OfOneVariable))
        {
            IOptimizer Create() => (IOptimizer)Activator.CreateInstance(type)!;

            var scope = type.IsAssignableTo(typeof(LocalOptimizer)) ? Scope.Local : Scope.Global;
            yield return new OurMethod(type.Name, Create(), scope);

            if (type.GetProperty("LocallyBiased") is { } locallyBiased)
            {
                var variant = Create();
                locallyBiased.SetValue(variant, true);
                yield return new OurMethod($"{type.Name}-L", variant, scope);
            }
        }
    }

    private static VariableKind KindOf(Kind kind) => kind switch
    {
        Kind.Logarithmic => VariableKind.Logarithmic,
        Kind.Whole => VariableKind.Integer,
        Kind.Categorical => VariableKind.Categorical,
        _ => VariableKind.Continuous,
    };

    private static bool IsMethod(Type type) =>
        type.IsAssignableTo(typeof(IOptimizer)) && !type.IsAbstract && type.GetConstructor([]) is not null;
}
