package org.ldam.dynamics;

/** How the layers repel each other. */
public enum Coupling {
    /** h_a = Jσ_a − (λ/N) Σ_{b≠a} (σ_b·Jσ_a) Jσ_b + H·x. */
    SQUARED,
    /** h_a = Jσ_a − λ Σ_{b≠a} Jσ_b + H·x, the paper's first model. */
    LINEAR
}
