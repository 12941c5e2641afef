package org.ldam.spark;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.ldam.cli.Cluster;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.sweep.Result;
import org.ldam.sweep.Run;
import org.ldam.sweep.Sweep;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * One job, with a task for each run. Spark starts tasks in the order of their partitions, repeats those of a lost
 * executor, and reports each partition once.
 */
public final class SparkCluster implements Cluster {
    private static final String LOG_SETTINGS = "log4j2.configurationFile";
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
    private static final String LOOPBACK = "127.0.0.1";

    @Override
    public void run(String master, Sweep sweep, BackendChoice backend, Progress progress, Consumer<Result> consumer) {
        boolean submitted = Boolean.getBoolean("SPARK_SUBMIT");
        if (!submitted && System.getProperty(LOG_SETTINGS) == null) {
            System.setProperty(LOG_SETTINGS, "classpath:org/ldam/spark/log4j2.properties");
        }
        List<Run> runs = sweep.longestFirst();
        double total = sweep.cost();
        DoubleAdder done = new DoubleAdder();
        SparkConf settings = settings(master, submitted);
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            // Unlike collect, runJob hands over each result as it arrives, so that a killed driver loses none.
            spark.sc().runJob(spark.parallelize(runs, runs.size()).rdd(), new RunTask(backend),
                    (Object partition, Result result) -> {
                        consumer.accept(result);
                        done.add(sweep.cost(result.run()));
                        progress.report(Math.min(1, done.sum() / total));
                        return BoxedUnit.UNIT;
                    }, ClassTag.<Result>apply(Result.class));
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw explain(settings.get("spark.master"), e);
        }
    }

    /** What spark-submit or a -Dspark.* property has set is kept. */
    private static SparkConf settings(String master, boolean submitted) {
        SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "ldam sweep")
                .setIfMissing("spark.ui.enabled", Boolean.toString(submitted));
        if (!master.isEmpty()) {
            settings.setMaster(master);
        } else if (!settings.contains("spark.master")) {
            throw new BadInputException("--spark names no master. Give one, such as local[2] or spark://HOST:7077.");
        }
        if (settings.get("spark.master").matches("local(\\[.*)?")) {
            settings.setIfMissing("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
        } else if (!submitted) {
            settings.setIfMissing("spark.jars", ownJar());
        }
        return settings.set(EXECUTOR_OPTIONS,
                ("--add-modules=jdk.incubator.vector " + settings.get(EXECUTOR_OPTIONS, "")).strip());
    }

    private static String ownJar() {
        try {
            return Path.of(SparkCluster.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toUri()
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Spark's messages end in the executor's stack trace, so only their first line is kept. */
    private static BadInputException explain(String master, Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException bad) {
                return bad;
            }
        }
        String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("").replaceFirst("\\.$", "");
        return new BadInputException("Spark failed on " + master + ": " + reason + ". The finished rows are kept: "
                + "mend that, and run the command again.", failure);
    }
}
