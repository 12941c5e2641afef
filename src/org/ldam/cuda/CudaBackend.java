package org.ldam.cuda;

import java.util.List;
import org.ldam.backend.Backend;
import org.ldam.backend.Chain;
import org.ldam.backend.Ensemble;
import org.ldam.backend.IntegerFactor;
import org.ldam.backend.Problem;
import org.ldam.core.Progress;

/**
 * Runs many chains at once on an NVIDIA GPU. Whatever the driver refuses, in any method here or of an ensemble, comes
 * out as a {@link CudaFailure}. All ensembles use the same device memory, so loading one ends the one before.
 */
public final class CudaBackend implements Backend {
    private final Lease lease;
    private final Plan plan;
    private final CudaEnsemble.Kernels kernels;

    private CudaBackend(Lease lease, Problem problem, int chains) {
        this.lease = lease;
        IntegerFactor factor = problem.factor();
        String kind = factor instanceof IntegerFactor.Signs ? "Signs" : "Rounded";
        lease.open();
        kernels = new CudaEnsemble.Kernels(lease.device().kernel("resident" + kind),
                lease.device().kernel("spread" + kind));
        plan = Plan.allocate(lease, problem, new Geometry(factor.length(), factor.rank(), problem.layers()), chains);
    }

    /**
     * Starts the driver if need be, and uploads the problem.
     *
     * @param chains how many there are to run
     * @param progress asked only for a cancel, which can thus be heard within a long sweep
     */
    public static CudaBackend open(Problem problem, int chains, Progress progress) {
        Driver.load();
        Lease lease = new Lease(progress);
        try {
            return lease.call(() -> new CudaBackend(lease, problem, chains));
        } catch (RuntimeException | Error e) {
            lease.close();
            throw e;
        }
    }

    @Override
    public String name() {
        return "cuda";
    }

    /** What the driver calls the GPU. */
    public String deviceName() {
        return lease.device().name();
    }

    @Override
    public int batchSize() {
        return plan.capacity();
    }

    @Override
    public boolean concurrent() {
        return false;
    }

    @Override
    public Ensemble load(List<Chain> chains) {
        if (chains.isEmpty() || chains.size() > batchSize()) {
            throw new IllegalArgumentException("A batch is 1 to " + batchSize() + " chains, not " + chains.size());
        }
        return new CudaEnsemble(lease, plan, kernels, chains);
    }

    @Override
    public void close() {
        lease.close();
    }
}
