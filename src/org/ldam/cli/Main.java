package org.ldam.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.ldam.core.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code ldam}. */
@Command(name = "ldam", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT, sortOptions = false,
        versionProvider = Main.Version.class, usageHelpWidth = 110,
        description = "Recovers hidden binary patterns with L-directional associative memories.",
        subcommands = {DemoCommand.class, ReconstructCommand.class, ReproduceCommand.class, SweepCommand.class,
            CheckGpuCommand.class})
public final class Main {
    static final int BAD_INPUT = 2;

    private Main() {
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(arguments, writer(System.out), writer(System.err)));
    }

    /** Returns the exit code. */
    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine commandLine = new CommandLine(new Main()).setOut(out).setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> usageError(e, given.length == 0, err))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof BadInputException bad) {
                        return refuse(err, bad.reason());
                    }
                    throw e;
                });
        try {
            return commandLine.execute(arguments);
        } catch (OutOfMemoryError e) {
            return refuse(err, "Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB is too small for "
                    + "this run. Give it more, as in LDAM_JAVA_OPTIONS=-Xmx8g, or make the problem smaller.");
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int usageError(ParameterException e, boolean noArguments, PrintWriter err) {
        if (noArguments) {
            e.getCommandLine().usage(err);
            return BAD_INPUT;
        }
        return refuse(err, String.valueOf(e.getMessage()).replaceFirst("^Error: ", "") + ". See "
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    }

    private static int refuse(PrintWriter err, String reason) {
        err.println("ldam: " + Terminal.oneLine(reason));
        return BAD_INPUT;
    }

    /** Messages hold Greek letters, which Java would turn into question marks where no locale is set. */
    @SuppressWarnings("SystemConsoleNull") // Where there is always a console, its charset serves as well.
    private static PrintWriter writer(OutputStream stream) {
        Charset preferred = System.console() == null ? Charset.defaultCharset() : System.console().charset();
        return new PrintWriter(stream, true,
                preferred.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : preferred);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ldam " + Objects.requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "(not packaged)")};
        }
    }
}
