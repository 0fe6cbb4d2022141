using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Thermo.Core.Tests;

/// <summary>What holds for every kind of case. A new kind is tested here without being named.</summary>
public class EveryKindTests
{
    public static TheoryData<string> All => [.. CaseFile.Kinds];

    [Theory]
    [MemberData(nameof(All))]
    public void The_template_solves_renders_and_survives_saving(string kind)
    {
        var result = Templates.Solved(kind);
        var calculation = result.Calculation;
        calculation.Kind.Should().Be(kind);
        result.Summary.Select(figure => figure.Name).Should().NotBeEmpty().And.OnlyHaveUniqueItems().And.NotContain("note");
        result.Methods.Should().NotBeEmpty();
        (result.ToText() + result.ToText(DisplayUnits.Us)).Should().Contain(kind).And.NotContain("NaN").And.NotContain("Infinity");
        JsonDocument.Parse(result.ToJson()).RootElement.GetProperty("summary").EnumerateObject().Should().HaveCount(result.Summary.Count);
        foreach (var table in result.Tables)
        {
            table.Columns.Select(column => column.Name).Should().OnlyHaveUniqueItems();
            table.Columns.Should().OnlyContain(column => column.Values.Count == table.RowCount);
            table.ToCsv().Count(c => c == '\n').Should().Be(table.RowCount + 1);
        }

        var saved = CaseFile.Parse(calculation.ToJson());
        saved.ToJson().Should().Be(calculation.ToJson());
        saved.Solve().Summary.Select(figure => figure.ToString()).Should().Equal(result.Summary.Select(figure => figure.ToString()));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Every_key_is_pinned_and_of_a_type_that_binds(string kind) => Faults(Kinds.ByName[kind], []).Should().BeEmpty();

    [Theory]
    [MemberData(nameof(All))]
    public void A_mutated_template_gives_a_description_or_a_typed_error(string kind)
    {
        foreach (string mutated in Mutations.Of(CaseFile.Template(kind), 40))
        {
            var error = Record.Exception(() => CaseFile.Parse(mutated));
            Assert.True(error is null or InvalidInputException, $"{mutated}: {error}");
        }
    }

    [Fact]
    public void The_schema_has_every_key_of_every_template_and_no_loose_reference()
    {
        string schema = Run.Thermo("schema").Output;
        var definitions = JsonDocument.Parse(schema).RootElement.GetProperty("definitions");
        static IEnumerable<string> Keys(JsonElement element) => element.EnumerateObject().Select(member => member.Name);
        schema.Split("#/definitions/")[1..].Select(rest => rest[..rest.IndexOf('"')]).Should().BeSubsetOf(Keys(definitions));
        foreach (string kind in CaseFile.Kinds)
        {
            var definition = definitions.GetProperty(Kinds.ByName[kind].Name);
            definition.GetProperty("description").GetString().Should().NotBeEmpty();
            CaseNode.Parse(CaseFile.Template(kind), kind).Children.Select(member => member.Key).Should()
                .BeSubsetOf(Keys(definition.GetProperty("properties")));
        }
    }

    private static List<string> Faults(Type type, HashSet<Type> seen)
    {
        var shape = Shape.Of(type);
        var loose = type.GetProperties().Where(property => property.SetMethod is { IsPublic: true }
            && !property.IsDefined(typeof(JsonPropertyNameAttribute)) && !property.IsDefined(typeof(JsonIgnoreAttribute))
            && !property.IsDefined(typeof(PlainFormAttribute)));
        List<string> faults = [.. loose.Select(property => $"{type.Name}.{property.Name} has no JsonPropertyName")];
        faults.AddRange(shape.Keys.CountBy(key => Names.Key(key.Name)).Where(name => name.Value > 1).Select(name =>
            $"{type.Name} has {name.Key} twice"));
        faults.AddRange(type.IsAbstract || Record.Exception(shape.Create) is null ? [] : [$"{type.Name} has no parameterless constructor"]);
        foreach (var key in shape.Keys)
        {
            var slot = key.Slot;
            while (slot.Item is not null)
            {
                slot = slot.Item;
            }

            bool isRecord = !slot.IsSingle && Shape.Of(slot.Type).Keys.Count > 0;
            bool binds = slot.IsSingle || isRecord || slot.Type == typeof(PropertyCurve) || SelfReading.Of(slot.Type) is not null;
            faults.AddRange(char.IsAsciiLetterLower(key.Name[0]) && key.Name.All(char.IsAsciiLetterOrDigit) ? []
                : [$"{key.Name} is not in camel case"]);
            faults.AddRange(!binds ? [$"{type.Name}.{key.Name} cannot be read"]
                : isRecord && seen.Add(slot.Type) ? Faults(slot.Type, seen) : []);
        }

        return faults;
    }
}
