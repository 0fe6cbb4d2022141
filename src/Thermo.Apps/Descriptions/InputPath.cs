using System.Collections;
using System.Globalization;

namespace Thermo.Apps;

/// <summary>
/// One input of a description, by its path in the case file: <c>circuits[0].massFlow</c>. It is resolved once; each change then copies
/// only the records and lists on the way to it. Numbers are SI.
/// </summary>
internal sealed class InputPath
{
    private readonly Step[] steps;

    private InputPath(string text, Step[] steps, Slot slot) => (Text, this.steps, Slot) = (text, steps, slot);

    /// <summary>The path with the keys' own spelling.</summary>
    public string Text { get; }

    public Slot Slot { get; }

    public Dimension Dimension => Slot.Dimension;

    /// <summary>
    /// The path must end at a single value or a profile. An optional part on the way may be absent if it has no required keys.
    /// </summary>
    /// <exception cref="InvalidInputException">There is no such input; the message suggests the nearest key.</exception>
    public static InputPath Resolve(Calculation calculation, string path)
    {
        string field = QuantityText.Printable(Check.Given(path, "path", "Give the path of an input, like circuits[0].massFlow.")), text = "";
        var slot = new Slot(calculation.GetType());
        object? current = calculation;
        List<Step> steps = [];
        foreach (string word in Words(path))
        {
            Step step = slot.Kind switch
            {
                SlotKind.List => ListStep.To(word, slot, current, text, field),
                SlotKind.Map when current is not null => MapStep.To(word, slot, current, field),
                SlotKind.Part when Shape.Of(current?.GetType() ?? slot.Type) is { Keys.Count: > 0 } shape =>
                    KeyStep.To(word, shape, current, text, field),
                _ => throw new InvalidInputException(field,
                    $"{text} has no part {QuantityText.Quote(word)} in this case. End the path at {text}."),
            };
            steps.Add(step);
            (text, slot, current) = ((text + step.Label).TrimStart('.'), step.Slot, step.Get(current));
        }

        string parts = slot.Kind == SlotKind.List ? $"an item, like {text}[0]"
            : Shape.Of(slot.Type).Keys is [_, ..] keys ? $"one of its keys: {string.Join(", ", keys.Select(key => key.Name))}"
            : "another input";
        return slot.IsSingle ? new(text, [.. steps], slot)
            : throw new InvalidInputException(field.Length == 0 ? "path" : field, $"is not a single value. Name {parts}.");
    }

    /// <summary>A path's keys and indices.</summary>
    public static string[] Words(string path) =>
        path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>The value; null where it is not given.</summary>
    public object? Get(Calculation calculation)
    {
        object? current = calculation;
        foreach (var step in steps)
        {
            current = step.Get(current);
        }

        return current;
    }

    /// <summary>The number; null where it is not given, is no number, or varies along the axis.</summary>
    public double? GetNumber(Calculation calculation) => Slot.NumberOf(Get(calculation));

    /// <summary>A copy with another value, which must be of the slot's type.</summary>
    public T With<T>(T calculation, object? value) where T : Calculation => (T)Replace(calculation, 0, value)!;

    /// <summary>A copy with another number; a profile becomes that number everywhere.</summary>
    public T WithNumber<T>(T calculation, double value) where T : Calculation => With(calculation, Numeric().FromSi(value, Text));

    /// <summary>A copy with the number, or the whole profile, multiplied.</summary>
    public T Scaled<T>(T calculation, double factor) where T : Calculation => Changed(calculation, value => value * factor);

    /// <summary>A copy with the number, or the whole profile, moved.</summary>
    public T Shifted<T>(T calculation, double offset) where T : Calculation => Changed(calculation, value => value + offset);

    /// <summary>
    /// Why a variant is refused, if that is for this input's own value. Each kind checks its ranges as it solves, so the only way to know
    /// one is to ask.
    /// </summary>
    public InvalidInputException? RefusalOf(Func<Calculation> variant, CancellationToken cancellation)
    {
        try
        {
            variant().SolveFleeting(cancellation);
            return null;
        }
        catch (ThermoException error)
        {
            return error is InvalidInputException refusal && refusal.Field == Text ? refusal : null;
        }
    }

