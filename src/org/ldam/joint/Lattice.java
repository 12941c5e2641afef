package org.ldam.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.kernel.Vectors;

/**
 * A basis of a lattice in the space of W's columns. A vector is held exactly, as its products with the pivot columns,
 * which are whole numbers; its coordinates are worked out afresh after each change, so errors never build up.
 */
final class Lattice {
    /** Whole numbers beyond this are no longer safe in a double's sums. */
    private static final double LARGEST_PRODUCT = 1e13;
    /** Below this many rows, starting a thread costs more than it saves. */
    private static final int PARALLEL_SIZE = 96;
    /** A row whose square is below this share of gh² is not worth a window. */
    private static final double SETTLED = 0.9;
    private static final int TOUR_WIDTH = 50;
    /** The sieve's windows are back in their places after this many passes, with a whole one at the end. */
    static final int PHASES = 8;

    private final double[][] pivotTriangle;
    private final int threads;
    private final Progress progress;
    private double[][] products;
    /** The rows in their own Gram–Schmidt frame, size-reduced: a lower triangle. */
    private double[][] triangle = new double[0][];
    /** The Householder reflections that lead to that frame, each of squared length 2. */
    private double[][] mirrors = new double[0][];
    private boolean sound = true;

    /** What a pass did. */
    record Pass(boolean moved, long nodes) {
    }

    Lattice(double[][] pivotTriangle, double[][] products, int threads, Progress progress) {
        this.pivotTriangle = pivotTriangle;
        this.products = products;
        this.threads = threads;
        this.progress = progress;
        refresh();
    }

    int size() {
        return products.length;
    }

    /** False once the basis is too skewed for double precision, after which nothing more can be learnt from it. */
    boolean isSound() {
        return sound;
    }

    double[][] triangle() {
        return triangle;
    }

    /** The logarithm of a cell's volume: zero for a rotation of the whole-number lattice. */
    double logVolume() {
        double sum = 0;
        for (int k = 0; k < size(); k++) {
            sum += StrictMath.log(Math.abs(triangle[k][k]));
        }
        return sum;
    }

    /** The coordinates of Σ x_j·row j. */
    double[] coordinates(double[] x) {
        return Remainder.solve(pivotTriangle, combine(x, 0));
    }

    /** The exact form of a lattice vector. */
    double[] productsOf(double[] y) {
        double[] result = new double[y.length];
        for (int k = 0; k < y.length; k++) {
            Vectors.addScaled(result, y[k], pivotTriangle[k]);
        }
        Arrays.setAll(result, k -> Math.rint(result[k]));
        return result;
    }

    /** The coordinates in the Gram–Schmidt frame. */
    double[] inFrame(double[] y) {
        double[] result = y.clone();
        for (int k = 0; k < mirrors.length; k++) {
            reflect(result, k);
        }
        return result;
    }

    /** Puts another vector in a row's place. */
    void replace(int row, double[] y, double[] lessRows) {
        double[] exact = productsOf(y);
        Vectors.addScaled(exact, -1, combine(lessRows, 0));
        products[row] = exact;
        refresh();
    }

    /** A tour of each window. Odd passes shift the windows by a half, so that rows cross their borders. */
    Pass tour(int number, int block) {
        int[] borders = size() < 3 * TOUR_WIDTH / 2 ? new int[] {0, size()}
                : borders(0, TOUR_WIDTH, number % 2 * TOUR_WIDTH / 2);
        return apply(borders, Parallel.map(borders.length - 1, threadsToUse(),
                w -> new Window(triangle, borders[w], borders[w + 1], progress).tour(block)));
    }

    /** Sieves windows of this width. Each pass moves them on by a part of it. */
    Pass sieve(int number, int width, long seed, long maxNodes) {
        int[] borders = borders(settledRows(width), width, Math.floorMod(-number, PHASES) * width / PHASES);
        int count = borders.length - 1;
        return apply(borders, Parallel.map(count, threads, w -> new Window(triangle, borders[w], borders[w + 1],
                progress).sieve(Stage.SIEVE.stream(seed, (long) number << Integer.SIZE | w), maxNodes / count,
                        (threads + 1) / 2)));
    }

    /** The first rows, which are shorter than anything that a block of this width is expected to hold. */
    private int settledRows(int width) {
        int i = 0;
        while (i + width < size() && triangle[i][i] * triangle[i][i]
                < SETTLED * new Enumeration(triangle, i, i + width).heuristic()[width]) {
            i++;
        }
        return i;
    }

    private int[] borders(int from, int width, int shift) {
        return IntStream.concat(IntStream.of(from, size()),
                IntStream.iterate(size() - shift, border -> border > from, border -> border - width))
                .distinct().sorted().toArray();
    }

    private Pass apply(int[] borders, List<Window> windows) {
        double[][] next = products.clone();
        for (int w = 0; w < windows.size(); w++) {
            double[][] change = windows.get(w).change();
            for (int i = 0; i < change.length; i++) {
                next[borders[w] + i] = combine(change[i], borders[w]);
            }
        }
        products = next;
        refresh();
        return new Pass(windows.stream().anyMatch(Window::moved), windows.stream().mapToLong(Window::nodes).sum());
    }

