using System.Collections;

namespace Thermo.Apps;

/// <summary>What the readers passed over or assumed in the files and tables behind a description.</summary>
internal static class ReadingWarnings
{
    public static IEnumerable<Warning> Of(Calculation calculation)
    {
        List<ReadingNotes> notes = [];
        Gather(calculation, notes);
        return ReadingNotes.Sentences(notes).Select(sentence => new Warning(WarningKind.Input, Harm.Unsafe, sentence));
    }

    // Measurements are only drawn, and their tables are sparse by nature.
    private static void Gather(object? part, List<ReadingNotes> notes)
    {
        if (part is null or string or ValueType or ChamberMeasurements)
        {
            return;
        }

        if (ReadingNotes.Of(part) is { } own)
        {
            notes.Add(own);
        }
        else if (part is IEnumerable items)
        {
            foreach (object? item in items)
            {
                Gather(item, notes);
            }
        }
        else
        {
            foreach (var key in Shape.Of(part.GetType()).Parts)
            {
                Gather(key.Get(part), notes);
            }
        }
    }
}
