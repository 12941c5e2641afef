package org.ldam.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.Progress;
import org.ldam.kernel.Vectors;

/**
 * Some consecutive rows of a basis, projected away from the rows before them. It reduces them on its own, by LLL
 * (Lenstra, Lenstra and Lovász), by a tour of BKZ (Schnorr and Euchner) or by a sieve, and records the change of
 * basis. Windows that do not overlap can work at the same time, and rounding errors end with the window.
 */
final class Window {
    /** A row moves up if that shortens the squared length at its new place by this factor. */
    private static final double GAIN = 0.99;
    /** The share of a window's coordinates that the sieve only rounds. */
    private static final double ROUNDED_SHARE = 0.25;
    /** Vectors within this multiple of gh² are worth keeping for the new basis. */
    private static final double GOAL = 1.4;
    /** The vectors that are taken from one pool, and the rows by which the next sieve is shorter. */
    private static final int INSERTED = 12;
    private static final int DESCENT = 5;
    private static final int SMALLEST_SIEVE = 30;
    /** Blocks up to this size are enumerated in full. */
    static final int LARGEST_TOUR = 18;
    private static final int MAX_SWAPS = 200_000;

    private final int size;
    private final double[][] rows;
    private final double[][] change;
    private final Progress progress;
    /** A column for each vector that waits to be inserted: its coefficients, kept in step with the rows. */
    private double[][] pending;
    private long nodes;
    private int swaps;

    Window(double[][] triangle, int from, int to, Progress progress) {
        this.size = to - from;
        this.rows = block(triangle, from, to);
        this.change = new double[size][size];
        this.pending = new double[size][0];
        this.progress = progress;
        for (int i = 0; i < size; i++) {
            change[i][i] = 1;
        }
    }

