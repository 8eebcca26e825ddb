using System.Globalization;

namespace Compiled.Simulation;

/// <summary>Converts between the values of parameters and the text that <c>--set</c> takes.</summary>
internal static class ParameterValues
{
    public static string ToText(object? value) => value is Array array
        ? string.Join(',', array.Cast<object?>().Select(ToText))
        : InvariantText.Of(value) ?? "null";

    /// <summary>Reads one value of exactly a type, which is not an array.</summary>
    public static object? Parse(string subject, string text, Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } underlying)
        {
            return text.Trim() is "" or "null" ? null : Parse(subject, text, underlying);
        }

        return type.IsEnum ? ParseEnum(subject, text, type) : Type.GetTypeCode(type) switch
        {
            TypeCode.String => text,
            TypeCode.Boolean => ParseBool(subject, text),
            TypeCode.Char => text.Length == 1 ? text[0] : throw new UsageException($"{subject}: '{text}' is not one character."),
            TypeCode.Double => Numbers.Real(subject, text),
            TypeCode.Single => Numbers.Single(subject, text),
            TypeCode.Decimal => Numbers.Decimal(subject, text),
            TypeCode.SByte => (sbyte)Numbers.Whole(subject, text, sbyte.MinValue, sbyte.MaxValue),
            TypeCode.Byte => (byte)Numbers.Whole(subject, text, 0, byte.MaxValue),
            TypeCode.Int16 => (short)Numbers.Whole(subject, text, short.MinValue, short.MaxValue),
            TypeCode.UInt16 => (ushort)Numbers.Whole(subject, text, 0, ushort.MaxValue),
            TypeCode.Int32 => (int)Numbers.Whole(subject, text, int.MinValue, int.MaxValue),
            TypeCode.UInt32 => (uint)Numbers.Whole(subject, text, 0, uint.MaxValue),
            TypeCode.Int64 => (long)Numbers.Whole(subject, text, long.MinValue, long.MaxValue),
            TypeCode.UInt64 => (ulong)Numbers.Whole(subject, text, 0, ulong.MaxValue),
            _ when type == typeof(nint) => (nint)Numbers.Whole(subject, text, nint.MinValue, nint.MaxValue),
            _ when type == typeof(nuint) => (nuint)Numbers.Whole(subject, text, 0, nuint.MaxValue),
            _ => throw new UsageException($"{subject}: a {type.Name} cannot be set from the command line."),
        };
    }

    private static bool ParseBool(string subject, string text) => text.Trim().ToLower(CultureInfo.InvariantCulture) switch
    {
        "true" or "1" => true,
        "false" or "0" => false,
        _ => throw new UsageException($"{subject}: '{text}' is neither true nor false."),
    };

    private static object ParseEnum(string subject, string text, Type type)
    {
        string[] names = Enum.GetNames(type);
        string[] given = type.IsDefined(typeof(FlagsAttribute), inherit: false) ? text.Split([',', '|']) : [text];
        return Enum.Parse(type, string.Join(',', given.Select(name => Member(name.Trim()))));

        string Member(string name) =>
            Array.Find(names, member => member == name)
            ?? (Array.FindAll(names, member => member.Equals(name, StringComparison.OrdinalIgnoreCase)) is [string only]
                ? only
                : throw new UsageException($"{subject}: '{name}' is not one of {string.Join(", ", names)}.{Spelling.Suggest(name, names)}"));
    }
}