    /**
     * Leaves the part of the lattice that is orthogonal to some of its unit vectors.
     *
     * @param units their coefficients; each has whole products with every row, and a coefficient of ±1
     * @return the coordinates of those that were split off
     */
    List<double[]> splitOff(List<double[]> units) {
        List<double[]> directions = units.stream().map(this::coordinates).toList();
        List<double[]> split = new ArrayList<>();
        boolean[] dropped = new boolean[size()];
        List<double[]> pending = units.stream().map(double[]::clone).toList();
        for (int u = 0; u < pending.size(); u++) {
            double[] x = pending.get(u);
            int row = size() - 1;
            while (row >= 0 && Math.abs(x[row]) != 1) {
                row--;
            }
            if (row >= 0) {
                dropped[row] = true;
                split.add(directions.get(u));
                for (double[] later : pending.subList(u + 1, pending.size())) {
                    Vectors.addScaled(later, -later[row] * x[row], x);
                }
            }
        }
        List<double[]> exact = split.stream().map(this::productsOf).toList();
        products = IntStream.range(0, size()).filter(i -> !dropped[i]).mapToObj(i -> {
            double[] y = Remainder.solve(pivotTriangle, products[i]);
            for (int u = 0; u < split.size(); u++) {
                Vectors.addScaled(products[i], -Math.rint(Vectors.dot(y, split.get(u))), exact.get(u));
            }
            return products[i];
        }).toArray(double[][]::new);
        refresh();
        return split;
    }

    /** Turns to the dual lattice: every vector of the span that has whole products with this one. */
    void dualise() {
        int size = size();
        double[][] dual = new double[size][];
        for (int i = 0; i < size; i++) {
            progress.checkCancelled();
            double[] y = new double[pivotTriangle.length];
            for (int k = i; k < size; k++) {
                // Column i of the inverse triangle, which comes out size-reduced if each product is rounded its way.
                double sum = 0;
                for (int j = i; j < k; j++) {
                    sum += triangle[k][j] * y[j];
                }
                y[k] = ((k == i ? 1 : Math.rint(sum)) - sum) / triangle[k][k];
            }
            for (int k = size - 1; k >= 0; k--) {
                reflect(y, k);
            }
            dual[size - 1 - i] = productsOf(y);
        }
        products = dual;
        refresh();
    }

    private double[] combine(double[] x, int from) {
        double[] sum = new double[pivotTriangle.length];
        for (int j = 0; j < x.length; j++) {
            if (x[j] != 0) {
                Vectors.addScaled(sum, x[j], products[from + j]);
            }
        }
        return sum;
    }

    /** Householder's triangulation, row by row. A row that shrinks much on being size-reduced is done again. */
    private void refresh() {
        int size = size();
        triangle = new double[size][];
        mirrors = new double[size][];
        for (int i = 0; i < size; i++) {
            progress.checkCancelled();
            double[] row = framed(i);
            for (int again = 0; sizeReduce(i, row) && again < 3; again++) {
                row = framed(i);
            }
            double[] mirror = new double[row.length];
            System.arraycopy(row, i, mirror, i, row.length - i);
            double norm = Math.copySign(Math.sqrt(Vectors.dot(mirror, mirror)), row[i]);
            mirror[i] += norm;
            double scale = 1 / Math.sqrt(norm * mirror[i]);
            Arrays.setAll(mirror, c -> scale * mirror[c]);
            mirrors[i] = mirror;
            triangle[i] = Arrays.copyOf(row, size);
            Arrays.fill(triangle[i], i, size, 0);
            triangle[i][i] = -norm;
            sound &= Double.isFinite(scale) && Math.sqrt(Vectors.dot(products[i], products[i])) < LARGEST_PRODUCT;
        }
    }

    private double[] framed(int i) {
        double[] row = Remainder.solve(pivotTriangle, products[i]);
        for (int k = 0; k < i; k++) {
            reflect(row, k);
        }
        return row;
    }

    /** Returns whether so much cancelled that the row has lost digits. */
    private boolean sizeReduce(int i, double[] row) {
        double before = Vectors.dot(row, row);
        for (int j = i - 1; j >= 0; j--) {
            double[] other = triangle[j];
            double multiple = Math.rint(row[j] / other[j]);
            if (multiple != 0) {
                for (int c = 0; c <= j; c++) {
                    row[c] -= multiple * other[c];
                }
                Vectors.addScaled(products[i], -multiple, products[j]);
            }
        }
        return before > 1e4 * Vectors.dot(row, row);
    }

    private void reflect(double[] vector, int k) {
        double[] mirror = mirrors[k];
        double even = 0;
        double odd = 0;
        int c = k;
        for (; c + 1 < vector.length; c += 2) {
            even += mirror[c] * vector[c];
            odd += mirror[c + 1] * vector[c + 1];
        }
        double product = even + odd + (c < vector.length ? mirror[c] * vector[c] : 0);
        for (c = k; c < vector.length; c++) {
            vector[c] -= product * mirror[c];
        }
    }

    private int threadsToUse() {
        return size() < PARALLEL_SIZE ? 1 : threads;
    }
}
