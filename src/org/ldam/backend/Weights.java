package org.ldam.backend;

/**
 * One sweep's fields as whole-number weights on the rows of G. With c_a = Gσ_a, the field on layer a is
 *
 * <pre>h_a = unit · Gᵀu_a + H·x,   u_a = c_a − λ Σ_{b≠a} g_ab c_b,</pre>
 *
 * where g_ab = σ_b·Jσ_a/N in the squared model and 1 in the linear one. Scaled and rounded, that is
 * F = Gᵀ·rows[a] + drive[a]·x, and a spin becomes +1 when 2^shift[a] · F + noise + ½ is not negative.
 *
 * <p>This is the only inexact arithmetic of a sweep. A back end that does not call it must repeat its operations in the
 * same order, with no fused multiply-add.
 */
final class Weights {
    /** At this shift, one unit of F outweighs any noise, so that it also serves every larger β. */
    static final int COARSEST_SHIFT = 14;

    private static final double SMALLEST_BOUND = 1e-30;

    final int[][] rows;
    final int[] drive;
    final int[] shift;

    private final Problem problem;
    private final double[][] overlaps;
    private final double[][] repulsion;
    private final double[] net;

    Weights(Problem problem) {
        this.problem = problem;
        int layers = problem.layers();
        int rank = problem.factor().rank();
        rows = new int[layers][rank];
        drive = new int[layers];
        shift = new int[layers];
        overlaps = new double[layers][rank];
        repulsion = new double[layers][layers];
        net = new double[rank];
    }

    void update(int[][] c) {
        IntegerFactor factor = problem.factor();
        double perProduct = problem.lambda() * factor.unit() / factor.length();
        for (int a = 0; a < c.length; a++) {
            for (int k = 0; k < net.length; k++) {
                overlaps[a][k] = c[a][k];
            }
            for (int b = 0; b < a; b++) {
                repulsion[a][b] = problem.squared() ? perProduct * dot(c[a], c[b]) : problem.lambda();
                repulsion[b][a] = repulsion[a][b];
            }
        }
        for (int a = 0; a < c.length; a++) {
            repel(a);
            round(a);
        }
    }

    private static double dot(int[] a, int[] b) {
        long sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += (long) a[k] * b[k];
        }
        return (double) sum;
    }

    /** Subtracts the layers in their order, four to a pass. A layer's repulsion from itself is zero. */
    private void repel(int a) {
        double[] u = net;
        double[] g = repulsion[a];
        System.arraycopy(overlaps[a], 0, u, 0, u.length);
        int b = 0;
        for (; b + 4 <= g.length; b += 4) {
            subtractFour(u, g, overlaps, b);
        }
        for (; b < g.length; b++) {
            double[] other = overlaps[b];
            double weight = g[b];
            for (int k = 0; k < u.length; k++) {
                u[k] -= weight * other[k];
            }
        }
    }

    private static void subtractFour(double[] u, double[] g, double[][] c, int b) {
        double[] c0 = c[b];
        double[] c1 = c[b + 1];
        double[] c2 = c[b + 2];
        double[] c3 = c[b + 3];
        double g0 = g[b];
        double g1 = g[b + 1];
        double g2 = g[b + 2];
        double g3 = g[b + 3];
        for (int k = 0; k < u.length; k++) {
            u[k] = u[k] - g0 * c0[k] - g1 * c1[k] - g2 * c2[k] - g3 * c3[k];
        }
    }

    /** Takes the finest unit in which no field can overflow. */
    private void round(int a) {
        IntegerFactor factor = problem.factor();
        double largestScale = factor.budget() / Math.max(factor.unit() * factor.bound(net) + problem.field(),
                SMALLEST_BOUND);
        int exponent = factor.finestShift();
        double scale = problem.beta() * (2 * ThermalNoise.SCALE << -exponent);
        while (scale > largestScale && exponent < COARSEST_SHIFT) {
            scale /= 2;
            exponent++;
        }
        scale = Math.min(scale, largestScale);
        shift[a] = exponent;
        drive[a] = nearest(scale * problem.field());
        double perOverlap = scale * factor.unit();
        int[] row = rows[a];
        for (int k = 0; k < row.length; k++) {
            row[k] = nearest(perOverlap * net[k]);
        }
    }

    /** (int) Math.rint(value), without the cast's checks: adding 1.5 · 2^52 leaves the result in the low bits. */
    private static int nearest(double value) {
        return (int) Double.doubleToRawLongBits(value + 0x1.8p52);
    }
}
