package org.ldam.knime.support;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.ldam.core.Parameter;

/** A {@link Parameter}'s upper limit in a dialog. An annotation can name only a class, so each has its own. */
public abstract class Max extends NumberInputWidgetValidation.MaxValidation {
    private final Parameter parameter;

    Max(Parameter parameter) {
        this.parameter = parameter;
    }

    @Override
    protected double getMax() {
        return Math.min(parameter.max(), Double.MAX_VALUE);
    }

    public static final class OfPatternCount extends Max {
        OfPatternCount() {
            super(Parameter.PATTERN_COUNT);
        }
    }

    public static final class OfLength extends Max {
        OfLength() {
            super(Parameter.LENGTH);
        }
    }

    public static final class OfBias extends Max {
        OfBias() {
            super(Parameter.BIAS);
        }
    }

    public static final class OfCorrelation extends Max {
        OfCorrelation() {
            super(Parameter.CORRELATION);
        }
    }

    public static final class OfImageWidth extends Max {
        OfImageWidth() {
            super(Parameter.IMAGE_WIDTH);
        }
    }

    public static final class OfImageHeight extends Max {
        OfImageHeight() {
            super(Parameter.IMAGE_HEIGHT);
        }
    }

    public static final class OfExamples extends Max {
        OfExamples() {
            super(Parameter.EXAMPLES);
        }
    }

    public static final class OfExampleQuality extends Max {
        OfExampleQuality() {
            super(Parameter.EXAMPLE_QUALITY);
        }
    }

    public static final class OfMixtureCount extends Max {
        OfMixtureCount() {
            super(Parameter.MIXTURE_COUNT);
        }
    }

    public static final class OfBatchSize extends Max {
        OfBatchSize() {
            super(Parameter.BATCH_SIZE);
        }
    }

    public static final class OfDreamStrength extends Max {
        OfDreamStrength() {
            super(Parameter.DREAM_STRENGTH);
        }
    }

    public static final class OfDreamSteps extends Max {
        OfDreamSteps() {
            super(Parameter.DREAM_STEPS);
        }
    }

    public static final class OfLayers extends Max {
        OfLayers() {
            super(Parameter.LAYERS);
        }
    }

    public static final class OfBeta extends Max {
        OfBeta() {
            super(Parameter.BETA);
        }
    }

    public static final class OfLambda extends Max {
        OfLambda() {
            super(Parameter.LAMBDA);
        }
    }

    public static final class OfField extends Max {
        OfField() {
            super(Parameter.FIELD);
        }
    }

    public static final class OfSweeps extends Max {
        OfSweeps() {
            super(Parameter.SWEEPS);
        }
    }

    public static final class OfWindow extends Max {
        OfWindow() {
            super(Parameter.WINDOW);
        }
    }

    public static final class OfTolerance extends Max {
        OfTolerance() {
            super(Parameter.TOLERANCE);
        }
    }

    public static final class OfTracedMixtures extends Max {
        OfTracedMixtures() {
            super(Parameter.TRACED_MIXTURES);
        }
    }

    public static final class OfTraceInterval extends Max {
        OfTraceInterval() {
            super(Parameter.TRACE_INTERVAL);
        }
    }

    public static final class OfAcceptance extends Max {
        OfAcceptance() {
            super(Parameter.ACCEPTANCE);
        }
    }

    public static final class OfDuplicateOverlap extends Max {
        OfDuplicateOverlap() {
            super(Parameter.DUPLICATE_OVERLAP);
        }
    }

    public static final class OfMatchOverlap extends Max {
        OfMatchOverlap() {
            super(Parameter.MATCH_OVERLAP);
        }
    }

    public static final class OfThreads extends Max {
        OfThreads() {
            super(Parameter.THREADS);
        }
    }

    public static final class OfStepBudget extends Max {
        OfStepBudget() {
            super(Parameter.STEP_BUDGET);
        }
    }

    public static final class OfRepetitions extends Max {
        OfRepetitions() {
            super(Parameter.REPETITIONS);
        }
    }

    public static final class OfRank extends Max {
        OfRank() {
            super(Parameter.RANK);
        }
    }
}
