package org.ldam.score;

/**
 * How well the acceptance criterion tells patterns from spurious states: the paper's matrix Γ, with each row divided
 * by its sum. A row with no candidates is NaN.
 */
public record Confusion(int truePositives, int falsePositives, int falseNegatives, int trueNegatives) {
    public int accepted() {
        return truePositives + falsePositives;
    }

    public int rejected() {
        return falseNegatives + trueNegatives;
    }

    /** TP/(TP + FP) and FP/(TP + FP). */
    public double[] acceptedRow() {
        return new double[] {(double) truePositives / accepted(), (double) falsePositives / accepted()};
    }

    /** FN/(TN + FN) and TN/(TN + FN). */
    public double[] rejectedRow() {
        return new double[] {(double) falseNegatives / rejected(), (double) trueNegatives / rejected()};
    }
}
