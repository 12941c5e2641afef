package org.ldam.inknime;

/** The paper's pipeline at a small size, with all its nodes at hand. */
record Pipeline(Node patterns, Node kernel, Node dreaming, Node mixtures, Node relaxation, Node filter, Node scorer) {
    static final int COUNT = 6;
    static final int LENGTH = 500;
    static final int MIXTURES = 12;
    static final int LAYERS = 3;
    static final int SWEEPS = 300;
    static final long SEED = 7;

    static Pipeline in(Flow flow) {
        Node patterns = flow.add("Pattern Generator").set("patternCount", COUNT, "length", LENGTH, "seed", SEED);
        Node kernel = flow.add("Hebbian Kernel", patterns);
        Node dreaming = flow.add("Dreaming", kernel);
        Node mixtures = flow.add("Mixture Generator").wire(1, kernel).set("mixtureCount", MIXTURES, "seed", SEED);
        Node relaxation = relaxation(flow, kernel, mixtures).wire(3, patterns);
        Node filter = flow.add("Candidate Filter", relaxation, dreaming);
        return new Pipeline(patterns, kernel, dreaming, mixtures, relaxation, filter,
                flow.add("Reconstruction Scorer", filter, patterns, filter.out(1)));
    }

    static Node relaxation(Flow flow, Port kernel, Port mixtures) {
        return flow.add("L-Layer Relaxation", kernel, mixtures).set("layers", LAYERS, "sweeps", SWEEPS, "seed", SEED);
    }
}
