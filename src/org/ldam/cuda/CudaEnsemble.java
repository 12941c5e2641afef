package org.ldam.cuda;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jcuda.driver.CUfunction;
import org.ldam.backend.Chain;
import org.ldam.backend.Ensemble;
import org.ldam.patterns.Pattern;

/** A batch of chains whose state stays on the device. */
final class CudaEnsemble implements Ensemble {
    private static final int SPREAD_THREADS = 256;

    private final Lease lease;
    private final Plan plan;
    private final Kernels kernels;
    private final Geometry geometry;
    private final Device.Capacity capacity;
    private final int chains;
    private final Pace pace = new Pace();
    private final long[] spins;
    private int sweep;
    private int downloadedSweep = -1;
    private long queuedWork;

    /** The two kernels of sweeps.cu for one kind of factor. */
    record Kernels(CUfunction resident, CUfunction spread) {
    }

    CudaEnsemble(Lease lease, Plan plan, Kernels kernels, List<Chain> batch) {
        this.lease = lease;
        this.plan = plan;
        this.kernels = kernels;
        geometry = plan.geometry();
        capacity = lease.device().capacity();
        chains = batch.size();
        spins = new long[Math.toIntExact(chains * geometry.spinBytes() / Long.BYTES)];
        lease.run(() -> {
            plan.upload(lease, batch);
            spread(Phase.ENTER, 0);
            await();
        });
    }

    @Override
    public int advance(int sweeps) {
        int count = Math.min(sweeps, pace.sweeps());
        long start = System.nanoTime();
        lease.run(() -> {
            if (geometry.resident(chains, capacity)) {
                lease.launch(kernels.resident(), new Lease.Grid(chains, 1, geometry.residentThreads(chains, capacity),
                        (int) geometry.workspaceBytes()), plan.struct(), sweep, count);
            } else {
                for (int t = sweep; t < sweep + count; t++) {
                    for (Phase phase : Phase.SWEEP) {
                        spread(phase, t);
                    }
                }
            }
            await();
        });
        pace.record(count, System.nanoTime() - start);
        sweep += count;
        return count;
    }

    /** Runs a phase over the whole device, in slices if it is long: some chains at a time, or a part of one. */
    private void spread(Phase phase, int sweepNumber) {
        long budget = Geometry.SLICE_WORK * capacity.multiprocessors();
        long itemWork = geometry.itemWork(phase);
        int items = geometry.items(phase);
        long fitting = Math.max(1, budget / itemWork / SPREAD_THREADS) * SPREAD_THREADS;
        int itemStep = (int) Math.min(items, fitting);
        int chainStep = (int) Math.min(chains, fitting / itemStep);
        for (int chain = 0; chain < chains; chain += chainStep) {
            int count = Math.min(chainStep, chains - chain);
            for (int from = 0; from < items; from += itemStep) {
                int size = Math.min(itemStep, items - from);
                long work = itemWork * size * count;
                if (queuedWork + work > budget) {
                    await();
                }
                lease.launch(kernels.spread(), new Lease.Grid(Geometry.ceilDiv(size, SPREAD_THREADS), count,
                        SPREAD_THREADS, 0), plan.struct(), phase.code(), sweepNumber, chain, from, from + size);
                queuedWork += work;
            }
        }
    }

    private void await() {
        lease.await();
        queuedWork = 0;
    }

    /** The first call after an advance fetches all the chains. */
    @Override
    public List<Pattern> states(int chain) {
        if (downloadedSweep != sweep) {
            lease.run(() -> lease.download(plan.spins(), spins));
            downloadedSweep = sweep;
        }
        int words = geometry.words() / 2;
        return IntStream.range(chain * geometry.layers(), (chain + 1) * geometry.layers())
                .mapToObj(row -> Pattern.ofWords(geometry.length(),
                        Arrays.copyOfRange(spins, row * words, (row + 1) * words)))
                .toList();
    }
}
