package org.ldam.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;

/**
 * Gathers thousands of short vectors of a lattice, by replacing the longest of a pool with shorter sums and differences
 * of others. It starts in the last few coordinates and takes in the earlier ones two at a time; the first few are never
 * sieved, but only rounded. Pairs are sought among the vectors near a common centre, and screened by 256-bit sketches.
 */
final class Sieve {
    private static final int FIRST_DIMENSION = 28;
    /** A sieve in d dimensions needs some multiple of (4/3)^(d/2) vectors, which is how many lie within √(4/3) gh. */
    private static final double POOL = 3.2;
    private static final double SATURATED = 0.15;
    private static final int SMALLEST_POOL = 200;
    private static final int SKETCH_WORDS = 4;
    private static final int SKETCH_BITS = SKETCH_WORDS * Long.SIZE;
    private static final int SKETCH_TERMS = 4;
    /** Sketches that differ in at most this many bits may belong to a centre and a member of its bucket. */
    private static final int NEAR_CENTRE = 104;
    private static final int NEAR_PAIR = 94;
    private static final int FAR_PAIR = 150;
    private static final float BUCKET_COSINE = 0.29f;
    private static final float LIFT_REACH = 1.25f;
    private static final int VECTORS_PER_BUCKET = 40;
    private static final int MOST_FROM_BUCKET = 24;
    private static final int MOST_GENERATIONS = 60;
    private static final int PARALLEL_POOL = 3000;
    /** Comparisons of sketches that cost as much as a node of an enumeration. */
    private static final int COMPARISONS_PER_NODE = 8;

    private final int size;
    private final float[][] rows;
    private final double[] heuristic;
    private final long[] keys;
    private final int[] terms = new int[SKETCH_BITS * SKETCH_TERMS];
    private final UniformRandomProvider random;
    private final Progress progress;
    private final List<Entry> pool = new ArrayList<>();
    private final Set<Long> known = new HashSet<>();
    private final Map<Long, float[]> lifted = new LinkedHashMap<>();
    private final float goal;
    private boolean lifting;
    private long[] sketches = new long[0];
    /** The first coordinate that is sieved. */
    private int first;
    private long comparisons;

    /** A vector: its coefficients, and its coordinates, squared length and sketch from {@code first} on. */
    private final class Entry {
        private final float[] x;
        private final float[] y = new float[size];
        private final long[] sketch = new long[SKETCH_WORDS];
        private final float square;
        /** Linear in x, so that a sum is known for a repeat before it is made. */
        private final long key;

        /** The coefficients from {@code first} to {@code rounded} − 1 are chosen to make the vector short. */
        Entry(float[] x, int rounded) {
            this.x = x;
            FloatMatrices.addProduct(y, x, rows);
            for (int j = rounded - 1; j >= first; j--) {
                float multiple = (float) Math.rint(y[j] / rows[j][j]);
                x[j] -= multiple;
                FloatMatrices.addScaled(y, -multiple, rows[j]);
            }
            square = dot(y, y);
            key = key(x, first);
            for (int bit = 0, t = 0; bit < SKETCH_BITS; bit++, t += SKETCH_TERMS) {
                float side = (y[terms[t]] + y[terms[t + 1]]) - (y[terms[t + 2]] + y[terms[t + 3]]);
                sketch[bit >> 6] |= (long) (Float.floatToRawIntBits(side) >>> 31) << bit;
            }
        }
    }

    private record Harvest(List<Entry> entries, List<float[]> lifted, long comparisons) {
    }

