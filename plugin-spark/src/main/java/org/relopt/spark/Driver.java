package org.relopt.spark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** The Spark application. It carries out one {@link Order}, and ends if the host does. */
final class Driver {
    private static final int SECONDS_TO_REGISTER = 20;

    private final PrintWriter answers =
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

    private Driver() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        System.setOut(System.err);
        // Ctrl-C reaches this process along with the host, and what Spark logs from then on is only noise.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> System.setErr(
                        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))));
        Driver driver = new Driver();
        driver.answer(Order.STARTED);
        Order order = (Order) new ObjectInputStream(System.in).readObject();
        Background.start(Driver::endWithHost);
        driver.carryOut(order);
        System.exit(0);
    }

    /** The input closes however the host ends, so that no orphan keeps the cluster's cores. */
    @SuppressWarnings("SystemExitOutsideMain") // This process is the driver's alone.
    private static void endWithHost() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException gone) {
            // That says the same as the end of the input.
        }
        System.exit(1);
    }

    private void carryOut(Order order) {
        SparkConf conf = new SparkConf();
        order.properties().forEach(conf::set);
        String tag = Order.REFUSAL;
        CountDownLatch registered = new CountDownLatch(1);
        if (conf.get("spark.master").startsWith(Masters.STANDALONE)) {
            Background.start(() -> awaitMaster(registered, conf.get("spark.master")));
        }
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            registered.countDown();
            tag = Order.FAILURE;
            order.jars().forEach(spark::addJar);
            Path kit = Path.of(order.kit());
            spark.addFile(kit.toUri().toString());
            // Unlike collect, this hands over each slice as it ends. Spark repeats those of a lost executor.
            spark.sc()
                    .runJob(
                            spark.parallelize(order.tasks(), order.slices()).rdd(),
                            new Slice(kit.getFileName().toString()),
                            (Object slice, String lines) -> answer(lines),
                            ClassTag.<String>apply(String.class));
        } catch (Exception failure) {
            // Scala throws checked exceptions without declaring them.
            String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
            answer(tag + message.lines().findFirst().orElse(""));
        }
    }

    /** A port may be open and yet not be a master that takes this driver. The clock starts once Spark is loaded. */
    private void awaitMaster(CountDownLatch registered, String master) {
        try {
            while (SparkEnv.get() == null) {
                if (registered.await(100, TimeUnit.MILLISECONDS)) {
                    return;
                }
            }
            if (!registered.await(SECONDS_TO_REGISTER, TimeUnit.SECONDS)) {
                answer(Order.REFUSAL + master + " did not take the application in " + SECONDS_TO_REGISTER
                        + " s. It may be another service, another version of Spark, or want another secret");
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private BoxedUnit answer(String lines) {
        answers.println(lines);
        return BoxedUnit.UNIT;
    }
}
