package org.relopt.kit.internal.diagram.network;

/** The distinct states of the frontier at one level. As a node of the diagram, a state is its number plus 2. */
interface States {
    int FAILS = 0;
    int WORKS = 1;

    int size();

    /** Takes the links that need no variable, and returns the root. */
    int start(Frontier.Step[] steps);

    /** Moves to the next level: decides the variable with this flag, takes some links, and notes each node's children. */
    void advance(long flag, Frontier.Step[] steps, int[] ifFailed, int[] ifWorking);
}
