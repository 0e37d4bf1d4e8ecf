package org.relopt.spark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** The Spark application. It carries out one {@link Order}, and ends if the host does. */
final class Driver {
    private final PrintWriter answers =
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

    private Driver() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        System.setOut(System.err);
        Order order = (Order) new ObjectInputStream(System.in).readObject();
        Thread watch = new Thread(Driver::endWithHost, "relopt-host-watch");
        watch.setDaemon(true);
        watch.start();
        new Driver().carryOut(order);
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
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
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

    private BoxedUnit answer(String lines) {
        answers.println(lines);
        return BoxedUnit.UNIT;
    }
}
