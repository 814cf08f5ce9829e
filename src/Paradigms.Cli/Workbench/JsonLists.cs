using System.Text.Json;

namespace Paradigms.Cli;

/// <summary>Writes a named array in one call.</summary>
internal static class JsonLists
{
    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeValue)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            writeValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields) => json.WriteArray(name, items, item =>
    {
        json.WriteStartObject();
        writeFields(item);
        json.WriteEndObject();
    });
}
