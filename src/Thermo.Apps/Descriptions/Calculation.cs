using System.Reflection;

namespace Thermo.Apps;

/// <summary>
/// The description of one calculation: both the fluent API and the shape of its case file. Descriptions are immutable and safe to
/// share between threads; they are checked when they are solved, which also covers copies made by <c>with</c>.
/// </summary>
public abstract record Calculation
{
    private protected Calculation() { }

    /// <summary>The <c>kind</c> of its case file, such as <c>thrust-chamber</c>.</summary>
    [JsonIgnore]
    public string Kind => GetType().GetCustomAttribute<KindAttribute>()!.Name;

    /// <summary>A title for summaries and reports.</summary>
    [JsonPropertyName("name")]
    public string? Name { get; init; }

    internal InputFiles LoadedFrom { get; init; }

    /// <summary>Free text, such as where the figures come from. Unlike a comment, it survives saving.</summary>
    [JsonPropertyName("notes")]
    public string? Notes { get; init; }

    /// <summary>Checks the description and solves it.</summary>
    /// <exception cref="InvalidInputException">An input is missing, out of range or at odds with another.</exception>
    /// <exception cref="NoSolutionException">The inputs allow no answer.</exception>
    public abstract Result Solve();

    /// <summary>As <see cref="Solve()"/>, for a solve that may be long. One that is always quick reports only its end.</summary>
    /// <param name="progress">Told the share of the work that is done, which never falls and ends at 1.</param>
    /// <param name="cancellation">Stops the solve at its next step.</param>
    /// <exception cref="OperationCanceledException">The solve was cancelled.</exception>
    public virtual Result Solve(IProgress<double>? progress, CancellationToken cancellation) =>
        SolveWatch.Run(_ => Solve(), progress, cancellation);

    /// <summary>A result that must be read before this thread solves another, which lets a kind reuse its memory.</summary>
    internal virtual Result SolveFleeting(CancellationToken cancellation) => Solve(null, cancellation);

    /// <summary>A far quicker description whose result has the same figures by name, or else this one.</summary>
    internal virtual Calculation StandIn() => this;
}

/// <summary>Makes a description a kind of case file. Its template is the embedded NAME.json in the same folder.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class KindAttribute(string name) : Attribute
{
    public string Name => name;
}

/// <summary>
/// Says what a property measures where its type leaves that open: a <c>Pressure</c> that is a difference or a stress, or a
/// <c>double</c> in SI for which UnitsNet has no quantity. The argument is the name of a <see cref="Dimension"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class MeasuresAttribute(string dimension) : Attribute
{
    public string Dimension => dimension;
}
