namespace Compiled.Simulation;

/// <summary>Student's t distribution, as far as an interval needs it.</summary>
internal static class StudentT
{
    // From here on, the expansion is as good as the exact series.
    private const int ManyDegrees = 500;

    /// <summary>The value that its size stays below with a probability.</summary>
    public static double Critical(double confidence, int degrees) => degrees >= ManyDegrees ? Expansion(NormalCritical(confidence), degrees) : Solve(confidence, degrees);

    // Newton's method from below, on the Taylor series of the normal integral.
    private static double NormalCritical(double confidence)
    {
        double z = 0;
        for (int step = 0; step < 64; step++)
        {
            double sum = 0;
            for (double term = z, odd = 3; sum + term != sum; term *= z * z / odd, odd += 2)
            {
                sum += term;
            }

            z += (confidence / 2 * Math.Sqrt(2 * Math.PI) * Math.Exp(z * z / 2)) - sum;
        }

        return z;
    }

    // Abramowitz and Stegun 26.7.5.
    private static double Expansion(double z, double n)
    {
        double s = z * z;
        double g1 = z * (s + 1) / 4;
        double g2 = z * ((((5 * s) + 16) * s) + 3) / 96;
        double g3 = z * ((((((3 * s) + 19) * s) + 17) * s) - 15) / 384;
        double g4 = z * ((((((((79 * s) + 776) * s) + 1482) * s) - 1920) * s) - 945) / 92160;
        return z + ((g1 + ((g2 + ((g3 + (g4 / n)) / n)) / n)) / n);
    }

    // Bisects on the angle atan(t / sqrt(degrees)), whose range is bounded.
    private static double Solve(double confidence, int degrees)
    {
        double low = 0;
        double high = Math.PI / 2;
        for (double middle = high / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            (low, high) = CentralProbability(middle, degrees) < confidence ? (middle, high) : (low, middle);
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
