package org.relopt.threestate;

/** The ranges of cost and of hazard, minus the logarithm of reliability, over some options. Both add up in a series. */
final class Box {
    double leastCost;
    double mostCost;
    double leastHazard;
    double mostHazard;

    /** Overwrites this with the sum of two. */
    void sum(Box first, Box second) {
        leastCost = first.leastCost + second.leastCost;
        mostCost = first.mostCost + second.mostCost;
        leastHazard = first.leastHazard + second.leastHazard;
        mostHazard = first.mostHazard + second.mostHazard;
    }
}
