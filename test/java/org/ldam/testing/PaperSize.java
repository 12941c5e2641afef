package org.ldam.testing;

/** The JUnit category of the checks that are too slow for every build. {@code mvn verify -Pfull} runs them. */
public interface PaperSize {
}
