using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Thermo.Apps;

/// <summary>The keys of a description or of a part of one, found by reflection. Case files, their schema and sweeps all work from it.</summary>
internal sealed class Shape
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConcurrentDictionary<Type, Shape> Known = new();

    private readonly Type type;
    private readonly MethodInfo clone;

    private Shape(Type type)
    {
        this.type = type;
        clone = type.GetMethod("<Clone>$", Instance) ?? typeof(object).GetMethod(nameof(MemberwiseClone), Instance)!;
        List<Key> keys = [];
        List<PropertyInfo> code = [];
        for (var level = type; level is not null; level = level.BaseType)
        {
            int count = 0;
            foreach (var property in level.GetProperties(Instance | BindingFlags.DeclaredOnly))
            {
                if (property.CanWrite && property.GetCustomAttribute<JsonPropertyNameAttribute>() is { } name)
                {
                    keys.Insert(count++, new(name.Name, property));
                }
                else if (property.CanWrite && property.IsDefined(typeof(JsonIgnoreAttribute)))
                {
                    code.Add(property);
                }
            }
        }

        (Keys, CodeOnly) = (keys, code);
    }

    /// <summary>In the order of declaration, the base type's first.</summary>
    public IReadOnlyList<Key> Keys { get; }

    /// <summary>The keys that hold more than a value or a text.</summary>
    public Key[] Parts => field ??= [.. Keys.Where(key => key.Property.PropertyType is { IsValueType: false } held && held != typeof(string))];

    /// <summary>The properties that hold what only code can supply, such as a model of the user's own.</summary>
    public IReadOnlyList<PropertyInfo> CodeOnly { get; }

    public static Shape Of(Type type) => Known.GetOrAdd(type, static each => new(each));

    /// <summary>The key of a name, in any letter case.</summary>
    public Key? Find(string name) =>
        Keys.FirstOrDefault(key => key.Name == name) ?? Keys.FirstOrDefault(key => Names.Key(key.Name) == Names.Key(name));

    public string Suggest(string name) => Names.Suggest(name, Keys.Select(key => key.Name));

    /// <summary>An instance with its initialisers and nothing else.</summary>
    public object Create() => Activator.CreateInstance(type, nonPublic: true)!;

    public object Clone(object instance) => clone.Invoke(instance, null)!;
}

/// <summary>One key of a <see cref="Shape"/>.</summary>
internal sealed class Key(string name, PropertyInfo property)
{
    public string Name => name;

    public PropertyInfo Property => property;

    public bool IsRequired => property.IsDefined(typeof(RequiredMemberAttribute)) || property.IsDefined(typeof(JsonRequiredAttribute));

    public Slot Slot => field ??= new(property.PropertyType, property.GetCustomAttribute<MeasuresAttribute>() is { } measures
        ? (Dimension)typeof(Dimension).GetProperty(measures.Dimension)!.GetValue(null)!
        : null);

    public object? Get(object owner) => property.GetValue(owner);

    /// <summary>Only for an owner that is still being made.</summary>
    public void Set(object owner, object? value) => property.SetValue(owner, value, BindingFlags.DoNotWrapExceptions, null, null, null);
}
