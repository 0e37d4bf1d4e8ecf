package org.relopt.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.relopt.api.runner.Kit;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with some tasks. It answers with a line for each. */
final class Slice extends AbstractFunction1<Iterator<Order.Task>, String> implements Serializable {
    private static final long serialVersionUID = 1;

    /** An executor serves one study, so its kit stays open, and its compiled code warm, until Spark ends it. */
    private static final Map<String, Kit> KITS = new ConcurrentHashMap<>();

    private final String archive;

    Slice(String archive) {
        this.archive = archive;
    }

    @Override
    public String apply(Iterator<Order.Task> tasks) {
        Kit kit = KITS.computeIfAbsent(archive, Slice::open);
        StringJoiner lines = new StringJoiner("\n");
        while (tasks.hasNext()) {
            Order.Task task = tasks.next();
            lines.add(Order.OUTCOME + task.index() + " " + kit.perform(task.text()) + Order.END);
        }
        return lines.toString();
    }

    private static Kit open(String archive) {
        try {
            Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "kit");
            return Kit.open(Path.of(SparkFiles.get(archive)), folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
