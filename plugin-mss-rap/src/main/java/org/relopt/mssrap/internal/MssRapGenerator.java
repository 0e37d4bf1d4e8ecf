package org.relopt.mssrap.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model.Generated;
import org.relopt.kit.internal.catalog.Offer;
import org.relopt.mssrap.MssRapInstance;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Demand;

/** Random plants like the published benchmarks: 4 to 9 versions a subsystem, priced by capacity and availability. */
public final class MssRapGenerator {
    private static final List<Demand> DEMAND =
            List.of(new Demand(100, 4000), new Demand(80, 1000), new Demand(50, 1260), new Demand(20, 2500));

    private MssRapGenerator() {}

    public static Generated<MssRapInstance> generate(int subsystems, RandomGenerator random) {
        List<Component> components = new ArrayList<>();
        for (int subsystem = 1; subsystem <= subsystems; subsystem++) {
            double priceOfPeak = random.nextDouble(0.2, 2.5);
            int versions = random.nextInt(4, 10);
            for (int version = 1; version <= versions; version++) {
                double availability = random.nextInt(920, 996) / 1000.0;
                double capacity = random.nextInt(20, 131);
                double price = priceOfPeak
                        * Math.pow(capacity / 100, 0.85)
                        * (1 + 4 * (availability - 0.95))
                        * random.nextDouble(0.92, 1.08);
                components.add(new Component(
                        String.valueOf(subsystem),
                        String.valueOf(version),
                        Optional.of(availability),
                        Optional.of(capacity),
                        List.of(),
                        Map.of(Offer.COST, Math.round(1000 * price) / 1000.0),
                        10,
                        0,
                        List.of()));
            }
        }
        // Forty units of which five must work fail too seldom to miss this target at any size.
        return new Generated<>(
                new MssRapInstance(DEMAND, components, List.of(), true),
                Goal.minimize(Offer.COST).atLeast("availability", 0.99));
    }
}
