package org.ldam.cli;

import java.util.concurrent.Callable;
import org.ldam.core.Parameter;
import org.ldam.methods.GpuCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "check-gpu", description = "Checks that the GPU gives the CPU's bits, and times both. This back end "
        + "has not yet run on a GPU.")
final class CheckGpuCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--threads", paramLabel = "N", description = "For the CPU. Default: 0, which is one for each core.")
    private int threads = Parameter.THREADS.defaultInt();

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        GpuCheck check = terminal.withProgress("Checking", progress -> GpuCheck.run(threads, progress));
        check.lines().forEach(line -> terminal.result("%s", line));
        return check.passed() ? 0 : 1;
    }
}
