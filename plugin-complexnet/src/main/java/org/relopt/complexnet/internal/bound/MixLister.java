package org.relopt.complexnet.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.relopt.complexnet.internal.catalog.Preferences;
import org.relopt.complexnet.internal.catalog.Subsystem;
import org.relopt.complexnet.internal.catalog.UnitCaps;
import org.relopt.complexnet.internal.catalog.Version;
import org.relopt.complexnet.internal.evaluate.OpenInstance;

/** Lists the mixes of a subsystem that no other beats, adding one version at a time. Its effort is capped. */
final class MixLister {
    private static final long MOST_COMPARISONS = 400_000_000;

    /** Of the candidates for one version, and of all the mixes kept. */
    private static final long MOST_WORDS = 6_000_000;

    private static final int WORDS_OF_HEADERS = 16;

    private final OpenInstance problem;
    private final Preferences preferences;
    private final int resources;
    private final Runnable checkpoint;
    private long comparisons;
    private long keptWords;

    /** A mix with all that it is judged by; lower is better in each. */
    private record Rated(Mix mix, double[] criteria) implements Comparable<Rated> {
        @Override
        public int compareTo(Rated other) {
            int byCriteria = Arrays.compare(criteria, other.criteria);
            return byCriteria != 0 ? byCriteria : Integer.compare(mix.total(), other.mix.total());
        }
    }

    private MixLister(OpenInstance problem, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.problem = problem;
        this.preferences = problem.preferences;
        this.resources = problem.catalog.resources.size();
    }

    /**
     * Each subsystem's mixes, the most reliable first, or nothing if there are too many.
     *
     * @param most the most of each resource that a design may use
     */
    static Optional<Mix[][]> listAll(OpenInstance problem, double[] most, Runnable checkpoint) {
        Subsystem[] subsystems = problem.catalog.subsystems;
        boolean[] inDiagram = problem.diagram().groupsAmong(subsystems.length);
        double[][] room = UnitCaps.room(problem.catalog, most);
        MixLister lister = new MixLister(problem, checkpoint);
        Mix[][] mixes = new Mix[subsystems.length][];
        for (int index = 0; index < mixes.length; index++) {
            boolean reliabilityMatters = problem.preferences.wantsSuccess() && inDiagram[index];
            Optional<Mix[]> listed = lister.list(subsystems[index], room[index], reliabilityMatters);
            if (listed.isEmpty()) {
                return Optional.empty();
            }
            mixes[index] = listed.get();
            Arrays.sort(mixes[index], Comparator.comparingDouble(mix -> shortfall(mix.failure(), mix.success())));
        }
        return Optional.of(mixes);
    }

    private Optional<Mix[]> list(Subsystem subsystem, double[] room, boolean reliabilityMatters) {
        int versions = subsystem.versions().length;
        long wordsEach = WORDS_OF_HEADERS + versions + 2L * subsystem.required() + 3L * resources;
        long most = (MOST_WORDS - keptWords) / wordsEach;
        List<Mix> mixes = List.of(Mix.of(subsystem, 0, 0, resources));
        for (int version = 0; version < versions; version++) {
            boolean last = version == versions - 1;
            List<Rated> candidates = new ArrayList<>();
            List<Mix> additions = pureMixes(subsystem, version, room, most);
            for (Mix mix : mixes) {
                checkpoint.run();
                for (Mix addition : additions) {
                    int total = mix.total() + addition.total();
                    if (total <= subsystem.maxUnits()
                            && (!last || total >= subsystem.minUnits())
                            && fits(mix.uses(), addition.uses(), room)) {
                        Mix sum = mix.plus(addition);
                        candidates.add(new Rated(sum, criteria(subsystem, sum, last, reliabilityMatters)));
                        comparisons += version == 0 ? 0 : (long) subsystem.required() * subsystem.required();
                    }
                    if (Math.max(candidates.size(), additions.size()) > most || ++comparisons > MOST_COMPARISONS) {
                        return Optional.empty();
                    }
                }
            }
            mixes = unbeaten(candidates);
        }
        keptWords += mixes.size() * wordsEach;
        return comparisons > MOST_COMPARISONS ? Optional.empty() : Optional.of(mixes.toArray(new Mix[0]));
    }

