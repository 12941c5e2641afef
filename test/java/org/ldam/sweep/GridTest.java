package org.ldam.sweep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.ldam.core.BadInputException;
import org.ldam.methods.Method;

public class GridTest {
    @Test
    public void theLastAxisChangesFastest() {
        assertEquals("[layers=3 beta=1, layers=4 beta=1, layers=3 beta=Infinity, layers=4 beta=Infinity]",
                Grid.DEFAULTS.with("beta=1, inf").with("Layers=3,4").settings().toString());
    }

    @Test
    public void aRangeHoldsTheDecimalsThatAUserWouldType() {
        assertEquals(List.of(0.0, 0.1, 0.2, 0.3, 1.0), Grid.DEFAULTS.with("field=0:0.3:0.1,1").settings().stream()
                .map(setting -> setting.value(Axis.FIELD)).toList());
    }

    @Test
    public void oneAxisOfTheMiniBatchesBringsTheDefaultsOfTheOthers() {
        assertFalse(Setting.of(Map.of()).has(Axis.BATCH_SIZE));
        assertEquals(25, Setting.of(Map.of(Axis.EXAMPLE_QUALITY, 0.3)).count(Axis.BATCH_SIZE));
    }

    @Test
    public void aSettingListedTwiceRunsOnce() {
        assertEquals(3, Sweep.plan(Grid.DEFAULTS.with("beta=2,2.0").settings(), Method.PAPER, 3, 1).runs().size());
    }

    @Test
    public void aBadGridIsRefusedWithItsCause() {
        Map.of("temperature=1", "is not a setting", "beta", "NAME=V1", "beta=1,,2", "not a number", "beta=2d",
                "not a number", "layers=2.5", "whole number", "beta=0", "above 0", "field=1:0:0.1", "going up",
                "field=0:1:1e-12", "more than 1000000 runs", "pattern-count=3", "twice", "examples=2", "batch-size")
                .forEach((text, cause) -> {
                    String reason = assertThrows(text, BadInputException.class,
                            () -> Grid.DEFAULTS.with("pattern-count=2").with(text).settings()).reason();
                    assertTrue(reason, reason.contains(cause));
                });
    }
}
