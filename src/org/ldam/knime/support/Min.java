package org.ldam.knime.support;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.ldam.core.Parameter;

/** A {@link Parameter}'s lower limit in a dialog. An annotation can name only a class, so each has its own. */
public abstract class Min extends NumberInputWidgetValidation.MinValidation {
    private final Parameter parameter;

    Min(Parameter parameter) {
        this.parameter = parameter;
    }

    @Override
    protected double getMin() {
        return parameter.min();
    }

    @Override
    public boolean isExclusive() {
        return parameter.minExcluded();
    }

    public static final class OfPatternCount extends Min {
        OfPatternCount() {
            super(Parameter.PATTERN_COUNT);
        }
    }

    public static final class OfLength extends Min {
        OfLength() {
            super(Parameter.LENGTH);
        }
    }

    public static final class OfBias extends Min {
        OfBias() {
            super(Parameter.BIAS);
        }
    }

    public static final class OfCorrelation extends Min {
        OfCorrelation() {
            super(Parameter.CORRELATION);
        }
    }

    public static final class OfImageWidth extends Min {
        OfImageWidth() {
            super(Parameter.IMAGE_WIDTH);
        }
    }

    public static final class OfImageHeight extends Min {
        OfImageHeight() {
            super(Parameter.IMAGE_HEIGHT);
        }
    }

    public static final class OfExamples extends Min {
        OfExamples() {
            super(Parameter.EXAMPLES);
        }
    }

    public static final class OfExampleQuality extends Min {
        OfExampleQuality() {
            super(Parameter.EXAMPLE_QUALITY);
        }
    }

    public static final class OfMixtureCount extends Min {
        OfMixtureCount() {
            super(Parameter.MIXTURE_COUNT);
        }
    }

    public static final class OfBatchSize extends Min {
        OfBatchSize() {
            super(Parameter.BATCH_SIZE);
        }
    }

    public static final class OfDreamStrength extends Min {
        OfDreamStrength() {
            super(Parameter.DREAM_STRENGTH);
        }
    }

    public static final class OfDreamSteps extends Min {
        OfDreamSteps() {
            super(Parameter.DREAM_STEPS);
        }
    }

    public static final class OfLayers extends Min {
        OfLayers() {
            super(Parameter.LAYERS);
        }
    }

    public static final class OfBeta extends Min {
        OfBeta() {
            super(Parameter.BETA);
        }
    }

    public static final class OfLambda extends Min {
        OfLambda() {
            super(Parameter.LAMBDA);
        }
    }

    public static final class OfField extends Min {
        OfField() {
            super(Parameter.FIELD);
        }
    }

    public static final class OfSweeps extends Min {
        OfSweeps() {
            super(Parameter.SWEEPS);
        }
    }

    public static final class OfWindow extends Min {
        OfWindow() {
            super(Parameter.WINDOW);
        }
    }

    public static final class OfTolerance extends Min {
        OfTolerance() {
            super(Parameter.TOLERANCE);
        }
    }

    public static final class OfTracedMixtures extends Min {
        OfTracedMixtures() {
            super(Parameter.TRACED_MIXTURES);
        }
    }

    public static final class OfTraceInterval extends Min {
        OfTraceInterval() {
            super(Parameter.TRACE_INTERVAL);
        }
    }

    public static final class OfAcceptance extends Min {
        OfAcceptance() {
            super(Parameter.ACCEPTANCE);
        }
    }

    public static final class OfDuplicateOverlap extends Min {
        OfDuplicateOverlap() {
            super(Parameter.DUPLICATE_OVERLAP);
        }
    }

    public static final class OfMatchOverlap extends Min {
        OfMatchOverlap() {
            super(Parameter.MATCH_OVERLAP);
        }
    }

    public static final class OfThreads extends Min {
        OfThreads() {
            super(Parameter.THREADS);
        }
    }

    public static final class OfStepBudget extends Min {
        OfStepBudget() {
            super(Parameter.STEP_BUDGET);
        }
    }

    public static final class OfRepetitions extends Min {
        OfRepetitions() {
            super(Parameter.REPETITIONS);
        }
    }

    public static final class OfRank extends Min {
        OfRank() {
            super(Parameter.RANK);
        }
    }
}