    /** Each useful number of units of one version alone, or more than {@code most} of them if there are too many. */
    private List<Mix> pureMixes(Subsystem subsystem, int index, double[] room, long most) {
        Version version = subsystem.versions()[index];
        int cap = problem.caps[subsystem.first() + index];
        boolean moreUnitsUseMore = true;
        for (int resource = 0; resource < resources; resource++) {
            cap = Math.min(cap, version.mostWithin(resource, room[resource]));
            moreUnitsUseMore &= version.isLinear(resource);
        }
        boolean stopsWhenSaturated = moreUnitsUseMore && preferences.isThrifty();
        List<Mix> mixes = new ArrayList<>();
        int fewest = subsystem.versions().length == 1 ? subsystem.minUnits() : 0;
        for (int units = fewest; units <= cap && mixes.size() <= most; units++) {
            checkpoint.run();
            Mix mix = Mix.of(subsystem, index, units, resources);
            mixes.add(mix);
            boolean saturated = version.reliability == 0 || mix.failure() == 0;
            if (stopsWhenSaturated && saturated && units >= subsystem.minUnits()) {
                break;
            }
        }
        return mixes;
    }

    private static boolean fits(double[] uses, double[] added, double[] room) {
        for (int resource = 0; resource < room.length; resource++) {
            if (uses[resource] + added[resource] > room[resource]) {
                return false;
            }
        }
        return true;
    }

    /** Until the last version, a mix must be as good whatever joins it: at every count, and against both unit limits. */
    private double[] criteria(Subsystem subsystem, Mix mix, boolean last, boolean reliabilityMatters) {
        int required = subsystem.required();
        int counts = !reliabilityMatters ? 0 : last ? 1 : required;
        double[] criteria = new double[counts + 2 * resources + 2];
        double[] working = mix.working();
        double atLeast = 0;
        for (int index = 0; index < counts; index++) {
            atLeast += working[required - index];
            criteria[index] = atLeast;
        }
        double fewer = 0;
        for (int count = 0; count < required; count++) {
            fewer += working[count];
            int index = required - 1 - count;
            if (index < counts) {
                criteria[index] = shortfall(fewer, criteria[index]);
            }
        }
        int next = counts;
        for (int resource = 0; resource < resources; resource++) {
            if (preferences.wantsLess(resource)) {
                criteria[next++] = mix.uses()[resource];
            }
            if (preferences.wantsMore(resource)) {
                criteria[next++] = -mix.uses()[resource];
            }
        }
        if (!last) {
            criteria[next++] = Math.max(0, subsystem.minUnits() - mix.total());
            criteria[next++] = subsystem.maxUnits() == Version.UNCAPPED ? 0 : mix.total();
        }
        return Arrays.copyOf(criteria, next);
    }

    /** Rises with the chance of falling short, and keeps its precision at both ends. */
    private static double shortfall(double tooFew, double enough) {
        return tooFew <= 0.5 ? tooFew : 0.25 / enough;
    }

    /** In sorted order only an earlier candidate can beat a later one, and the latest kept is the likeliest to. */
    private List<Mix> unbeaten(List<Rated> candidates) {
        candidates.sort(null);
        List<Mix> kept = new ArrayList<>();
        double[][] rivals = new double[candidates.size()][];
        for (Rated candidate : candidates) {
            int rival = kept.size() - 1;
            while (rival >= 0 && !isAtMost(rivals[rival], candidate.criteria)) {
                rival--;
            }
            comparisons += kept.size() - rival;
            if (comparisons > MOST_COMPARISONS) {
                break;
            }
            if (rival < 0) {
                checkpoint.run();
                rivals[kept.size()] = candidate.criteria;
                kept.add(candidate.mix);
            }
        }
        return kept;
    }

    private static boolean isAtMost(double[] one, double[] other) {
        for (int index = 1; index < one.length; index++) {
            if (one[index] > other[index]) {
                return false;
            }
        }
        return true;
    }
}
