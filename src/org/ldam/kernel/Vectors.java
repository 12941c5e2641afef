package org.ldam.kernel;

/**
 * The two loops under the polish, the filter and the factoring. They work on separate rows, which EJML's flat matrices
 * cannot offer: the compiler vectorises only a loop that indexes its arrays alike. Every sum has a fixed order.
 */
public final class Vectors {
    private Vectors() {
    }

    public static double dot(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** sum ← sum + weight · row. */
    public static void addScaled(double[] sum, double weight, double[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }

    /** ‖a − b‖. */
    public static double distance(double[] a, double[] b) {
        double[] difference = a.clone();
        addScaled(difference, -1, b);
        return Math.sqrt(dot(difference, difference));
    }
}