    private T Changed<T>(T calculation, Func<double, double> change) where T : Calculation
    {
        object value = Check.Given(Get(calculation), Text, "Give it a value in the case, to vary it about.");
        if (value is IProfile profile)
        {
            return With(calculation, profile.With(profile.Line.Map(each => Check.Finite(change(each), Text, Dimension))));
        }

        double changed = change(Numeric().NumberOf(value)
            ?? throw new InvalidInputException(Text, $"is the place {value}. Give it as a position, to vary it about that."));
        return WithNumber(calculation, Slot.IsWhole ? Math.Round(changed) : changed);
    }

    private Slot Numeric() => Slot.IsNumeric ? Slot : throw new InvalidInputException(Text, "is not a number. List its values by name.");

    private object? Replace(object? owner, int depth, object? value) =>
        depth == steps.Length ? value : steps[depth].With(owner, Replace(steps[depth].Get(owner), depth + 1, value));

    private abstract record Step(string Label, Slot Slot)
    {
        public abstract object? Get(object? owner);

        public abstract object With(object? owner, object? value);
    }

    private sealed record KeyStep(Shape Shape, Key Key) : Step("." + Key.Name, Key.Slot)
    {
        public static KeyStep To(string word, Shape shape, object? owner, string text, string field) =>
            owner is null && shape.Keys.Any(key => key.IsRequired)
                ? throw new InvalidInputException(field, $"the case has no {text}. Add it to the case, then vary it.")
                : new KeyStep(shape, shape.Find(word)
                    ?? throw new InvalidInputException(field, $"{QuantityText.Quote(word)} is not a known key. {shape.Suggest(word)}"));

        public override object? Get(object? owner) => Key.Get(owner ?? Shape.Create());

        public override object With(object? owner, object? value)
        {
            object copy = owner is null ? Shape.Create() : Shape.Clone(owner);
            Key.Set(copy, value);
            return copy;
        }
    }

    private sealed record ListStep(Slot List, int Index) : Step($"[{Index}]", List.Item!)
    {
        public static ListStep To(string word, Slot list, object? owner, string text, string field)
        {
            int count = owner is null ? 0 : ((IEnumerable)owner).Cast<object?>().Count();
            return int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index < count
                ? new ListStep(list, index)
                : throw new InvalidInputException(field, count == 0 ? $"the case has no {text}. Add it to the case, then vary it."
                    : $"{text} is a list of {count}. Name an item from {text}[0] to {text}[{count - 1}].");
        }

        public override object? Get(object? owner) =>
            owner is IList list ? list[Index] : ((IEnumerable)owner!).Cast<object?>().ElementAt(Index);

        public override object With(object? owner, object? value)
        {
            var copy = (Array)(owner is Array array ? array.Clone() : List.ListOf([.. ((IEnumerable)owner!).Cast<object?>()]));
            copy.SetValue(value, Index);
            return copy;
        }
    }

    private sealed record MapStep(Slot Map, object Name) : Step("." + Map.MapNames.WordOf(Name), Map.Item!)
    {
        public static MapStep To(string word, Slot map, object owner, string field) =>
            new MapStep(map, Slot.Entries(owner).Select(entry => entry.Name)
                .FirstOrDefault(name => word.Equals(name as string, StringComparison.OrdinalIgnoreCase)) ?? map.MapNames.Parse(word, field));

        public override object? Get(object? owner) => Slot.Entries(owner!).FirstOrDefault(entry => entry.Name.Equals(Name)).Value;

        public override object With(object? owner, object? value)
        {
            var copy = Map.NewMap();
            foreach (var (name, each) in Slot.Entries(owner!).Append((Name, value)))
            {
                copy[name] = each;
            }

            return copy;
        }
    }
}