    /** A sum too long for the pool is rounded in the first coordinates, and kept if its square is below the goal. */
    Sieve(double[][] triangle, double goal, UniformRandomProvider random, Progress progress) {
        this.goal = (float) goal;
        this.size = triangle.length;
        this.random = random;
        this.progress = progress;
        rows = new float[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                rows[i][j] = (float) triangle[i][j];
            }
        }
        heuristic = new Enumeration(triangle, 0, size).heuristic();
        keys = random.longs(size).toArray();
        first = size;
    }

    long nodes() {
        return comparisons / COMPARISONS_PER_NODE;
    }

    /** Sieves the last {@code dimension} coordinates, and returns the pool's coefficients with the others rounded. */
    List<float[]> run(int dimension, long maxNodes, int threads) {
        for (int d = Math.min(dimension, FIRST_DIMENSION + dimension % 2); d <= dimension && nodes() < maxNodes;
                d += 2) {
            double within = StrictMath.pow(4.0 / 3, d / 2.0);
            int capacity = (int) Math.max(SMALLEST_POOL, POOL * within);
            widen(size - d, capacity);
            lifting = d + 2 >= dimension;
            int needed = (int) Math.min(pool.size() - 1, SATURATED * within);
            for (int generation = 0; generation < MOST_GENERATIONS && nodes() < maxNodes
                    && pool.get(needed).square > 4.0 / 3 * heuristic[d]; generation++) {
                if (breed(capacity, capacity < PARALLEL_POOL ? 1 : threads) == 0) {
                    break;
                }
            }
        }
        int sieved = first;
        first = 0;
        return Stream.concat(lifted.values().stream(), pool.stream().map(entry -> {
            progress.checkCancelled();
            return new Entry(entry.x, sieved).x;
        })).toList();
    }

    private void widen(int start, int capacity) {
        int before = first;
        first = start;
        for (int t = 0; t < terms.length; t++) {
            do {
                terms[t] = first + random.nextInt(size - first);
            } while (repeats(t));
        }
        List<Entry> old = List.copyOf(pool);
        pool.clear();
        known.clear();
        for (Entry entry : old) {
            progress.checkCancelled();
            admit(new Entry(entry.x, before));
        }
        for (int j = first; j < size; j++) {
            float[] x = new float[size];
            x[j] = 1;
            admit(new Entry(x, j));
        }
        int half = (first + size) / 2;
        for (int tries = 0; pool.size() < capacity && tries < 2 * capacity; tries++) {
            progress.checkCancelled();
            float[] x = new float[size];
            for (int term = 0; term < 5; term++) {
                x[half + random.nextInt(size - half)] += random.nextBoolean() ? 1 : -1;
            }
            admit(new Entry(x, half));
        }
        comparisons += (long) SKETCH_BITS * pool.size();
        keepShortest(capacity);
    }

    private boolean repeats(int t) {
        for (int earlier = t - t % SKETCH_TERMS; earlier < t; earlier++) {
            if (terms[earlier] == terms[t]) {
                return true;
            }
        }
        return false;
    }

    private void admit(Entry entry) {
        if (entry.key != 0 && known.add(Math.abs(entry.key))) {
            pool.add(entry);
        }
    }

    private void keepShortest(int capacity) {
        pool.sort(Comparator.comparingDouble(entry -> entry.square));
        while (pool.size() > capacity) {
            known.remove(Math.abs(pool.remove(pool.size() - 1).key));
        }
        sketches = new long[SKETCH_WORDS * pool.size()];
        for (int e = 0; e < pool.size(); e++) {
            System.arraycopy(pool.get(e).sketch, 0, sketches, SKETCH_WORDS * e, SKETCH_WORDS);
        }
    }

    /** The buckets of one generation only read the pool, so threads cannot change what they find. */
    private int breed(int capacity, int threads) {
        int before = pool.size();
        float bound = pool.get(before * 3 / 4).square;
        int[] centres = random.ints(1 + before / VECTORS_PER_BUCKET, 0, 1 + before / 4).toArray();
        for (Harvest harvest : Parallel.map(centres.length, threads, b -> harvest(pool.get(centres[b]), bound))) {
            harvest.entries().forEach(this::admit);
            harvest.lifted().stream().filter(x -> lifted.size() < capacity)
                    .forEach(x -> lifted.putIfAbsent(Math.abs(key(x, 0)), x));
            comparisons += harvest.comparisons();
        }
        int added = pool.size() - before;
        keepShortest(capacity);
        return added;
    }

    /** With a and b both near the centre c, either a − b or a + b − c may be short. */
    private Harvest harvest(Entry centre, float bound) {
        progress.checkCancelled();
        Bucket bucket = new Bucket(centre);
        List<Entry> found = new ArrayList<>();
        List<float[]> lifts = new ArrayList<>();
        float[] multiples = new float[size];
        long[] near = bucket.sketches;
        int a = 1;
        for (; a < bucket.count && found.size() < MOST_FROM_BUCKET; a++) {
            for (int b = nextOutside(near, 0, a, near, a, NEAR_PAIR, FAR_PAIR); b < a;
                    b = nextOutside(near, b + 1, a, near, a, NEAR_PAIR, FAR_PAIR)) {
                Entry p = bucket.members[a];
                Entry q = bucket.members[b];
                int signP = bucket.products[a] > 0 ? 1 : -1;
                int signQ = bucket.products[b] > 0 ? 1 : -1;
                float twice = 2 * signP * signQ * dot(p.y, q.y);
                float pair = p.square + q.square - twice;
                float triple = p.square + q.square + twice + centre.square
                        - 2 * (Math.abs(bucket.products[a]) + Math.abs(bucket.products[b]));
                Sum sum = pair < triple ? new Sum(signP, p, -signQ, q, 0, centre, pair)
                        : new Sum(signP, p, signQ, q, -1, centre, triple);
                if (sum.square < bound) {
                    long key = sum.a * p.key + sum.b * q.key + sum.c * centre.key;
                    if (key != 0 && !known.contains(Math.abs(key))) {
                        found.add(new Entry(sum.coefficients(), first));
                    }
                } else if (lifting && sum.square < LIFT_REACH * bound) {
                    lift(sum, multiples, lifts);
                }
            }
        }
        return new Harvest(found, lifts, pool.size() + (long) a * a / 2 + (long) SKETCH_BITS * found.size());
    }

    /** a·p + b·q + c·r, with its squared length. */
    private record Sum(int a, Entry p, int b, Entry q, int c, Entry r, float square) {
        float[] coefficients() {
            float[] x = new float[p.x.length];
            for (int j = 0; j < x.length; j++) {
                x[j] = a * p.x[j] + b * q.x[j] + c * r.x[j];
            }
            return x;
        }
    }

    /** Babai's rounding, one coordinate at a time, for nearly every sum passes the goal within a few. */
    private void lift(Sum sum, float[] multiples, List<float[]> lifts) {
        float square = sum.square;
        for (int j = first - 1; j >= 0 && square < goal; j--) {
            float value = sum.a * sum.p.y[j] + sum.b * sum.q.y[j] + sum.c * sum.r.y[j];
            for (int k = j + 1; k < first; k++) {
                value -= multiples[k] * rows[k][j];
            }
            multiples[j] = (float) Math.rint(value / rows[j][j]);
            value -= multiples[j] * rows[j][j];
            square += value * value;
        }
        if (square < goal) {
            float[] x = sum.coefficients();
            FloatMatrices.addScaled(x, -1, multiples);
            lifts.add(x);
        }
    }

    private long key(float[] x, int from) {
        long sum = 0;
        for (int j = from; j < size; j++) {
            sum += ((long) x[j]) * keys[j];
        }
        return sum;
    }

    /** The vectors near a centre or near its opposite, with their sketches turned toward it. */
    private final class Bucket {
        private final Entry[] members;
        private final float[] products;
        private final long[] sketches;
        private int count;

        Bucket(Entry centre) {
            int total = pool.size();
            int room = (int) (6 * Math.sqrt(total));
            members = new Entry[room];
            products = new float[room];
            sketches = new long[SKETCH_WORDS * room];
            long[] all = Sieve.this.sketches;
            for (int e = 0; count < room; e++) {
                e = nextOutside(all, e, total, centre.sketch, 0, NEAR_CENTRE, SKETCH_BITS - NEAR_CENTRE);
                if (e == total) {
                    break;
                }
                Entry entry = pool.get(e);
                float product = dot(entry.y, centre.y);
                if (product * product > BUCKET_COSINE * BUCKET_COSINE * entry.square * centre.square) {
                    for (int w = 0; w < SKETCH_WORDS; w++) {
                        sketches[SKETCH_WORDS * count + w] = product > 0 ? entry.sketch[w] : ~entry.sketch[w];
                    }
                    members[count] = entry;
                    products[count++] = product;
                }
            }
        }
    }

    /** The first sketch in a range whose distance from another is at most {@code low} or at least {@code high}. */
    private static int nextOutside(long[] all, int from, int to, long[] others, int other, int low, int high) {
        long s0 = others[SKETCH_WORDS * other];
        long s1 = others[SKETCH_WORDS * other + 1];
        long s2 = others[SKETCH_WORDS * other + 2];
        long s3 = others[SKETCH_WORDS * other + 3];
        for (int at = SKETCH_WORDS * from; at < SKETCH_WORDS * to; at += SKETCH_WORDS) {
            int distance = Long.bitCount(all[at] ^ s0) + Long.bitCount(all[at + 1] ^ s1)
                    + Long.bitCount(all[at + 2] ^ s2) + Long.bitCount(all[at + 3] ^ s3);
            if (distance <= low || distance >= high) {
                return at / SKETCH_WORDS;
            }
        }
        return to;
    }

    private float dot(float[] a, float[] b) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        int j = first;
        for (; j + 3 < size; j += 4) {
            s0 += a[j] * b[j];
            s1 += a[j + 1] * b[j + 1];
            s2 += a[j + 2] * b[j + 2];
            s3 += a[j + 3] * b[j + 3];
        }
        for (; j < size; j++) {
            s0 += a[j] * b[j];
        }
        return (s0 + s1) + (s2 + s3);
    }
}
