package org.relopt.kit.internal.diagram;

/** A slope by the chain rule from the innermost module, so that a large network needs no stored diagram. */
final class OneOffSlope implements Slope {
    private final ModuleDiagram[] modules;

    OneOffSlope(ModuleDiagram[] modules) {
        this.modules = modules;
    }

    @Override
    public double along(double[] odds, double[] rates) {
        double[] moduleOdds = new double[2 * modules.length];
        double[] slopes = new double[modules.length];
        for (int index = 0; index < modules.length; index++) {
            int[] parts = modules[index].parts;
            double[] partOdds = new double[2 * parts.length];
            ModularPass.gather(parts, odds, moduleOdds, partOdds);
            double[] partRates = new double[parts.length];
            for (int place = 0; place < parts.length; place++) {
                partRates[place] = parts[place] >= 0 ? rates[parts[place]] : slopes[~parts[place]];
            }
            double[] found = modules[index].withSlope(partOdds, partRates);
            System.arraycopy(found, 0, moduleOdds, 2 * index, 2);
            slopes[index] = found[2];
        }
        return slopes[modules.length - 1];
    }
}
