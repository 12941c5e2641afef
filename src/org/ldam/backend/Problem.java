package org.ldam.backend;

/**
 * What all the chains of a run share.
 *
 * @param squared whether the layers repel by the squared model, and not the linear one
 */
public record Problem(IntegerFactor factor, ThermalNoise noise, int layers, double beta, double lambda, double field,
        boolean squared) {
}
