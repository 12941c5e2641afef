package org.ldam;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.ldam.kernel.Kernel;

public class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
    private static final String[] SHELLS = {"org.ldam.cli..", "org.ldam.knime..", "org.ldam.io..", "org.ldam.view..",
        "org.ldam.reproduce.."};

    @Test
    public void packagesFormNoCycle() {
        slices().matching("org.ldam.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    public void dataFlowsOneWayThroughTheStages() {
        List<String> stages = List.of("core", "patterns", "kernel", "mixtures", "backend", "dynamics", "candidates",
                "score", "methods", "sweep");
        for (int i = 1; i < stages.size(); i++) {
            noClasses().that().resideInAPackage("org.ldam." + stages.get(i - 1)).should().dependOnClassesThat()
                    .resideInAnyPackage(stages.stream().skip(i).map("org.ldam."::concat).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    public void engineKnowsNoShell() {
        noClasses().that().resideOutsideOfPackages(SHELLS).should().dependOnClassesThat().resideInAnyPackage(SHELLS)
                .check(CLASSES);
    }

    @Test
    public void engineTouchesNoFileButToLoadTheDriver() {
        noClasses().that().resideOutsideOfPackages(SHELLS).and().resideOutsideOfPackage("org.ldam.cuda").should()
                .dependOnClassesThat().resideInAPackage("java.nio.file..").check(CLASSES);
    }

    @Test
    public void eachFrameworkStaysInItsPackage() {
        Map.of("org.knime..", "org.ldam.knime..", "org.knime.core.webui..", "org.ldam.knime.webui", "picocli..",
                "org.ldam.cli", "jcuda..", "org.ldam.cuda", "org.apache.spark..", "org.ldam.spark")
                .forEach((framework, home) -> noClasses().that().resideOutsideOfPackage(home).should()
                        .dependOnClassesThat().resideInAPackage(framework).check(CLASSES));
    }

    @Test
    public void onlyVectorClassesNeedTheVectorModule() {
        noClasses().that().haveNameNotMatching(".*\\.Vector\\w+(\\$.*)?").should().dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector").check(CLASSES);
    }

    /** These multiply by J, draw from its law, store it, or count its rows. */
    @Test
    public void noMethodPeeksAtThePatternsThatAKernelHolds() {
        noClasses().that().haveNameNotMatching(".*\\.(IntegerFactor|Mixer|KernelCodec)").should()
                .callMethod(Kernel.class, "signFactor").check(CLASSES);
    }

    @Test
    public void signaturesOfKnimeAreNeverCompiled() {
        assertEquals(List.of(), CLASSES.stream().map(JavaClass::getName).filter(name -> !name.startsWith("org.ldam."))
                .toList());
    }
}
