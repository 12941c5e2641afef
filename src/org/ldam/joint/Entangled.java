package org.ldam.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ldam.candidates.SignRule;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/**
 * Finds the patterns that are no axes of the lattice, because they are repeated or tied to others. Each is a vector y
 * of the dual lattice with |y| ≤ 1, and together they satisfy Σ n·yyᵀ = 1. So it lists those vectors, and solves for
 * their numbers n.
 */
final class Entangled {
    private static final int MOST_CANDIDATES = 600;
    private static final long MOST_NODES = 500_000;
    private static final int MOST_TRIALS = 300_000;
    private static final double[] RADII = {1.0 / 64, 1.0 / 16, 0.25, 0.5, 0.8, 1 + Remainder.ROUNDING};
    private static final double NEGLIGIBLE = 1e-7;

    private final List<Pattern> candidates;
    private final int count;
    private final Budget budget;
    /** The normal equations in reduced row echelon form, with the right-hand side last. */
    private final double[][] equations;
    private final List<Integer> bound = new ArrayList<>();
    private final List<Integer> free = new ArrayList<>();
    private final List<List<Pattern>> solutions = new ArrayList<>();
    private final double[] squares;
    private final int dimension;
    private int trials;

    /** The patterns, each as often as it occurs, and whether others would do as well. */
    record Solution(List<Pattern> patterns, Uniqueness uniqueness) {
        static final Solution NONE = new Solution(List.of(), Uniqueness.UNKNOWN);
    }

    private Entangled(Map<Pattern, double[]> vectors, int dimension, int count, Budget budget) {
        this.candidates = List.copyOf(vectors.keySet());
        this.count = count;
        this.dimension = dimension;
        this.budget = budget;
        List<double[]> y = List.copyOf(vectors.values());
        squares = y.stream().mapToDouble(v -> Vectors.dot(v, v)).toArray();
        equations = new double[y.size()][y.size() + 1];
        for (int a = 0; a < y.size(); a++) {
            for (int b = 0; b < y.size(); b++) {
                double product = Vectors.dot(y.get(a), y.get(b));
                equations[a][b] = product * product / (squares[a] * squares[b]);
            }
            equations[a][y.size()] = 1;
        }
        eliminate();
    }

    /** Widens the list of candidates until it is complete or too long; only a complete list can prove uniqueness. */
    static Solution solve(Remainder remainder, Lattice dual, int count, Budget budget) {
        Map<Pattern, double[]> vectors = new LinkedHashMap<>();
        for (int i = 0; i < dual.size(); i++) {
            double[] x = new double[dual.size()];
            x[i] = 1;
            consider(remainder, dual.coordinates(x), vectors);
        }
        Enumeration enumeration = new Enumeration(dual.triangle(), 0, dual.size());
        Solution best = Solution.NONE;
        for (double radius : RADII) {
            double[] bounds = new double[dual.size()];
            Arrays.fill(bounds, radius);
            long limit = Math.min(budget.nodesLeft(), MOST_NODES * Long.SIZE / Math.max(Long.SIZE,
                    remainder.rank() * remainder.rank() / 16));
            long nodes = enumeration.run(bounds, limit, (x, length) -> {
                budget.silent().checkCancelled();
                if (vectors.size() <= MOST_CANDIDATES) {
                    consider(remainder, dual.coordinates(x), vectors);
                }
            }, budget.silent());
            budget.spendNodes(nodes);
            if (vectors.size() > MOST_CANDIDATES) {
                break;
            }
            boolean complete = nodes < limit;
            Solution solution = new Entangled(vectors, dual.size(), count, budget).solution(complete && radius > 1);
            best = solution.patterns().isEmpty() ? best : solution;
            if (!complete || best.uniqueness() == Uniqueness.AMBIGUOUS) {
                break;
            }
        }
        return best;
    }

    private static void consider(Remainder remainder, double[] y, Map<Pattern, double[]> vectors) {
        if (Vectors.dot(y, y) < 1 + Remainder.ROUNDING) {
            remainder.signsAt(y).ifPresent(pattern -> vectors.putIfAbsent(SignRule.CLEAR_CORNER.apply(pattern), y));
        }
    }

    /** The unknowns are n·|y|². The matrix is positive semi-definite, so a zero pivot means a zero row. */
    private void eliminate() {
        for (int c = 0; c < equations.length; c++) {
            budget.silent().checkCancelled();
            double[] row = equations[c];
            double pivot = row[c];
            if (pivot < NEGLIGIBLE) {
                free.add(c);
                continue;
            }
            bound.add(c);
            Arrays.setAll(row, j -> row[j] / pivot);
            for (double[] other : equations) {
                if (other != row) {
                    Vectors.addScaled(other, -other[c], row);
                }
            }
        }
    }

    private Solution solution(boolean complete) {
        double[] weights = bound.stream().mapToDouble(c -> equations[c][equations.length]).toArray();
        // Few free candidates first: most of them are no patterns.
        for (int size = 0; size <= (free.isEmpty() ? 0 : count) && isOpen(); size++) {
            choose(0, size, weights, new ArrayList<>());
        }
        if (solutions.isEmpty()) {
            return Solution.NONE;
        }
        return new Solution(solutions.get(0), solutions.size() > 1 ? Uniqueness.AMBIGUOUS
                : complete && trials < MOST_TRIALS ? Uniqueness.PROVEN : Uniqueness.UNKNOWN);
    }

    private boolean isOpen() {
        return solutions.size() < 2 && trials < MOST_TRIALS;
    }

    /** Tries each way to take {@code more} of the free candidates, which fixes the numbers of the others. */
    private void choose(int from, int more, double[] weights, List<Integer> chosen) {
        trials++;
        budget.silent().checkCancelled();
        if (more == 0) {
            accept(weights, chosen);
            return;
        }
        for (int f = from; f < free.size() && isOpen(); f++) {
            int c = free.get(f);
            if ((Collections.frequency(chosen, c) + 1) * squares[c] < 1 + Remainder.ROUNDING) {
                chosen.add(c);
                choose(f, more - 1, IntStream.range(0, weights.length)
                        .mapToDouble(b -> weights[b] - squares[c] * equations[bound.get(b)][c]).toArray(), chosen);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private void accept(double[] weights, List<Integer> chosen) {
        List<Pattern> patterns = new ArrayList<>();
        double trace = 0;
        for (int b = 0; b < weights.length; b++) {
            double number = weights[b] / squares[bound.get(b)];
            if (number < -0.5 || number > count + 0.5 || Math.abs(number - Math.rint(number)) > 1e-4) {
                return;
            }
            patterns.addAll(Collections.nCopies((int) Math.rint(number), candidates.get(bound.get(b))));
            trace += weights[b];
        }
        for (int c : chosen) {
            patterns.add(candidates.get(c));
            trace += squares[c];
        }
        // A least-squares fit to the identity is exact when it has the identity's trace.
        if (patterns.size() == count && Math.abs(trace - dimension) < 1e-4) {
            solutions.add(patterns);
        }
    }
}
