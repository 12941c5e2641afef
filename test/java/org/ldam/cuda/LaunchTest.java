package org.ldam.cuda;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

/** How the work is cut into launches. The times are made up. */
public class LaunchTest {
    private static final Device.Capacity LARGE = new Device.Capacity(80, 48 * 1024);
    private static final Device.Capacity SMALL = new Device.Capacity(3, 48 * 1024);

    private static int settle(Pace pace, long nanosASweep) {
        for (int launch = 0; launch < 12; launch++) {
            pace.record(pace.sweeps(), pace.sweeps() * nanosASweep);
        }
        return pace.sweeps();
    }

    @Test
    public void launchesStartAtOneSweepAndGrowToTheTargetTime() {
        Pace pace = new Pace();
        assertEquals(1, pace.sweeps());
        pace.record(1, 0);
        assertEquals(4, pace.sweeps());
        assertEquals(2500, settle(pace, 10_000));
    }

    @Test
    public void aSlowLaunchShortensTheNextAtOnce() {
        Pace pace = new Pace();
        pace.record(settle(pace, 10_000), 250_000_000);
        assertEquals(250, pace.sweeps());
        assertEquals(1, settle(pace, 1_000_000_000));
    }

    @Test
    public void aLaunchCutShortByAnObserverKeepsThePace() {
        Pace pace = new Pace();
        settle(pace, 10_000);
        pace.record(1, 50_000);
        assertEquals(2500, pace.sweeps());
    }

    @Test
    public void thePapersRunStaysResidentWithTwoEvenRoundsOfWarps() {
        Geometry paper = new Geometry(2000, 50, 10);
        assertTrue(paper.resident(50, LARGE));
        assertTrue(paper.resident(50, SMALL));
        assertEquals("8 tiles of 5 pairs", 20 * 32, paper.residentThreads(50, LARGE));
    }

    @Test
    public void fewLongChainsAndSweepsTooLongForOneLaunchAreSpread() {
        Geometry longer = new Geometry(20_000, 50, 10);
        assertFalse(longer.resident(5, LARGE));
        assertTrue(longer.resident(80, LARGE));
        assertFalse(new Geometry(1_000_000, 50, 10).resident(80, LARGE));
    }
}
