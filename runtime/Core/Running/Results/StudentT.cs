namespace Compiled.Simulation;

/// <summary>Student's t distribution, as far as a 95% interval needs it.</summary>
internal static class StudentT
{
    private const double Confidence = 0.95;
    private const double NormalCritical = 1.959963984540054;

    // From here on, the expansion is as good as the exact series.
    private const int ManyDegrees = 500;

    /// <summary>The 0.975 quantile.</summary>
    public static double Critical95(int degrees) => degrees >= ManyDegrees ? Expansion(degrees) : Solve(degrees);

    // Abramowitz and Stegun 26.7.5.
    private static double Expansion(double n)
    {
        const double Z = NormalCritical;
        const double S = Z * Z;
        const double G1 = Z * (S + 1) / 4;
        const double G2 = Z * ((((5 * S) + 16) * S) + 3) / 96;
        const double G3 = Z * ((((((3 * S) + 19) * S) + 17) * S) - 15) / 384;
        const double G4 = Z * ((((((((79 * S) + 776) * S) + 1482) * S) - 1920) * S) - 945) / 92160;
        return Z + ((G1 + ((G2 + ((G3 + (G4 / n)) / n)) / n)) / n);
    }

    // Bisects on the angle atan(t / sqrt(degrees)), whose range is bounded.
    private static double Solve(int degrees)
    {
        double low = 0;
        double high = Math.PI / 2;
        for (double middle = high / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            (low, high) = CentralProbability(middle, degrees) < Confidence ? (middle, high) : (low, middle);
        }

        return Math.Sqrt(degrees) * Math.Tan(high);
    }

    // Abramowitz and Stegun 26.7.3 and 26.7.4.
    private static double CentralProbability(double angle, int degrees)
    {
        (double sin, double cos) = Math.SinCos(angle);
        bool odd = degrees % 2 == 1;
        double term = odd ? cos : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= degrees - 2; power += 2)
        {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }

        return odd ? 2 / Math.PI * (angle + (sin * sum)) : sin * sum;
    }
}
