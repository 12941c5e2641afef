package org.ldam.view;

/** Equal bins of a round width. Each holds its lower edge, and the last holds its upper edge too. */
record Bins(double start, double width, int count) {
    private static final int MOST = 60;
    private static final double[] ROUND_WIDTHS = {1, 2, 2.5, 5, 10};
    /** In bins. It keeps 0.3, which is a hair below 3 × 0.1, out of the bin below. */
    private static final double ROUNDING = 1e-9;

    static Bins covering(double low, double high) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= 1e-6 * size) {
            double margin = size == 0 ? 1 : 0.05 * size;
            return covering(low - margin, high + margin);
        }
        double width = roundUp((high - low) / MOST);
        double first = Math.floor(low / width + ROUNDING);
        return new Bins(first * width, width, (int) (Math.ceil(high / width - ROUNDING) - first));
    }

    private static double roundUp(double width) {
        double power = Math.pow(10, Math.floor(Math.log10(width)));
        int i = 0;
        while (ROUND_WIDTHS[i] * power < width * (1 - ROUNDING)) {
            i++;
        }
        return ROUND_WIDTHS[i] * power;
    }

    /** How many of the values fall in each bin. Those outside all bins are not counted. */
    double[] counts(double[] values) {
        double[] counts = new double[count];
        for (double value : values) {
            double place = (value - start) / width;
            if (place >= -ROUNDING && place <= count + ROUNDING) {
                counts[Math.min(count - 1, (int) (place + ROUNDING))]++;
            }
        }
        return counts;
    }
}
