package org.relopt.atn.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Goal;
import org.relopt.api.Model.Generated;
import org.relopt.atn.AtnInstance;
import org.relopt.atn.AtnInstance.Transmitter;

/** Random lines of relay stations. Each reaches the next three, and each pair of them serves one leaf. */
public final class AtnGenerator {
    private static final int REACH = 3;

    /** An element may stand at this many stations in a row, so that a file grows in step with the network. */
    private static final int SITES = 16;

    private AtnGenerator() {}

    public static Generated<AtnInstance> generate(int size, RandomGenerator random) {
        List<Map<String, Double>> terrain = new ArrayList<>();
        for (int station = 0; station < size; station++) {
            Map<String, Double> links = new LinkedHashMap<>();
            for (int ahead = 1; ahead <= REACH && station + ahead < size; ahead++) {
                links.put(station(station + ahead), random.nextDouble(1.0, 1.1) - 0.12 * ahead);
            }
            links.put(leaf(station / 2), random.nextDouble(0.88, 0.98));
            terrain.add(links);
        }
        List<Transmitter> transmitters = new ArrayList<>();
        int elements = size + (size + 3) / 4;
        for (int element = 0; element < elements; element++) {
            double availability = random.nextInt(85, 100) / 100.0;
            double power = random.nextDouble(0.9, 1);
            int home = (int) ((long) element * size / elements);
            int first = Math.max(0, Math.min(home - SITES / 2, size - SITES));
            for (int station = first; station < Math.min(size, first + SITES); station++) {
                Map<String, Double> links = new LinkedHashMap<>(terrain.get(station));
                links.replaceAll((target, chance) -> Math.rint(1000 * chance * power) / 1000);
                transmitters.add(new Transmitter("E" + (element + 1), station(station), availability, links));
            }
        }
        List<String> leaves =
                IntStream.range(0, (size + 1) / 2).mapToObj(AtnGenerator::leaf).toList();
        return new Generated<>(
                new AtnInstance(station(0), leaves, Optional.empty(), List.of(), transmitters),
                Goal.maximize("reliability"));
    }

    private static String station(int index) {
        return "N" + (index + 1);
    }

    private static String leaf(int index) {
        return "L" + (index + 1);
    }
}
