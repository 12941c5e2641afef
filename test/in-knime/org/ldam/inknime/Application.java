package org.ldam.inknime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.internal.TextListener;
import org.junit.runner.JUnitCore;
import org.knime.core.node.KNIMEConstants;

/**
 * Starts inside KNIME. Its arguments are {@code test CLASS...}, which runs JUnit tests, or {@code save SOURCE FOLDER},
 * which builds a workflow from each text file of a folder.
 */
public final class Application implements IApplication {
    /** The project's root. */
    static final Path PROJECT = Path.of(System.getProperty("ldam.project"));
    /** Where the tests leave what the outer build looks at. */
    static final Path SCRATCH = Path.of(System.getProperty("ldam.scratch"));

    @Override
    public Object start(IApplicationContext context) throws Exception {
        List<String> arguments = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        System.out.println("KNIME " + KNIMEConstants.VERSION + " on Java " + Runtime.version().feature());
        if ("save".equals(arguments.get(0))) {
            WorkflowArchive.saveAll(Path.of(arguments.get(1)), Path.of(arguments.get(2)));
            return EXIT_OK;
        }
        List<Class<?>> tests = new ArrayList<>();
        for (String name : arguments.subList(1, arguments.size())) {
            tests.add(Class.forName(name));
        }
        JUnitCore junit = new JUnitCore();
        junit.addListener(new TextListener(System.out));
        return junit.run(tests.toArray(Class<?>[]::new)).wasSuccessful() ? EXIT_OK : 1;
    }

    @Override
    public void stop() {
    }
}
