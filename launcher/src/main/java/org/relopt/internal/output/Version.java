package org.relopt.internal.output;

/** Which relopt this is. */
public final class Version {
    private Version() {}

    /** As in "relopt 1.1.0". */
    public static String text() {
        String version = Version.class.getPackage().getImplementationVersion();
        return "relopt " + (version == null ? "unknown" : version);
    }
}
