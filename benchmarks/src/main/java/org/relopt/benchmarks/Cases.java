package org.relopt.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The instances that are measured. */
final class Cases {
    static final String ROOT_PROPERTY = "relopt.root";
    static final Path ROOT = Path.of(System.getProperty(ROOT_PROPERTY, "."));

    static final Case PIPELINE = example("lccs/pipeline", "lccs/pipeline").withOptimum(56.456968);
    static final List<Case> PIPELINE_CRITERIA = List.of(
            PIPELINE.maximizing("withinLimit").withOptimum(0.8095821875),
            own("lccs/pipeline-limit-200").maximizing("withinLimit").withOptimum(0.93618249),
            PIPELINE.maximizing("reliability").withOptimum(0.5858028));
    static final Case ATN_PIPELINE = example("atn/pipeline", "atn/pipeline").withOptimum(0.5858028);
    static final List<Case> LEV4 = List.of(
            plant("lev4", "lev4", 0.9, 5.423), plant("lev4", "lev4", 0.96, 7.009), plant("lev4", "lev4", 0.99, 8.18));
    static final List<Case> LEV5 = List.of(
            plant("lev5", "coal-transport", 0.975, 12.855),
            plant("lev5", "coal-transport", 0.98, 14.77),
            plant("lev5", "coal-transport", 0.99, 15.87));
    static final Case SIX =
            example("threestate/six", "threestate/six-subsystems").withOptimum(0.8659913636038414);
    static final List<Case> THREE_STATE = List.of(
            example("threestate/two", "threestate/two-subsystems").withOptimum(0.8680794628991055),
            own("threestate/three").withOptimum(0.762999264223087),
            SIX);
    static final Case BRIDGE_5 =
            example("complexnet/bridge-5", "complexnet/bridge-5").withOptimum(0.9995463695279567);
    static final Case BRIDGE_7 =
            example("complexnet/bridge-7", "complexnet/bridge-7").withOptimum(0.9714951360950443);
    static final List<Case> NETWORKS =
            List.of(own("complexnet/composite-4").withOptimum(0.9896124569578354), BRIDGE_5, BRIDGE_7);

    static final Case LCCS_14 = own("lccs/generated-14");
    static final Case LCCS_18 = own("lccs/generated-18");
    static final Case LCCS_50 = own("lccs/generated-50");
    static final Case LCCS_500 = own("lccs/generated-500");
    static final Case ATN_12 = own("atn/generated-12");
    static final Case MSS_RAP_50 = own("mss-rap/generated-50").withOptimum(121.972);
    static final Case MSS_RAP_100 = own("mss-rap/generated-100");
    static final Case FINE_GRID = own("mss-rap/fine-grid");
    static final Case THREE_STATE_100 = own("threestate/generated-100").withOptimum(0.8644371502810623);
    static final Case GRID = own("complexnet/grid-4x4");

    static final List<Case> COIT = List.of(
            example("rbd/coit-2001", "rbd/coit/cold-standby").withOptimum(0.9863431726159223),
            example("rbd/coit-2003", "rbd/coit/choice-of-strategy").withOptimum(0.9875197975111091),
            example("rbd/coit-liu-2000", "rbd/coit/k-out-of-n").withOptimum(0.44658116615230015));
    static final Case CAMPUS = json("rbd/campus-48");
    static final List<Case> PRICED = List.of(
            json("priced/mss-rap").withOptimum(5.292742592234957),
            json("priced/complexnet").withOptimum(85.82841176318264),
            json("priced/data-centre").withOptimum(1399178.4980846653),
            json("priced/campus-48").withOptimum(555292.1062732114));

    static final List<Case> ONE_OF_EACH_MODEL = List.of(PIPELINE, ATN_PIPELINE, LEV5.get(2), SIX, BRIDGE_7);
    static final List<Case> PAPERS = join(
            List.of(List.of(PIPELINE), PIPELINE_CRITERIA, List.of(ATN_PIPELINE), LEV4, LEV5, THREE_STATE, NETWORKS));

    private Cases() {}

    /** JMH passes a case to its forks by name. */
    static Case named(String name) {
        return join(List.of(PAPERS, List.of(LCCS_50, LCCS_500, ATN_12, FINE_GRID, GRID))).stream()
                .filter(problem -> problem.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static List<Case> join(List<List<Case>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }

    /** The usual 33 limits on the weight. */
    static List<Case> fyffe(Path data) {
        return IntStream.rangeClosed(159, 191)
                .mapToObj(weight -> Case.of("Fyffe", data.resolve("fyffe.json")).atMost("weight", weight))
                .toList();
    }

    static List<Case> expansions(Path data) {
        return List.of(
                Case.of("RTS-79, hourly", data.resolve("rts79-hourly.json")).withOptimum(182),
                Case.of("RTS-79, daily", data.resolve("rts79-daily.json")).withOptimum(346));
    }

    static List<Case> inFolder(Path folder, String extension) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted()
                    .filter(file -> file.toString().endsWith(extension))
                    .map(file -> Case.of(file.getFileName().toString().replace(extension, ""), file))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Case plant(String name, String file, double availability, double cost) {
        return example("mss-rap/" + name, "mss-rap/" + file)
                .atLeast("availability", availability)
                .withOptimum(cost);
    }

    private static Case example(String name, String file) {
        return Case.of(name, ROOT.resolve("examples/" + file + ".yaml"));
    }

    private static Case json(String name) {
        return Case.of(name, ROOT.resolve("benchmarks/instances/" + name + ".json"));
    }

    private static Case own(String name) {
        return Case.of(name, ROOT.resolve("benchmarks/instances/" + name + ".yaml"));
    }
}