    /** A copy of some rows of a lower triangle, projected away from those before. */
    static double[][] block(double[][] triangle, int from, int to) {
        return Arrays.stream(triangle, from, to).map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new);
    }

    /** How many of a window's coordinates are sieved. */
    static int sieved(int width) {
        return width - (int) (ROUNDED_SHARE * width);
    }

    /** Row i of the new basis, in terms of the old. */
    double[][] change() {
        return change;
    }

    long nodes() {
        return nodes;
    }

    boolean moved() {
        return swaps > 0;
    }

    /** LLL, then one BKZ tour if the block is above 2. */
    Window tour(int block) {
        lll(1, size);
        for (int i = 0; block > 2 && i < size - 2; i++) {
            int end = Math.min(size, i + block);
            lll(end - 1, end);
            double[] bounds = new double[end - i];
            Arrays.fill(bounds, GAIN * rows[i][i] * rows[i][i]);
            double[][] best = {new double[0]};
            nodes += new Enumeration(rows, i, end).run(bounds, Budget.NODES_PER_STEP, (x, length) -> {
                best[0] = x.clone();
                Arrays.fill(bounds, GAIN * length);
            }, progress);
            if (best[0].length > 0) {
                insert(i, best[0]);
                lll(Math.max(1, i), end);
            }
        }
        lll(1, size);
        return this;
    }

    /** Sieves the whole window, then ever shorter ends of it: a pool has good vectors only for the first rows. */
    Window sieve(UniformRandomProvider random, long maxNodes, int threads) {
        tour(LARGEST_TOUR);
        for (int from = 0; size - from >= SMALLEST_SIEVE; from += DESCENT) {
            int width = size - from;
            double[][] block = block(rows, from, size);
            double goal = GOAL * new Enumeration(block, 0, width).heuristic()[width];
            Sieve sieve = new Sieve(block, goal, random, progress);
            insertAll(from, shortestInTurn(block, sieve.run(sieved(width), maxNodes - nodes,
                    threads)));
            nodes += sieve.nodes();
            lll(1, size);
        }
        return tour(LARGEST_TOUR);
    }

    private void insertAll(int from, List<float[]> vectors) {
        pending = new double[size][vectors.size()];
        for (int j = from; j < size; j++) {
            for (int c = 0; c < vectors.size(); c++) {
                pending[j][c] = vectors.get(c)[j - from];
            }
        }
        for (int c = 0; c < vectors.size(); c++) {
            int column = c;
            insert(from + c, IntStream.range(from + c, size).mapToDouble(j -> pending[j][column]).toArray());
            for (int k = from + c; k < size; k++) {
                sizeReduce(k, k - 1);
            }
        }
        pending = new double[size][0];
    }

    /** The shortest vector, then the shortest across it, and so on, as in a Hermite–Korkine–Zolotarev basis. */
    private static List<float[]> shortestInTurn(double[][] rows, List<float[]> sieved) {
        int size = rows.length;
        List<float[]> pool = new ArrayList<>(sieved);
        for (int i = 0; i < size; i++) {
            pool.add(new float[size]);
            pool.get(pool.size() - 1)[i] = 1;
        }
        // A row for each coordinate, so that every loop runs along the pool.
        float[][] coordinates = new float[size][pool.size()];
        float[][] coefficients = FloatMatrices.transpose(pool.toArray(float[][]::new));
        for (int j = 0; j < size; j++) {
            for (int i = j; i < size; i++) {
                FloatMatrices.addScaled(coordinates[j], (float) rows[i][j], coefficients[i]);
            }
        }
        double floor = IntStream.range(0, size).mapToDouble(i -> rows[i][i] * rows[i][i]).min().orElseThrow() / 100;
        List<float[]> chosen = new ArrayList<>();
        while (chosen.size() < INSERTED) {
            float[] squares = new float[pool.size()];
            for (float[] row : coordinates) {
                for (int e = 0; e < squares.length; e++) {
                    squares[e] += row[e] * row[e];
                }
            }
            int best = -1;
            for (int e = 0; e < squares.length; e++) {
                best = squares[e] > floor && (best < 0 || squares[e] < squares[best]) ? e : best;
            }
            if (best < 0) {
                break;
            }
            chosen.add(pool.get(best));
            float[] direction = new float[size];
            for (int j = 0; j < size; j++) {
                direction[j] = coordinates[j][best] / (float) Math.sqrt(squares[best]);
            }
            float[] along = new float[pool.size()];
            FloatMatrices.addProduct(along, direction, coordinates);
            for (int j = 0; j < size; j++) {
                FloatMatrices.addScaled(coordinates[j], -direction[j], along);
            }
        }
        return chosen;
    }

    /** Makes Σ x_j·row(at + j) the row at that place, by Euclid's algorithm on neighbouring coefficients. */
    private void insert(int at, double[] x) {
        for (int j = x.length - 1; j > 0; j--) {
            while (x[j] != 0) {
                double quotient = Math.rint(x[j - 1] / x[j]);
                double rest = x[j - 1] - quotient * x[j];
                subtract(at + j, -quotient, at + j - 1);
                swap(at + j);
                x[j - 1] = x[j];
                x[j] = rest;
            }
        }
    }

    /** Reduces rows 0 to end − 1, of which those before {@code start} are reduced already. */
    private void lll(int start, int end) {
        int k = start;
        while (k < end && swaps < MAX_SWAPS) {
            double[] row = rows[k];
            double above = rows[k - 1][k - 1];
            subtract(k, Math.rint(row[k - 1] / above), k - 1);
            if (row[k] * row[k] + row[k - 1] * row[k - 1] < GAIN * above * above) {
                swap(k);
                k = Math.max(1, k - 1);
            } else {
                sizeReduce(k, k - 2);
                k++;
            }
        }
    }

    private void sizeReduce(int k, int from) {
        double[] row = rows[k];
        for (int j = from; j >= 0; j--) {
            if (2 * Math.abs(row[j]) > Math.abs(rows[j][j])) {
                subtract(k, Math.rint(row[j] / rows[j][j]), j);
            }
        }
    }

    private void subtract(int k, double multiple, int j) {
        if (multiple != 0) {
            double[] row = rows[k];
            double[] other = rows[j];
            for (int c = 0; c <= j; c++) {
                row[c] -= multiple * other[c];
            }
            Vectors.addScaled(change[k], -multiple, change[j]);
            Vectors.addScaled(pending[j], multiple, pending[k]);
        }
    }

    /** Swaps rows k − 1 and k, and restores the triangle by a Givens rotation. */
    private void swap(int k) {
        swaps++;
        double[] row = rows[k];
        exchange(rows, k);
        exchange(change, k);
        exchange(pending, k);
        double norm = Math.sqrt(row[k - 1] * row[k - 1] + row[k] * row[k]);
        double cos = row[k - 1] / norm;
        double sin = row[k] / norm;
        for (int i = k - 1; i < size; i++) {
            double[] other = rows[i];
            double first = other[k - 1];
            other[k - 1] = cos * first + sin * other[k];
            other[k] = cos * other[k] - sin * first;
        }
        row[k] = 0;
    }

    private static void exchange(double[][] matrix, int k) {
        double[] row = matrix[k];
        matrix[k] = matrix[k - 1];
        matrix[k - 1] = row;
    }
}
