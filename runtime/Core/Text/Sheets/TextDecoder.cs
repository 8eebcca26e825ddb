using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

/// <summary>Decodes a text file by its byte-order mark or, without one, by the look of its bytes.</summary>
internal static partial class TextDecoder
{
    private const int SampleBytes = 4096;
    private const int MostAccentsInARow = 3;

    // UTF-32's little-endian mark begins with UTF-16's, so it comes first.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static (string Text, bool IsUtf8) Decode(byte[] bytes, bool isXml = false)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InvalidDataException("This is a workbook or an archive, not text. Save it as .xlsx, or export it as CSV.");
        }

        Encoding? marked = Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        Encoding encoding = marked ?? (isXml ? Declared(bytes) : null) ?? Guess(bytes);
        string text = encoding.GetString(bytes.AsSpan(marked?.Preamble.Length ?? 0));
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new InvalidDataException("The file holds binary data, not text. Save it as UTF-8.")
            : (text, encoding is UTF8Encoding && Utf8.IsValid(bytes));
    }

    // Editors often save as UTF-8 without changing the declaration, and little else is valid UTF-8 by chance.
    private static Encoding? Declared(byte[] bytes)
    {
        string name = XmlEncoding().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, SampleBytes))).Groups[1].Value;
        return name.Length == 0 || Utf8.IsValid(bytes) ? null : CodePagesEncodingProvider.Instance.GetEncoding(name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase) ? "windows-1252" : name);
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([-\w.]+)""")]
    private static partial Regex XmlEncoding();

    private static Encoding Guess(byte[] bytes)
    {
        // Separators and line breaks have a zero byte in UTF-16, whatever the script. No other text has any.
        Span<int> zeros = [0, 0];
        for (int at = 0; at < Math.Min(bytes.Length, SampleBytes); at++)
        {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }

        if (bytes.Length % 2 == 0 && Math.Max(zeros[0], zeros[1]) > Math.Min(bytes.Length, SampleBytes) / 64)
        {
            return zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return IsMostlyUtf8(bytes) ? Encoding.UTF8 : Western(bytes);
    }

    // A stray byte then becomes U+FFFD, which is an error at its place, and does not garble every other letter.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int balance = 0;
        while (!bytes.IsEmpty)
        {
            bool isValid = Rune.DecodeFromUtf8(bytes, out _, out int length) == OperationStatus.Done;
            balance += !isValid ? -1 : length > 1 ? 1 : 0;
            bytes = bytes[length..];
        }

        return balance >= 0;
    }

    /// <summary>Windows-1252, unless the text has bytes that it lacks, or whole words of accented letters as other scripts give.</summary>
    private static Encoding Western(byte[] bytes)
    {
        int run = 0;
        foreach (byte next in bytes)
        {
            bool isPunctuation = next is 0x85 or (>= 0x91 and <= 0x97) or 0xA0;
            run = next < 0x80 || isPunctuation ? 0 : run + 1;
            if (run > MostAccentsInARow || next is 0x81 or 0x8D or 0x8F or 0x90 or 0x9D)
            {
                throw new InvalidDataException("The file's encoding is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 (\"CSV UTF-8\" in Excel).");
            }
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
