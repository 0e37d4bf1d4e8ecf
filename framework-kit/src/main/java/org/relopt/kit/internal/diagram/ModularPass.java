package org.relopt.kit.internal.diagram;

/** Evaluates each module, from the innermost, and hands its failure and its success to the one around it. */
final class ModularPass implements DiagramPass {
    private final ModuleDiagram[] modules;
    private final DiagramPass[] passes;
    private final double[][] partOdds;
    private final double[] moduleOdds;
    private final double[] pair = new double[2];

    ModularPass(ModuleDiagram[] modules, boolean oneOff) {
        this.modules = modules;
        passes = new DiagramPass[modules.length];
        partOdds = new double[modules.length][];
        moduleOdds = new double[2 * modules.length];
        for (int index = 0; index < modules.length; index++) {
            passes[index] = oneOff ? modules[index].newOneOffPass() : modules[index].newPass();
            partOdds[index] = new double[2 * modules[index].parts.length];
        }
    }

    /** Copies the odds of a module's parts from those of the groups and of the modules. */
    static void gather(int[] parts, double[] odds, double[] moduleOdds, double[] partOdds) {
        for (int place = 0; place < parts.length; place++) {
            double[] source = parts[place] >= 0 ? odds : moduleOdds;
            int at = 2 * (parts[place] >= 0 ? parts[place] : ~parts[place]);
            partOdds[2 * place] = source[at];
            partOdds[2 * place + 1] = source[at + 1];
        }
    }

    @Override
    public double probability(int terminal, double[] odds) {
        int top = modules.length - 1;
        for (int index = 0; index < top; index++) {
            gather(modules[index].parts, odds, moduleOdds, partOdds[index]);
            passes[index].writeProbabilities(partOdds[index], pair);
            moduleOdds[2 * index] = pair[1];
            moduleOdds[2 * index + 1] = pair[0];
        }
        gather(modules[top].parts, odds, moduleOdds, partOdds[top]);
        return passes[top].probability(terminal, partOdds[top]);
    }
}
