package org.ldam.dynamics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.ldam.patterns.Pattern;

/**
 * Tells a cycle from a resting state, which a time average cannot. At rest, under any noise, a layer resembles its
 * last state at least as much as any earlier one. In a cycle it is nearer to the state one period ago.
 */
final class CycleDetector {
    private static final int LONGEST_PERIOD = 12;
    /** The consecutive states that it keeps. */
    static final int MEMORY = 3 * LONGEST_PERIOD;

    /** The share of the spins by which a cycle must stand out, beside the chance variation of their count. */
    private static final double MARGIN = 0.01;
    private static final double DEVIATIONS = 2;

    private final Deque<List<Pattern>> history = new ArrayDeque<>();

    void add(List<Pattern> states) {
        if (history.size() == MEMORY) {
            history.removeFirst();
        }
        history.addLast(states);
    }

    boolean oscillates() {
        for (int a = 0; a < history.getLast().size(); a++) {
            int layer = a;
            if (oscillates(history.stream().map(states -> states.get(layer)).toList())) {
                return true;
            }
        }
        return false;
    }

    private static boolean oscillates(List<Pattern> states) {
        int longest = Math.min(LONGEST_PERIOD, states.size() / 3);
        if (longest < 2) {
            return false;
        }
        double step = meanDistance(states, 1, longest);
        double margin = MARGIN * states.get(0).length() + DEVIATIONS * Math.sqrt(step);
        for (int period = 2; period <= longest; period++) {
            double distance = meanDistance(states, period, longest);
            if (distance == 0 ? step > 0 : step - distance > margin) {
                return true;
            }
        }
        return false;
    }

    private static double meanDistance(List<Pattern> states, int lag, int from) {
        double sum = 0;
        for (int t = from; t < states.size(); t++) {
            sum += states.get(t).distance(states.get(t - lag));
        }
        return sum / (states.size() - from);
    }
}
