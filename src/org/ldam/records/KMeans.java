package org.ldam.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.Progress;
import org.ldam.kernel.Vectors;

/** Lloyd's k-means with the seeding of k-means++, which here adds centres to those of a grouping that exists. */
final class KMeans {
    private static final int ROUNDS = 8;

    private KMeans() {
    }

    /** New labels for the points, with at most {@code count} different ones. */
    static int[] refine(double[][] points, int[] labels, int count, UniformRandomProvider random, Progress progress) {
        List<double[]> centres = centres(points, labels);
        double[] distances = new double[points.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int c = 0; c < count; c++) {
            progress.checkCancelled();
            if (c == centres.size()) {
                double target = random.nextDouble() * Arrays.stream(distances).sum();
                int m = 0;
                for (; m < points.length - 1 && target >= distances[m]; m++) {
                    target -= distances[m];
                }
                centres.add(points[m]);
            }
            double[] centre = centres.get(c);
            Arrays.setAll(distances, m -> Math.min(distances[m], squaredDistance(points[m], centre)));
        }
        int[] next = nearest(points, centres, progress);
        for (int round = 1; round < ROUNDS; round++) {
            next = nearest(points, centres(points, next), progress);
        }
        return next;
    }

    private static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += (a[j] - b[j]) * (a[j] - b[j]);
        }
        return sum;
    }

    private static int[] nearest(double[][] points, List<double[]> centres, Progress progress) {
        double[] halves = centres.stream().mapToDouble(centre -> Vectors.dot(centre, centre) / 2).toArray();
        int[] labels = new int[points.length];
        for (int m = 0; m < points.length; m++) {
            progress.checkCancelled();
            double most = Double.NEGATIVE_INFINITY;
            for (int c = 0; c < halves.length; c++) {
                double value = Vectors.dot(points[m], centres.get(c)) - halves[c];
                if (value > most) {
                    most = value;
                    labels[m] = c;
                }
            }
        }
        return labels;
    }

    private static List<double[]> centres(double[][] points, int[] labels) {
        int[] sizes = new int[Arrays.stream(labels).max().orElseThrow() + 1];
        Arrays.stream(labels).forEach(label -> sizes[label]++);
        double[][] means = new double[sizes.length][points[0].length];
        for (int m = 0; m < points.length; m++) {
            Vectors.addScaled(means[labels[m]], 1.0 / sizes[labels[m]], points[m]);
        }
        List<double[]> centres = new ArrayList<>();
        for (int c = 0; c < sizes.length; c++) {
            if (sizes[c] > 0) {
                centres.add(means[c]);
            }
        }
        return centres;
    }
}
