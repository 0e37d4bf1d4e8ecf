package org.relopt.api;

/**
 * Something that the host finds through {@link java.util.ServiceLoader}. Its class is public, has a public constructor
 * without arguments, and is named in {@code META-INF/services/} under the interface that it implements, such as
 * {@code org.relopt.api.Model}. One object serves every run, some of them at once, so it keeps no state.
 */
public interface Plugin {
    /** The version of this API. A jar states the one it needs in the manifest entry {@code Relopt-Api-Version}. */
    int API_VERSION = 1;

    /** The name that users type: lower-case letters, digits and hyphens. */
    String id();

    /** What it is for, in one sentence. */
    String description();
}
