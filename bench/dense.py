"""Times the paper's own way, an N×N matrix in NumPy, on one thread."""
import os
import time

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy as np  # noqa: E402 (the threads must be set first)

N, K, L, M, SWEEPS = 2000, 50, 10, 50, 40
BETA, LAMBDA, H = 2, 0.2, 0.1

random = np.random.default_rng(1)
xi = random.choice(np.float32([-1, 1]), (K, N))
j = xi.T @ xi / np.float32(N)
x = np.sign(random.standard_normal((M, 1, K), np.float32) @ xi)
sigma = np.repeat(x, L, axis=1)
off_diagonal = 1 - np.eye(L, dtype=np.float32)

times = []
for _ in range(SWEEPS):
    start = time.perf_counter()
    j_sigma = (sigma.reshape(-1, N) @ j).reshape(M, L, N)
    overlaps = j_sigma @ sigma.transpose(0, 2, 1) * off_diagonal / N
    h = j_sigma - LAMBDA * overlaps @ j_sigma + H * x
    sigma = np.sign(np.tanh(BETA * h) + 2 * random.random(h.shape, np.float32) - 1)
    times.append(time.perf_counter() - start)
print(f"{min(times) * 1e9 / sigma.size:.1f} ns for a spin update, in the best sweep")
