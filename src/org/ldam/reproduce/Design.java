package org.ldam.reproduce;

import java.util.List;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.sweep.Run;
import org.ldam.sweep.Slice;

/** One figure: what to run, and what to make of the rows. */
interface Design {
    List<Run> runs(Scale scale, long seed);

    /** The seed, the hardware and the progress are for a figure that is no sweep. */
    Report report(Slice rows, long seed, Hardware hardware, Progress progress);
}
