package org.ldam.kernel;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ldam.core.Progress;

/** A symmetric matrix, seen through its stored upper triangle. A view costs no copy, so several can be tried. */
final class Triangle {
    /** Row i holds the entries (i, j) for j ≥ i. Its first is not read: the view has a diagonal of its own. */
    private final double[][] upper;
    private final double[] diagonal;
    private final DoubleUnaryOperator offDiagonal;

    Triangle(double[][] upper, double[] diagonal) {
        this(upper, diagonal, DoubleUnaryOperator.identity());
    }

    private Triangle(double[][] upper, double[] diagonal, DoubleUnaryOperator offDiagonal) {
        this.upper = upper;
        this.diagonal = diagonal;
        this.offDiagonal = offDiagonal;
    }

    /** The stored entries off the diagonal, each passed through a function. */
    Triangle map(DoubleUnaryOperator function) {
        return new Triangle(upper, diagonal, function);
    }

    Triangle withDiagonal(double[] values) {
        return new Triangle(upper, values, offDiagonal);
    }

    Triangle withDiagonal(double value) {
        double[] values = new double[size()];
        Arrays.fill(values, value);
        return withDiagonal(values);
    }

    int size() {
        return upper.length;
    }

    double[] diagonal() {
        return diagonal.clone();
    }

    boolean hasZeroDiagonal() {
        return Arrays.stream(diagonal).allMatch(value -> value == 0);
    }

    double at(int i, int j) {
        return i == j ? diagonal[i] : offDiagonal.applyAsDouble(upper[Math.min(i, j)][Math.abs(i - j)]);
    }

    double[] row(int i) {
        double[] row = new double[size()];
        Arrays.setAll(row, j -> at(i, j));
        return row;
    }

    /** Puts the entries of row i that lie right of the diagonal in their places, and leaves the others. */
    void rightOfDiagonal(int i, double[] into) {
        double[] stored = upper[i];
        for (int j = 1; j < stored.length; j++) {
            into[i + j] = offDiagonal.applyAsDouble(stored[j]);
        }
    }

    /** The matrix times each vector, in one pass over it. */
    double[][] times(double[][] vectors, Progress progress) {
        int size = size();
        double[][] products = new double[vectors.length][size];
        double[] row = new double[size];
        for (int i = 0; i < size; i++) {
            progress.checkCancelled();
            rightOfDiagonal(i, row);
            for (int v = 0; v < vectors.length; v++) {
                double[] vector = vectors[v];
                double[] product = products[v];
                double weight = vector[i];
                double sum = diagonal[i] * weight;
                for (int j = i + 1; j < size; j++) {
                    sum += row[j] * vector[j];
                    product[j] += row[j] * weight;
                }
                product[i] += sum;
            }
        }
        return products;
    }

    /** For each row, the sum of the squares of its entries off the diagonal. */
    double[] squares(Progress progress) {
        double[] sums = new double[size()];
        double[] row = new double[size()];
        for (int i = 0; i < row.length; i++) {
            progress.checkCancelled();
            rightOfDiagonal(i, row);
            double sum = 0;
            for (int j = i + 1; j < row.length; j++) {
                sum += row[j] * row[j];
                sums[j] += row[j] * row[j];
            }
            sums[i] += sum;
        }
        return sums;
    }
}
