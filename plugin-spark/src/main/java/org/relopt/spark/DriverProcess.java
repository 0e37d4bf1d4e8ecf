package org.relopt.spark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.relopt.api.InputException;
import org.relopt.api.runner.Batch;

/**
 * Runs Spark's driver in a process of its own. Spark needs the JDK opened up, installs shutdown hooks and may end its
 * process; none of that, and none of its libraries, reaches the host that writes the study folder.
 */
final class DriverProcess {
    private static final long POLL_MILLISECONDS = 100;
    private static final long SECONDS_TO_STOP = 15;
    private static final long SECONDS_TO_GIVE_UP = 3;

    private final Process driver;
    private final Batch batch;
    private final Redaction redaction;
    private boolean started;
    private volatile boolean refused;

    /** Once the driver is being stopped, Spark logs every task and connection that it loses. */
    private volatile boolean stopping;

    private DriverProcess(Process driver, Batch batch, Redaction redaction) {
        this.driver = driver;
        this.batch = batch;
        this.redaction = redaction;
    }

    /** Returns when the driver has ended, and passes on its outcomes meanwhile. */
    static void run(DriverCommand command, Order order, Batch batch, Redaction redaction) throws IOException {
        Path options = Files.createTempFile("relopt-driver", ".options");
        try {
            new DriverProcess(command.builder(options).start(), batch, redaction).attend(order, options);
        } finally {
            Files.deleteIfExists(options);
        }
    }

    private void attend(Order order, Path options) throws IOException {
        Thread log = Background.start(this::relayLog);
        Background.start(() -> keep(order));
        try (BufferedReader answers = driver.inputReader(StandardCharsets.UTF_8)) {
            for (String line; (line = answers.readLine()) != null; ) {
                if (line.equals(Order.STARTED)) {
                    started = true;
                    Files.deleteIfExists(options);
                } else {
                    accept(line);
                }
            }
            log.join(TimeUnit.SECONDS.toMillis(1));
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } finally {
            stop();
        }
        if (!started && !batch.isOver()) {
            throw new InputException(
                    "",
                    "Java did not start Spark's driver; check home, spark.driver.memory and the driver's Java options");
        }
    }

    /** Sends the order, and holds the driver's input open for as long as the batch wants it. */
    private void keep(Order order) {
        try (ObjectOutputStream input = new ObjectOutputStream(driver.getOutputStream())) {
            input.writeObject(order);
            input.flush();
            while (!driver.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (batch.isOver()) {
                    stop();
                }
            }
        } catch (IOException | InterruptedException gone) {
            // The driver has said why on its standard error, and the host sees that runs are missing.
        }
    }

    private void relayLog() {
        try (BufferedReader log = driver.errorReader()) {
            for (String line; (line = log.readLine()) != null; ) {
                tell(line);
            }
        } catch (IOException closed) {
            // The driver has ended.
        }
    }

    private void tell(String line) {
        // Spark's module options draw that warning from Java at every start.
        if (!stopping && !batch.isOver() && !line.startsWith("WARNING: Using incubator modules")) {
            System.err.println(redaction.mask(line));
        }
    }

    private void accept(String line) {
        if (line.startsWith(Order.OUTCOME)) {
            if (line.endsWith(Order.END)) {
                int space = line.indexOf(' ', Order.OUTCOME.length());
                batch.deliver(
                        Integer.parseInt(line.substring(Order.OUTCOME.length(), space)),
                        line.substring(space + 1, line.length() - Order.END.length()));
            }
        } else if (line.startsWith(Order.REFUSAL) && !batch.isOver()) {
            refused = true;
            throw new InputException(
                    "",
                    "Spark did not start: " + line.substring(Order.REFUSAL.length())
                            + "; check the parameters master and conf");
        } else if (line.startsWith(Order.FAILURE)) {
            tell("spark: the job was given up: " + line.substring(Order.FAILURE.length()));
        } else {
            tell(line);
        }
    }

    /** Lets Spark release its executors, but does not wait for ever. */
    private void stop() {
        stopping = true;
        driver.toHandle().destroy();
        try {
            if (!driver.waitFor(refused ? SECONDS_TO_GIVE_UP : SECONDS_TO_STOP, TimeUnit.SECONDS)) {
                driver.toHandle().destroyForcibly();
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
