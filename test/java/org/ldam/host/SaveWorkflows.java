package org.ldam.host;

import java.nio.file.Path;
import java.util.List;

/** Has KNIME build the archives of a folder of workflow texts. The workflows profile of the build calls it. */
public final class SaveWorkflows {
    private SaveWorkflows() {
    }

    /** Takes the folder of the texts and the folder for the archives. */
    public static void main(String[] folders) throws Exception {
        // KNIME writes the user's name into a workflow, as its author.
        System.out.print(TestFragment.install(Installation.named()).run(List.of("-Duser.name=LDAM"), List.of("save",
                Path.of(folders[0]).toAbsolutePath().toString(), Path.of(folders[1]).toAbsolutePath().toString()))
                .orFail().out());
    }
}
